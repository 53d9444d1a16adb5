pack: en-1991-1-1:2025
extends: en-1991-1-1:2002
builds_on: [en-1990:2002]
title:
  en: "EN 1991-1-1:2025 Imposed loads for buildings, as far as known"
  nl: "EN 1991-1-1:2025 Opgelegde belastingen voor gebouwen, voor zover bekend"
source:
  en: One author's public articles and programs (henri421 on GitHub), made from the French text
  nl: Openbare artikelen en programma's van één auteur (henri421 op GitHub), gemaakt naar de Franse tekst
evidence: secondary
scope_note:
  en: Movable partitions, and the reductions for area and for the number of storeys.
  nl: Verplaatsbare scheidingswanden, en de reducties voor oppervlakte en aantal bouwlagen.
leaves_out:
  en: The loads of table 6.1, which no source prints, and its categories S and T. The loads of 2002 stand in.
  nl: De belastingen van tabel 6.1, die geen bron afdrukt, en de categorieën S en T. De belastingen van 2002 gelden daarvoor.
replace:
  imposed.floor_loads:
    clause: {en: Table 6.1, nl: Tabel 6.1}
    evidence: unconfirmed
    assumption:
      en: The imposed loads are those of 2002. Dwellings, offices and shops are said to keep them; the other uses are not known.
      nl: De opgelegde belastingen zijn die van 2002. Woningen, kantoren en winkels zouden die houden; van het overige gebruik is dat niet bekend.
  imposed.partition_load:
    clause: 6.5.3.1(3), eq. 6.1
    formula: max(0.35 kN/m2, 0.4 * weight / 1 m)
    assumption:
      en: The floor can spread the weight of a partition sideways.
      nl: De vloer kan het gewicht van een wand zijdelings spreiden.
    examples:
      - {given: {weight: 2 kN/m}, expect: 0.80 kN/m2, source: "henri421/blog, article 48"}
      - {given: {weight: 0.5 kN/m}, expect: 0.35 kN/m2, source: "henri421/blog, article 48"}
