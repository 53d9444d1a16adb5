pack: en-14080:2013
title: {en: "EN 14080:2013 Glued laminated timber", nl: "EN 14080:2013 Gelijmd gelamineerd hout"}
source:
  en: Public transcriptions of its tables, held against each other
  nl: Openbare afschriften van de tabellen, met elkaar vergeleken
evidence: secondary
scope_note:
  en: The strength classes of homogeneous and combined glulam.
  nl: De sterkteklassen van homogeen en gecombineerd gelamineerd hout.
leaves_out:
  en: Classes of other lay-ups, and all rules for production and testing.
  nl: Klassen van andere opbouwen, en alle regels voor productie en beproeving.
scope: material
tables:
  glulam_classes:
    title: {en: Strength classes of glulam, nl: Sterkteklassen van gelamineerd hout}
    clause: {en: Tables 4 and 5, nl: Tabellen 4 en 5}
    keys: {strength_class: word}
    fields:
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
      E_90_05: N/mm2
      G_05: N/mm2
      f_r_k: N/mm2
    file: classes.csv
    examples:
      - {formula: 'glulam_classes("GL24h").E_0_mean', expect: 11500 N/mm2}
