scope: steel
uses: [steel_section]
rules:
  f_M:
    title: {en: Factor for the moment diagram, nl: Factor voor de momentenlijn}
    clause: "8.3.2.3"
    formula: >-
      if load_case == "uniform" then 1.05 else if load_case == "central" then 1.1
      else if load_case == "linear" then 1.25 - 0.1 * diagram.psi - 0.15 * diagram.psi^2 else 1
    examples:
      - {given: {load_case: central}, expect: 1.10}
      - {given: {load_case: linear, diagram.psi: -1}, expect: 1.20}
      - {given: {load_case: reversing}, expect: 1.00}
  alpha_LT_deep:
    title: {en: Imperfection factor of a deep section, nl: Imperfectiefactor van een hoog profiel}
    clause: 8.3.2.3, table 8.5
    symbol: alpha_LT
    formula: min(0.12 * sqrt(W_el_y / W_el_z), 0.34)
  alpha_LT_wide:
    title: {en: Imperfection factor of a wide or thick section, nl: Imperfectiefactor van een breed of dik profiel}
    clause: 8.3.2.3, table 8.5
    symbol: alpha_LT
    source:
      en: Recalled. The one transcription has 0.12 for 0.16, which is less safe
      nl: Uit het geheugen. Het enige afschrift heeft 0,12 in plaats van 0,16, wat minder veilig is
    evidence: unconfirmed
    formula: min(0.16 * sqrt(W_el_y / W_el_z), 0.49)
  lambda_z_LT:
    title: {en: Relative slenderness about z over the free length, nl: Relatieve slankheid om de z-as over de ongesteunde lengte}
    clause: "8.3.2.3"
    symbol: lambda_z
    formula: sqrt(A * f_y / N_cr_LT)
  Phi_M:
    title: {en: Auxiliary value for lateral buckling, nl: Hulpwaarde voor kip}
    clause: "8.3.2.3"
    symbol: Phi_LT
    formula: >-
      0.5 * (1 + f_M * ((lambda_LT / lambda_z_LT)^2 * max(lambda_z_LT - 0.2, 0)
      * (if h / b > 1.2 and t_f <= 40 mm then alpha_LT_deep else alpha_LT_wide) + lambda_LT^2))
    examples:
      - {given: {section: HEB200, f_M: 1, lambda_LT: 1, lambda_z_LT: 1.2}, expect: 1.094}
replace:
  steel.chi_LT_rolled:
    clause: 8.3.2.3, eq. 8.82
    symbol: chi_LT
    formula: if shape == "I" then min(f_M / (Phi_M + sqrt(max(Phi_M^2 - f_M * lambda_LT^2, 0))), 1) else chi(lambda_LT, curve_general)
    examples:
      - {given: {section: IPE330, M_cr: 113.9 kNm, L_LT: 5.7 m, load_case: uniform, section_class: 1}, expect: 0.464}
      - {given: {section: box, lambda_LT: 1}, expect: 0.467}
  steel.bending: {clause: "8.2.5, 8.2.8"}
  steel.shear: {clause: 8.2.6}
  steel.cross_section: {clause: "8.2.3, 8.2.4, 8.2.9, 8.2.10"}
  steel.lateral_buckling: {clause: 8.3.2}
  steel.buckling_y: {clause: "8.3.1, 8.3.3"}
  steel.buckling_z: {clause: "8.3.1, 8.3.3"}
  steel.torsional_buckling: {clause: "8.3.1.4, 8.3.3"}
