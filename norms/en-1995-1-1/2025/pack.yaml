pack: en-1995-1-1:2025
extends: en-1995-1-1:2004
title:
  en: "EN 1995-1-1:2025 Design of timber structures, as far as known"
  nl: "EN 1995-1-1:2025 Ontwerp en berekening van houtconstructies, voor zover bekend"
source:
  en: Public programs, design notes and calculation notes that follow the standard or its drafts
  nl: Openbare programma's, ontwerpnotities en berekeningen die de norm of de ontwerpversies volgen
evidence: secondary
notice:
  en: The 2025 edition is known here in part. Lateral buckling, notches, deflection and connections follow 2004; its own rule for lateral buckling may be about 10 % stricter.
  nl: De uitgave 2025 is hier deels bekend. Kip, kepen, doorbuiging en verbindingen volgen 2004; de eigen kipregel kan ongeveer 10 % strenger zijn.
scope_note:
  en: Service class 4, k_mod and size factors, shear, bearing, column buckling, and the floor performance levels, also over two spans and on beams.
  nl: Klimaatklasse 4, k_mod en hoogtefactoren, afschuiving, oplegdruk, knik, en de prestatieniveaus van vloeren, ook over twee velden en op liggers.
leaves_out:
  en: Lateral buckling with its G_05, notches, deflection, connections and the plate under a column, which follow 2004. Bearing where a larger indentation is harmless, and openings in floors.
  nl: Kip met de bijbehorende G_05, kepen, doorbuiging, verbindingen en de regel onder een kolom, die 2004 volgen. Oplegdruk waar een grotere indrukking geen kwaad kan, en sparingen in vloeren.
