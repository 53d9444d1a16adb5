# The failure modes of one fastener in one shear plane, between timber and steel plates.
scope: steel_joint
uses: [connection]
inputs:
  tight_holes:
    title: {en: Clearance in the plate below 0.1 d, nl: Gatspeling in de plaat kleiner dan 0.1 d}
    clause: 8.2.3(1)
    help: {en: With more clearance a plate counts as thin, nl: Bij meer speling telt een plaat als dun}
    type: flag
    default: true
    assumption:
      en: The holes in the steel plate clear the fasteners by less than 0.1 d, so that it clamps them. Otherwise set tight_holes to false.
      nl: De gatspeling in de staalplaat is kleiner dan 0,1 d, zodat zij de verbindingsmiddelen inklemt. Zet anders tight_holes op false.
rules:
  plates:
    title: {en: Arrangement of the plates, nl: Plaatsing van de platen}
    clause: 8.2.3
    mechanics: true
    formula: if shear_planes == "1" then "one outer plate" else if strength_class_2 == "steel" then "central plate" else "two outer plates"
  t_s:
    title: {en: Thickness of a plate, nl: Dikte van een plaat}
    clause: 8.2.3
    mechanics: true
    unit: mm
    formula: if strength_class_1 == "steel" then thickness_1 else thickness_2
    examples:
      - {given: {strength_class_1: C24, thickness_2: 8 mm}, expect: 8 mm}
  t_w:
    title: {en: Thickness of the timber or penetration, nl: Dikte van het hout of hechtlengte}
    clause: 8.2.3
    unit: mm
    formula: if strength_class_1 == "steel" then thickness_2 else thickness_1
  f_h:
    title: {en: Embedment strength of the timber, nl: Stuiksterkte van het hout}
    clause: 8.2.3
    unit: N/mm2
    formula: if strength_class_1 == "steel" then f_h_2_k else f_h_1_k
  clamping:
    title: {en: How far a plate counts as thick, nl: Mate waarin een plaat als dik telt}
    clause: 8.2.3(1)
    symbol: k_s
    formula: if t_s > 0.5 * diameter and tight_holes then min(2 * t_s / diameter - 1, 1) else 0
    examples:
      - {given: {t_s: 9 mm, diameter: 12 mm}, expect: 0.50}
      - {given: {t_s: 12 mm, diameter: 12 mm, tight_holes: false}, expect: 0.00}
  F_a:
    title: {en: "Mode a: thin plate, the fastener tilts", nl: "Mechanisme a: dunne plaat, het verbindingsmiddel kantelt"}
    clause: 8.2.3, eq. 8.9
    symbol: F_v_Rk_a
    unit: kN
    formula: 0.4 * f_h * t_w * d_ef
  F_b:
    title: {en: "Mode b: thin plate, a hinge in the timber", nl: "Mechanisme b: dunne plaat, een vloeischarnier in het hout"}
    clause: 8.2.3, eq. 8.9
    symbol: F_v_Rk_b
    unit: kN
    formula: with_rope(1.15 * sqrt(2 * M_y_Rk * f_h * d_ef))
  F_c:
    title: {en: "Mode c: thick plate, embedment", nl: "Mechanisme c: dikke plaat, stuik"}
    clause: 8.2.3, eq. 8.10
    symbol: F_v_Rk_c
    unit: kN
    formula: f_h * t_w * d_ef
  F_d:
    title: {en: "Mode d: thick plate, a hinge at the plate", nl: "Mechanisme d: dikke plaat, een vloeischarnier bij de plaat"}
    clause: 8.2.3, eq. 8.10
    symbol: F_v_Rk_d
    unit: kN
    formula: with_rope(f_h * t_w * d_ef * (sqrt(2 + 4 * M_y_Rk / (f_h * d_ef * t_w^2)) - 1))
  F_e:
    title: {en: "Mode e: thick plate, two hinges", nl: "Mechanisme e: dikke plaat, twee vloeischarnieren"}
    clause: 8.2.3, eq. 8.10
    symbol: F_v_Rk_e
    unit: kN
    formula: with_rope(2.3 * sqrt(M_y_Rk * f_h * d_ef))
  F_f:
    title: {en: "Mode f: central plate, embedment", nl: "Mechanisme f: middenplaat, stuik"}
    clause: 8.2.3, eq. 8.11
    symbol: F_v_Rk_f
    unit: kN
    formula: f_h * t_w * d_ef
  F_g:
    title: {en: "Mode g: central plate, a hinge at the plate", nl: "Mechanisme g: middenplaat, een vloeischarnier bij de plaat"}
    clause: 8.2.3, eq. 8.11
    symbol: F_v_Rk_g
    unit: kN
    formula: with_rope(f_h * t_w * d_ef * (sqrt(2 + 4 * M_y_Rk / (f_h * d_ef * t_w^2)) - 1))
  F_h:
    title: {en: "Mode h: central plate, hinges in the timber too", nl: "Mechanisme h: middenplaat, ook vloeischarnieren in het hout"}
    clause: 8.2.3, eq. 8.11
    symbol: F_v_Rk_h
    unit: kN
    formula: with_rope(2.3 * sqrt(M_y_Rk * f_h * d_ef))
  F_j:
    title: {en: "Mode j: thin plates, embedment", nl: "Mechanisme j: dunne platen, stuik"}
    clause: 8.2.3, eq. 8.12
    symbol: F_v_Rk_j
    unit: kN
    formula: 0.5 * f_h * t_w * d_ef
  F_k:
    title: {en: "Mode k: thin plates, hinges in the timber", nl: "Mechanisme k: dunne platen, vloeischarnieren in het hout"}
    clause: 8.2.3, eq. 8.12
    symbol: F_v_Rk_k
    unit: kN
    formula: with_rope(1.15 * sqrt(2 * M_y_Rk * f_h * d_ef))
  F_l:
    title: {en: "Mode l: thick plates, embedment", nl: "Mechanisme l: dikke platen, stuik"}
    clause: 8.2.3, eq. 8.13
    symbol: F_v_Rk_l
    unit: kN
    formula: 0.5 * f_h * t_w * d_ef
  F_m:
    title: {en: "Mode m: thick plates, hinges at the plates too", nl: "Mechanisme m: dikke platen, ook vloeischarnieren bij de platen"}
    clause: 8.2.3, eq. 8.13
    symbol: F_v_Rk_m
    unit: kN
    formula: with_rope(2.3 * sqrt(M_y_Rk * f_h * d_ef))
  F_thin:
    title: {en: Least of the modes with thin plates, nl: Kleinste van de mechanismen bij dunne platen}
    clause: 8.2.3, eq. 8.9 and 8.12
    symbol: F_v_Rk_thin
    unit: kN
    formula: if plates == "one outer plate" then min(F_a, F_b) else min(F_j, F_k)
  F_thick:
    title: {en: Least of the modes with thick plates, nl: Kleinste van de mechanismen bij dikke platen}
    clause: 8.2.3, eq. 8.10 and 8.13
    symbol: F_v_Rk_thick
    unit: kN
    formula: if plates == "one outer plate" then min(F_c, F_d, F_e) else min(F_l, F_m)
  F_least:
    title: {en: Least of the failure modes, nl: Kleinste van de bezwijkmechanismen}
    clause: 8.2.3, eq. 8.9 to 8.13
    symbol: F_v_Rk_min
    unit: kN
    formula: >-
      if plates == "central plate" then min(F_f, F_g, F_h)
      else if clamping == 0 then F_thin else if clamping == 1 then F_thick else F_thin + clamping * (F_thick - F_thin)
    examples:
      - {given: {plates: one outer plate, clamping: 0.25, F_thin: 4 kN, F_thick: 6 kN}, expect: 4.50 kN}
  mode_thin:
    title: {en: Governing mode with thin plates, nl: Maatgevend mechanisme bij dunne platen}
    clause: 8.2.3, figure 8.3
    mechanics: true
    formula: if plates == "one outer plate" then (if F_thin == F_a then "a" else "b") else if F_thin == F_j then "j" else "k"
    examples:
      - {given: {plates: one outer plate, F_a: 1 kN, F_b: 2 kN}, expect: a}
      - {given: {plates: one outer plate, F_a: 2 kN, F_b: 1 kN}, expect: b}
      - {given: {plates: two outer plates, F_j: 1 kN, F_k: 2 kN}, expect: j}
  mode_thick:
    title: {en: Governing mode with thick plates, nl: Maatgevend mechanisme bij dikke platen}
    clause: 8.2.3, figure 8.3
    mechanics: true
    formula: >-
      if plates == "one outer plate" then (if F_thick == F_c then "c" else if F_thick == F_d then "d" else "e")
      else if F_thick == F_l then "l" else "m"
    examples:
      - {given: {plates: one outer plate, F_c: 1 kN, F_d: 2 kN, F_e: 2 kN}, expect: c}
      - {given: {plates: one outer plate, F_c: 2 kN, F_d: 2 kN, F_e: 1 kN}, expect: e}
      - {given: {plates: two outer plates, F_l: 1 kN, F_m: 2 kN}, expect: l}
      - {given: {plates: two outer plates, F_l: 2 kN, F_m: 1 kN}, expect: m}
  mode_between:
    title: {en: Modes between which a plate is interpolated, nl: Mechanismen waartussen voor een plaat is geïnterpoleerd}
    clause: 8.2.3(1)
    mechanics: true
    unit: word
    by: [mode_thin, mode_thick]
    columns: [c, d, e, l, m]
    rows:
      a: [a/c, a/d, a/e, "-", "-"]
      b: [b/c, b/d, b/e, "-", "-"]
      j: ["-", "-", "-", j/l, j/m]
      k: ["-", "-", "-", k/l, k/m]
    examples:
      - {given: {mode_thin: a, mode_thick: d}, expect: a/d}
      - {given: {mode_thin: b, mode_thick: e}, expect: b/e}
      - {given: {mode_thin: j, mode_thick: l}, expect: j/l}
  mode:
    title: {en: Governing mode, nl: Maatgevend mechanisme}
    clause: 8.2.3, figure 8.3
    mechanics: true
    formula: >-
      if plates == "central plate" then (if F_least == F_f then "f" else if F_least == F_g then "g" else "h")
      else if clamping == 0 then mode_thin else if clamping == 1 then mode_thick else mode_between
    examples:
      - {given: {plates: central plate, F_f: 1 kN, F_g: 2 kN, F_h: 2 kN}, expect: f}
      - {given: {plates: central plate, F_f: 2 kN, F_g: 2 kN, F_h: 1 kN}, expect: h}
      - {given: {plates: two outer plates, clamping: 0.5, mode_thin: k, mode_thick: m}, expect: k/m}
words:
  one outer plate: {en: one outer plate, nl: één buitenplaat}
  two outer plates: {en: two outer plates, nl: twee buitenplaten}
  central plate: {en: central plate, nl: middenplaat}
  thin: {en: thin, nl: dun}
  thick: {en: thick, nl: dik}
