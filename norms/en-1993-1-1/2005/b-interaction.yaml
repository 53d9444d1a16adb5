scope: steel
uses: [steel_section]
inputs:
  C_my:
    title: {en: Equivalent moment factor about y, nl: Equivalente momentfactor om de y-as}
    clause: {en: "Annex B, table B.3", nl: "Bijlage B, tabel B.3"}
    range: 0.4 <= x <= 1
    default: if L_cr_y == L_forks then C_m(diagram.form) else 1
    examples:
      - {given: {L_cr_y: 2 m, L_forks: 4 m}, expect: 1.00}
  C_mz:
    title: {en: Equivalent moment factor about z, nl: Equivalente momentfactor om de z-as}
    clause: {en: "Annex B, table B.3", nl: "Bijlage B, tabel B.3"}
    range: 0.4 <= x <= 1
    default: 1
  C_mLT:
    title: {en: Equivalent moment factor for lateral buckling, nl: Equivalente momentfactor voor kip}
    clause: {en: "Annex B, table B.3", nl: "Bijlage B, tabel B.3"}
    range: 0.4 <= x <= 1
    default: C_m(load_case)
functions:
  C_m:
    title: {en: Equivalent moment factor, nl: Equivalente momentfactor}
    clause: {en: "Annex B, table B.3", nl: "Bijlage B, tabel B.3"}
    parameters: [form]
    formula: >-
      if form == "uniform" then 0.95 else if form == "central" then 0.9
      else if form == "linear" then max(0.6 + 0.4 * diagram.psi, 0.4) else 1
    examples:
      - {given: {form: uniform}, expect: 0.95}
      - {given: {form: central}, expect: 0.90}
rules:
  k_yy:
    title: {en: Interaction factor, nl: Interactiefactor}
    clause: {en: "Annex B, table B.1", nl: "Bijlage B, tabel B.1"}
    formula: C_my * (1 + (if section_class <= 2 then min(lambda_y, 1) - 0.2 else 0.6 * min(lambda_y, 1)) * min(n_y, 1))
    examples:
      - {given: {section_class: 3, C_my: 1, lambda_y: 0.5, n_y: 0.5}, expect: 1.150}
  k_zz:
    title: {en: Interaction factor, nl: Interactiefactor}
    clause: {en: "Annex B, table B.1", nl: "Bijlage B, tabel B.1"}
    formula: >-
      C_mz * (1 + (if section_class > 2 then 0.6 * min(lambda_z, 1)
      else if shape == "I" then 2 * min(lambda_z, 1) - 0.6 else min(lambda_z, 1) - 0.2) * min(n_z, 1))
  k_yz:
    title: {en: Interaction factor, nl: Interactiefactor}
    clause: {en: "Annex B, table B.1", nl: "Bijlage B, tabel B.1"}
    formula: if section_class <= 2 then 0.6 * k_zz else k_zz
    examples:
      - {given: {section_class: 3, lambda_z: 1.5, n_z: 0.5}, expect: 1.300}
  # An I section always counts as free to twist.
  k_zy:
    title: {en: Interaction factor, nl: Interactiefactor}
    clause: {en: "Annex B, tables B.1 and B.2", nl: "Bijlage B, tabellen B.1 en B.2"}
    formula: >-
      if shape != "I" then (if section_class <= 2 then 0.6 else 0.8) * k_yy
      else if section_class > 2 then 1 - 0.05 * min(lambda_z, 1) * min(n_z, 1) / (C_mLT - 0.25)
      else min(1 - 0.1 * min(lambda_z, 1) * min(n_z, 1) / (C_mLT - 0.25), (if lambda_z < 0.4 then 0.6 + lambda_z else 1))
    examples:
      - {given: {section: box, section_class: 3, k_yy: 1.1}, expect: 0.880}
      - {given: {section: I, section_class: 3, lambda_z: 1.5, n_z: 0.6, C_mLT: 1}, expect: 0.960}
      - {given: {section: I, section_class: 1, lambda_z: 0.3, n_z: 0.6, C_mLT: 1}, expect: 0.900}
  annex_B_allowed:
    title: {en: Whether annex B may be used, nl: Of bijlage B mag worden gebruikt}
    clause: 6.3.3(5)
    mechanics: true
    national: true
    value: true
  method_decides:
    title: {en: Whether annex A might not pass it, nl: Of de staaf volgens bijlage A zou kunnen falen}
    clause: 6.3.3(5)
    mechanics: true
    formula: >-
      not annex_B_allowed and M_lateral + M_z_Ed > 0
      and (N_c_Ed >= min(N_cr_y, N_cr_z) or shape == "I" and N_c_Ed >= N_cr_T or elastic_bound > 1)
  # Annex A without its plastic reserve and with constant moments. It only withholds a pass.
  elastic_bound:
    title: {en: Elastic bound of annex A, nl: Elastische bovengrens van bijlage A}
    clause: {en: Annex A, nl: Bijlage A}
    symbol: u_el
    source:
      en: Second-order theory in the form of annex A as recalled
      nl: Tweede-ordetheorie in de vorm van bijlage A, uit het geheugen
    evidence: unconfirmed
    formula: >-
      max(n_y + elastic_moments * (1 - N_c_Ed / N_cr_y) / (1 - chi_y * N_c_Ed / N_cr_y),
      n_z + elastic_moments * (1 - N_c_Ed / N_cr_z) / (1 - chi_z * N_c_Ed / N_cr_z))
  elastic_moments:
    title: {en: Amplified moments over their elastic resistances, nl: Vergrote momenten gedeeld door hun elastische weerstand}
    clause: {en: Annex A, nl: Bijlage A}
    symbol: m_el
    source:
      en: Second-order theory in the form of annex A as recalled
      nl: Tweede-ordetheorie in de vorm van bijlage A, uit het geheugen
    evidence: unconfirmed
    formula: >-
      m_y * W_y / W_el_y * (1 + 0.24 * N_c_Ed / N_cr_y) / (1 - N_c_Ed / N_cr_y)
      * (if shape == "I" then (1 + 0.24 * N_c_Ed / N_cr_y)^2 / sqrt((1 - N_c_Ed / N_cr_z) * (1 - N_c_Ed / N_cr_T)) else 1)
      + m_z * W_z / W_el_z * (1 + 0.24 * N_c_Ed / N_cr_z) / (1 - N_c_Ed / N_cr_z)
    examples:
      - {given: {m_y: 0.5, m_z: 0, section_class: 3, section: IPE200, N_c_Ed: 100 kN, N_cr_y: 1000 kN, N_cr_z: 500 kN, N_cr_T: 500 kN}, expect: 0.746}
      - {given: {m_y: 0.5, m_z: 0, section_class: 3, section: CHS114.3x8, N_c_Ed: 100 kN, N_cr_y: 1000 kN, N_cr_z: 500 kN}, expect: 0.569}
