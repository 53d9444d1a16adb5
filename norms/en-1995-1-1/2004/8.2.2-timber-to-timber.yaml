# The failure modes of one fastener in one shear plane, between timber and timber or a panel.
scope: timber_joint
uses: [connection]
rules:
  beta:
    title: {en: Ratio of the embedment strengths, nl: Verhouding van de stuiksterkten}
    clause: 8.2.2, eq. 8.8
    formula: f_h_2_k / f_h_1_k
  r:
    title: {en: Ratio of the thicknesses, nl: Verhouding van de dikten}
    clause: 8.2.2, eq. 8.6
    formula: thickness_2 / thickness_1
  F_a:
    title: {en: "Mode a: embedment in member 1", nl: "Mechanisme a: stuik in deel 1"}
    clause: 8.2.2, eq. 8.6
    symbol: F_v_Rk_a
    unit: kN
    formula: f_h_1_k * thickness_1 * d_ef
  F_b:
    title: {en: "Mode b: embedment in member 2", nl: "Mechanisme b: stuik in deel 2"}
    clause: 8.2.2, eq. 8.6
    symbol: F_v_Rk_b
    unit: kN
    formula: f_h_2_k * thickness_2 * d_ef
  F_c:
    title: {en: "Mode c: the fastener tilts", nl: "Mechanisme c: het verbindingsmiddel kantelt"}
    clause: 8.2.2, eq. 8.6
    symbol: F_v_Rk_c
    unit: kN
    formula: >-
      with_rope(f_h_1_k * thickness_1 * d_ef / (1 + beta)
      * (sqrt(beta + 2 * beta^2 * (1 + r + r^2) + beta^3 * r^2) - beta * (1 + r)))
  F_d:
    title: {en: "Mode d: a hinge in member 2", nl: "Mechanisme d: een vloeischarnier in deel 2"}
    clause: 8.2.2, eq. 8.6
    symbol: F_v_Rk_d
    unit: kN
    formula: >-
      with_rope(1.05 * f_h_1_k * thickness_1 * d_ef / (2 + beta)
      * (sqrt(2 * beta * (1 + beta) + 4 * beta * (2 + beta) * M_y_Rk / (f_h_1_k * d_ef * thickness_1^2)) - beta))
  F_e:
    title: {en: "Mode e: a hinge in member 1", nl: "Mechanisme e: een vloeischarnier in deel 1"}
    clause: 8.2.2, eq. 8.6
    symbol: F_v_Rk_e
    unit: kN
    formula: >-
      with_rope(1.05 * f_h_1_k * thickness_2 * d_ef / (1 + 2 * beta)
      * (sqrt(2 * beta^2 * (1 + beta) + 4 * beta * (1 + 2 * beta) * M_y_Rk / (f_h_1_k * d_ef * thickness_2^2)) - beta))
  F_f:
    title: {en: "Mode f: a hinge in each member", nl: "Mechanisme f: een vloeischarnier in elk deel"}
    clause: 8.2.2, eq. 8.6
    symbol: F_v_Rk_f
    unit: kN
    formula: with_rope(1.15 * sqrt(2 * beta / (1 + beta)) * sqrt(2 * M_y_Rk * f_h_1_k * d_ef))
  F_g:
    title: {en: "Mode g: embedment in the side members", nl: "Mechanisme g: stuik in de zijdelen"}
    clause: 8.2.2, eq. 8.7
    symbol: F_v_Rk_g
    unit: kN
    formula: f_h_1_k * thickness_1 * d_ef
  F_h:
    title: {en: "Mode h: embedment in the middle member", nl: "Mechanisme h: stuik in het middendeel"}
    clause: 8.2.2, eq. 8.7
    symbol: F_v_Rk_h
    unit: kN
    formula: 0.5 * f_h_2_k * thickness_2 * d_ef
  F_j:
    title: {en: "Mode j: hinges in the middle member", nl: "Mechanisme j: vloeischarnieren in het middendeel"}
    clause: 8.2.2, eq. 8.7
    symbol: F_v_Rk_j
    unit: kN
    formula: >-
      with_rope(1.05 * f_h_1_k * thickness_1 * d_ef / (2 + beta)
      * (sqrt(2 * beta * (1 + beta) + 4 * beta * (2 + beta) * M_y_Rk / (f_h_1_k * d_ef * thickness_1^2)) - beta))
  F_k:
    title: {en: "Mode k: hinges in all members", nl: "Mechanisme k: vloeischarnieren in alle delen"}
    clause: 8.2.2, eq. 8.7
    symbol: F_v_Rk_k
    unit: kN
    formula: with_rope(1.15 * sqrt(2 * beta / (1 + beta)) * sqrt(2 * M_y_Rk * f_h_1_k * d_ef))
  F_least:
    title: {en: Least of the failure modes, nl: Kleinste van de bezwijkmechanismen}
    clause: 8.2.2, eq. 8.6 and 8.7
    symbol: F_v_Rk_min
    unit: kN
    formula: if shear_planes == "1" then min(F_a, F_b, F_c, F_d, F_e, F_f) else min(F_g, F_h, F_j, F_k)
  mode:
    title: {en: Governing mode, nl: Maatgevend mechanisme}
    clause: 8.2.2, figure 8.2
    mechanics: true
    formula: >-
      if shear_planes == "1"
      then (if F_least == F_a then "a" else if F_least == F_b then "b" else if F_least == F_c then "c"
      else if F_least == F_d then "d" else if F_least == F_e then "e" else "f")
      else if F_least == F_g then "g" else if F_least == F_h then "h" else if F_least == F_j then "j" else "k"
    examples:
      - {given: {shear_planes: 1, F_a: 1 kN, F_b: 2 kN, F_c: 2 kN, F_d: 2 kN, F_e: 2 kN, F_f: 2 kN}, expect: a}
      - {given: {shear_planes: 1, F_a: 2 kN, F_b: 1 kN, F_c: 2 kN, F_d: 2 kN, F_e: 2 kN, F_f: 2 kN}, expect: b}
      - {given: {shear_planes: 1, F_a: 2 kN, F_b: 2 kN, F_c: 1 kN, F_d: 2 kN, F_e: 2 kN, F_f: 2 kN}, expect: c}
      - {given: {shear_planes: 1, F_a: 2 kN, F_b: 2 kN, F_c: 2 kN, F_d: 1 kN, F_e: 2 kN, F_f: 2 kN}, expect: d}
      - {given: {shear_planes: 1, F_a: 2 kN, F_b: 2 kN, F_c: 2 kN, F_d: 2 kN, F_e: 1 kN, F_f: 2 kN}, expect: e}
      - {given: {shear_planes: 1, F_a: 2 kN, F_b: 2 kN, F_c: 2 kN, F_d: 2 kN, F_e: 2 kN, F_f: 1 kN}, expect: f}
      - {given: {shear_planes: 2, F_g: 1 kN, F_h: 2 kN, F_j: 2 kN, F_k: 2 kN}, expect: g}
      - {given: {shear_planes: 2, F_g: 2 kN, F_h: 1 kN, F_j: 2 kN, F_k: 2 kN}, expect: h}
      - {given: {shear_planes: 2, F_g: 2 kN, F_h: 2 kN, F_j: 1 kN, F_k: 2 kN}, expect: j}
      - {given: {shear_planes: 2, F_g: 2 kN, F_h: 2 kN, F_j: 2 kN, F_k: 1 kN}, expect: k}
