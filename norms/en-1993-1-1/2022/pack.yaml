pack: en-1993-1-1:2022
extends: en-1993-1-1:2005
title:
  en: EN 1993-1-1:2022 Design of steel structures, as far as known
  nl: EN 1993-1-1:2022 Ontwerp en berekening van staalconstructies, voor zover bekend
source:
  en: Public programs that follow the standard, one of them through a draft of IS 800 that adopts its method
  nl: Openbare programma's die de norm volgen, waarvan één via een ontwerp van IS 800 dat de methode overneemt
evidence: secondary
notice:
  en: The 2022 edition of EN 1993-1-1 is known here in part and at second hand. Classification and lateral buckling are its own; the rest follows 2005.
  nl: De uitgave 2022 van EN 1993-1-1 is hier deels en uit de tweede hand bekend. Classificatie en kip zijn de eigen regels; de rest volgt 2005.
scope_note:
  en: The limits for webs and walls, lateral buckling of I sections, and the numbers of the checks.
  nl: De grenzen voor lijven en wanden, kip van I-profielen en de nummers van de toetsen.
leaves_out:
  en: The partly plastic resistance of class 3 (annex B), for which the elastic one stands in, and grades above S355.
  nl: De deels plastische weerstand van klasse 3 (bijlage B), waarvoor de elastische is gebruikt, en staalsoorten boven S355.
