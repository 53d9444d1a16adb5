scope: steel
uses: [steel_section]
tables:
  imperfection:
    title: {en: Imperfection factor, nl: Imperfectiefactor}
    clause: 6.3.1.2, tables 6.1 and 6.3
    symbol: alpha
    keys: {curve: word}
    rows: {a: 0.21, b: 0.34, c: 0.49, d: 0.76}
functions:
  Phi:
    title: {en: Auxiliary value of a buckling curve, nl: Hulpwaarde van een knikkromme}
    clause: 6.3.1.2(1)
    parameters: [lambda, curve]
    formula: 0.5 * (1 + imperfection(curve) * (lambda - 0.2) + lambda^2)
  chi:
    title: {en: Reduction factor for buckling, nl: Knikfactor}
    clause: 6.3.1.2(1), eq. 6.49
    parameters: [lambda, curve]
    formula: min(1 / (Phi(lambda, curve) + sqrt(Phi(lambda, curve)^2 - lambda^2)), 1)
rules:
  curve_y:
    title: {en: Buckling curve about y, nl: Knikkromme om de y-as}
    clause: 6.3.1.2, table 6.2
    formula: if shape != "I" then (if finish == "hot" then "a" else "c") else if h / b > 1.2 and t_f <= 40 mm then "a" else "b"
    examples:
      - {given: {section: SHS100x100x5, finish: cold}, expect: c}
      - {given: {section: HEB360}, expect: b}
      - {given: {section: HEM400}, expect: a}
  curve_z:
    title: {en: Buckling curve about z, nl: Knikkromme om de z-as}
    clause: 6.3.1.2, table 6.2
    formula: if shape != "I" then curve_y else if h / b > 1.2 and t_f <= 40 mm then "b" else "c"
  N_cr_y:
    title: {en: Critical force about y, nl: Kritieke knikkracht om de y-as}
    clause: 6.3.1.2(1)
    unit: kN
    formula: pi^2 * E * I_y / L_cr_y^2
  N_cr_z:
    title: {en: Critical force about z, nl: Kritieke knikkracht om de z-as}
    clause: 6.3.1.2(1)
    unit: kN
    formula: pi^2 * E * I_z / L_cr_z^2
  a_T:
    title: {en: Distance from the centre to restraints on one flange, nl: Afstand van het midden tot steunen aan één flens}
    clause: {en: Buckling about a fixed axis, nl: Knik om een gebonden as}
    unit: mm
    formula: if L_cr_T > L_cr_z then h / 2 else 0
  N_cr_T:
    title: {en: Critical force for torsional buckling, nl: Kritieke kracht voor torsieknik}
    clause: "6.3.1.4"
    unit: kN
    formula: (G * I_t + pi^2 * E * (I_w + I_z * a_T^2) / L_cr_T^2) / ((I_y + I_z) / A + a_T^2)
  lambda_y:
    title: {en: Relative slenderness about y, nl: Relatieve slankheid om de y-as}
    clause: 6.3.1.3, eq. 6.50
    formula: sqrt(A * f_y / N_cr_y)
  lambda_z:
    title: {en: Relative slenderness about z, nl: Relatieve slankheid om de z-as}
    clause: 6.3.1.3, eq. 6.50
    formula: sqrt(A * f_y / N_cr_z)
  lambda_T:
    title: {en: Relative slenderness for torsional buckling, nl: Relatieve slankheid voor torsieknik}
    clause: "6.3.1.4"
    formula: sqrt(A * f_y / N_cr_T)
  chi_y:
    title: {en: Reduction factor about y, nl: Knikfactor om de y-as}
    clause: 6.3.1.2(1), eq. 6.49
    formula: chi(lambda_y, curve_y)
  chi_z:
    title: {en: Reduction factor about z, nl: Knikfactor om de z-as}
    clause: 6.3.1.2(1), eq. 6.49
    formula: chi(lambda_z, curve_z)
  N_b_y_Rd:
    title: {en: Buckling resistance about y, nl: Knikweerstand om de y-as}
    clause: 6.3.1.1(3), eq. 6.47
    unit: kN
    formula: chi_y * A * f_y / gamma_M1
  N_b_z_Rd:
    title: {en: Buckling resistance about z, nl: Knikweerstand om de z-as}
    clause: 6.3.1.1(3), eq. 6.47
    unit: kN
    formula: chi_z * A * f_y / gamma_M1
  N_b_T_Rd:
    title: {en: Resistance to torsional buckling, nl: Weerstand tegen torsieknik}
    clause: "6.3.1.4"
    unit: kN
    formula: chi(lambda_T, curve_z) * A * f_y / gamma_M1
    examples:
      - given: {section: I, depth: 307.9 mm, width: 305.3 mm, web_thickness: 9.9 mm, flange_thickness: 15.4 mm,
          root_radius: 15.2 mm, steel_grade: S275, L_cr_T: 3 m, L_cr_z: 3 m}
        expect: 2977 kN
        tolerance: 1.5 %
        source: SCI P364, example 10
