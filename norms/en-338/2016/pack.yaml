pack: en-338:2016
title: {en: "EN 338:2016 Strength classes of structural timber", nl: "EN 338:2016 Sterkteklassen van constructiehout"}
source:
  en: Public transcriptions of its tables, held against each other
  nl: Openbare afschriften van de tabellen, met elkaar vergeleken
evidence: secondary
scope_note:
  en: The C classes of softwood and the D classes of hardwood.
  nl: De C-klassen van naaldhout en de D-klassen van loofhout.
leaves_out:
  en: The T classes, and the assignment of grades and species to classes.
  nl: De T-klassen, en de indeling van sorteringen en houtsoorten in klassen.
scope: material
tables:
  solid_classes:
    title: {en: Strength classes of solid timber, nl: Sterkteklassen van gezaagd hout}
    clause: {en: Tables 1 and 3, nl: Tabellen 1 en 3}
    keys: {strength_class: word}
    fields:
      wood: word
      f_m_k: N/mm2
      f_t_0_k: N/mm2
      f_t_90_k: N/mm2
      f_c_0_k: N/mm2
      f_c_90_k: N/mm2
      f_v_k: N/mm2
      E_0_mean: N/mm2
      E_0_05: N/mm2
      E_90_mean: N/mm2
      G_mean: N/mm2
      rho_k: kg/m3
      rho_mean: kg/m3
    file: classes.csv
    examples:
      - {formula: 'solid_classes("C18").f_t_0_k', expect: 10 N/mm2}
words:
  softwood: {en: softwood, nl: naaldhout}
  hardwood: {en: hardwood, nl: loofhout}
