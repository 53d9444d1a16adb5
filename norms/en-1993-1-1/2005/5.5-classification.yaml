scope: steel
uses: [steel_section]
functions:
  class_by:
    title: {en: Class of a part between three limits, nl: Klasse van een deel tussen drie grenzen}
    clause: 5.5.2, table 5.2
    symbol: class
    mechanics: true
    parameters: [s, s_1, s_2, s_3]
    formula: if s <= s_1 then 1 else if s <= s_2 then 2 else if s <= s_3 then 3 else 4
    examples:
      - {given: {s: 14, s_1: 9, s_2: 10, s_3: 14}, expect: 3.0}
      - {given: {s: 14.1, s_1: 9, s_2: 10, s_3: 14}, expect: 4.0}
  limit_1:
    title: {en: Limit of class 1 for a web or wall, nl: Grens van klasse 1 voor een lijf of wand}
    clause: 5.5.2, table 5.2
    symbol: s_1
    mechanics: true
    parameters: [alpha]
    formula: if alpha > 0.5 then 396 / (13 * alpha - 1) else 36 / alpha
    examples: [{given: {alpha: 1}, expect: 33.0}, {given: {alpha: 0.5}, expect: 72.0}]
  limit_2:
    title: {en: Limit of class 2 for a web or wall, nl: Grens van klasse 2 voor een lijf of wand}
    clause: 5.5.2, table 5.2
    symbol: s_2
    mechanics: true
    parameters: [alpha]
    formula: if alpha > 0.5 then 456 / (13 * alpha - 1) else 41.5 / alpha
    examples: [{given: {alpha: 1}, expect: 38.0}, {given: {alpha: 0.5}, expect: 83.0}]
  limit_3:
    title: {en: Limit of class 3 for a web or wall, nl: Grens van klasse 3 voor een lijf of wand}
    clause: 5.5.2, table 5.2
    symbol: s_3
    mechanics: true
    parameters: [psi]
    formula: if psi > -1 then 42 / (0.67 + 0.33 * psi) else 62 * (1 - psi) * sqrt(-psi)
    examples: [{given: {psi: 1}, expect: 42.0}, {given: {psi: -1}, expect: 124.0}]
rules:
  epsilon:
    title: {en: Factor for the yield strength, nl: Factor voor de vloeigrens}
    clause: 5.5.2, table 5.2
    formula: sqrt(235 N/mm2 / f_y)
  c_w:
    title: {en: Flat depth of the web, nl: Vlakke hoogte van het lijf}
    clause: 5.5.2, table 5.2
    unit: mm
    mechanics: true
    formula: if shape == "I" then h_w - 2 * r else h - 3 * t_w
  s_w:
    title: {en: "c/t of the web, over epsilon", nl: "c/t van het lijf, gedeeld door epsilon"}
    clause: 5.5.2, table 5.2
    formula: c_w / (t_w * epsilon)
  s_f:
    title: {en: "c/t of the flange, over epsilon", nl: "c/t van de flens, gedeeld door epsilon"}
    clause: 5.5.2, table 5.2
    formula: (if shape == "I" then (b - t_w - 2 * r) / 2 else b - 3 * t_w) / (t_f * epsilon)
  is_web_compressed:
    title: {en: Whether the whole web is in compression, nl: Of het hele lijf gedrukt is}
    clause: 5.5.2, table 5.2
    mechanics: true
    formula: N_c_Ed > 0 and M_y_Ed == 0 or shape == "box" and M_z_Ed > 0
  alpha_w:
    title: {en: Compressed share of the web when plastic, nl: Gedrukt deel van het lijf in plastische toestand}
    clause: 5.5.2, table 5.2
    mechanics: true
    formula: if is_web_compressed then 1 else min(0.5 + N_c_Ed / ((if shape == "I" then 2 else 4) * c_w * t_w * f_y), 1)
  psi_w:
    title: {en: Stress ratio in the web at first yield, nl: Spanningsverhouding in het lijf bij het begin van vloeien}
    clause: 5.5.2, table 5.2
    mechanics: true
    formula: if is_web_compressed then 1 else min(2 * N_c_Ed / (A * f_y) - 1, 1)
    examples:
      - {given: {is_web_compressed: true}, expect: 1.00}
      - {given: {is_web_compressed: false, N_c_Ed: 500 kN, section: IPE300}, expect: -0.209}
  psi_Ed:
    title: {en: Stress ratio in the web under the design forces, nl: Spanningsverhouding in het lijf onder de rekenbelasting}
    clause: 5.5.2, table 5.2
    mechanics: true
    formula: 2 / (1 + M_y_Ed * c_w * A / (2 * I_y * N_c_Ed)) - 1
  # alpha_w and psi_w raise the moment until the section yields. A slight moment must not lift a web out of class 4.
  web_class:
    title: {en: Class of the web, nl: Klasse van het lijf}
    clause: 5.5.2, table 5.2
    symbol: class_w
    formula: >-
      if N_c_Ed > 0 and s_w > limit_3(psi_Ed) then 4
      else class_by(s_w, limit_1(alpha_w), limit_2(alpha_w), limit_3(psi_w))
    examples:
      - {given: {N_c_Ed: 100 kN, s_w: 44, psi_Ed: 0.9}, expect: 4.0}
  flange_class:
    title: {en: "Class of the flange, wholly in compression", nl: "Klasse van de flens, geheel gedrukt"}
    clause: 5.5.2, table 5.2
    symbol: class_f
    formula: if shape == "I" then class_by(s_f, 9, 10, 14) else class_by(s_f, limit_1(1), limit_2(1), limit_3(1))
  section_class:
    title: {en: Class of the cross-section, nl: Doorsnedeklasse}
    clause: 5.5.2(6), table 5.2
    symbol: class
    formula: >-
      if N_c_Ed == 0 and M_y_Ed + M_z_Ed == 0 then 1
      else if shape == "tube" then class_by(h / (t_w * epsilon^2), 50, 70, 90) else max(web_class, flange_class)
    examples:
      - {given: {N_c_Ed: 0 kN, M_y_Ed: 0 kNm, M_z_Ed: 0 kNm}, expect: 1.0}
  highest_class:
    title: {en: Highest class of all combinations, nl: Hoogste doorsnedeklasse van alle combinaties}
    clause: 5.5.2(6), table 5.2
    symbol: class_max
    formula: max(section_class over basis.equation, basis.combination, basis.own_weight)
  is_beyond:
    title: {en: Whether the section or its loading is outside these rules, nl: Of het profiel of de belasting buiten deze regels valt}
    clause: 5.5.2, 6.2.7
    mechanics: true
    formula: section_class == 4 or shape == "I" and r < t_w / 4 or loading.is_biaxial
