scope: timber
uses: [material, section, member]
inputs:
  installed_wet:
    title: {en: Built in wet and drying under load, nl: Nat ingebouwd en drogend onder belasting}
    clause: 3.2(4)
    type: flag
    default: false
functions:
  size_factor:
    title: {en: Size factor, nl: Hoogtefactor}
    clause: 3.2(3), 3.3(3), 3.4(3), eq. 3.1 to 3.3
    symbol: k_h
    parameters: [h]
    formula: >-
      if kind == "solid" then (if h < 150 mm and rho_k <= rho_max then min((150 mm / h)^0.2, 1.3) else 1)
      else if kind == "glulam" then (if h < 600 mm then min((600 mm / h)^0.1, 1.1) else 1)
      else min((300 mm / h)^size_exponent, 1.2)
    examples:
      - {given: {strength_class: C24, h: 100 mm}, expect: 1.084}
      - {given: {strength_class: C24, h: 38 mm}, expect: 1.300}
      - {given: {strength_class: D70, h: 100 mm}, expect: 1.000}
      - {given: {strength_class: GL24h, h: 400 mm}, expect: 1.041}
      - {given: {strength_class: GL24h, h: 800 mm}, expect: 1.000}
      - {given: {strength_class: LVL, size_exponent: 0.12, h: 400 mm}, expect: 0.966}
  length_factor:
    title: {en: Length factor of LVL, nl: Lengtefactor van LVL}
    clause: 3.4(4), eq. 3.4
    symbol: k_l
    parameters: [l]
    formula: min((3000 mm / l)^(size_exponent / 2), 1.1)
rules:
  k_mod:
    title: {en: Modification factor, nl: Modificatiefactor}
    clause: 3.1.3, table 3.1
    by: [service_class, member.duration]
    columns: [permanent, long, medium, short, instantaneous]
    rows:
      1: [0.6, 0.7, 0.8, 0.9, 1.1]
      2: [0.6, 0.7, 0.8, 0.9, 1.1]
      3: [0.5, 0.55, 0.65, 0.7, 0.9]
    examples:
      - {given: {service_class: 2, member.duration: instantaneous}, expect: 1.10}
      - {given: {service_class: 3, member.duration: long}, expect: 0.55}
  k_mod_t_90:
    title: {en: Modification factor for tension across the grain, nl: Modificatiefactor voor trek loodrecht op de vezel}
    clause: 3.1.3, table 3.1
    national: true
    formula: k_mod
  k_def:
    title: {en: Creep factor, nl: Kruipfactor}
    clause: 3.1.4, table 3.2
    by: service_class
    rows: {1: 0.6, 2: 0.8, 3: 2.0}
    examples:
      - {given: {service_class: 3}, expect: 2.00}
  k_def_total:
    title: {en: Creep factor with any drying under load, nl: Kruipfactor met eventueel drogen onder belasting}
    clause: 3.2(4)
    symbol: k_def_tot
    formula: if installed_wet then k_def + 1 else k_def
    examples:
      - {given: {service_class: 2, installed_wet: true}, expect: 1.80}
  rho_max:
    title: {en: Highest density at which the size factor applies, nl: Hoogste volumieke massa waarbij de hoogtefactor geldt}
    clause: 3.2(3)
    unit: kg/m3
    value: 700 kg/m3
  k_h:
    title: {en: Depth factor, nl: Hoogtefactor}
    clause: 3.2(3), 3.3(3), 3.4(3)
    formula: size_factor(depth)
  k_h_z:
    title: {en: Depth factor for bending about z, nl: Hoogtefactor voor buiging om de z-as}
    clause: 3.2(3), 3.3(3), 3.4(3)
    formula: size_factor(width)
    warnings:
      - when: kind == "LVL"
        text:
          en: The same f_m_k and size factor serve about both axes. Check that the maker's flatwise strength is no lower.
          nl: Om beide assen gelden dezelfde f_m_k en hoogtefactor. Ga na of de sterkte op het plat volgens de fabrikant niet lager is.
  k_h_t:
    title: {en: Size factor in tension, nl: Hoogtefactor bij trek}
    clause: 3.2(3), 3.3(3)
    formula: if kind == "LVL" then 1 else size_factor(max(width, depth))
    examples:
      - {given: {strength_class: C24, width: 50 mm, depth: 100 mm}, expect: 1.084}
      - {given: {strength_class: LVL}, expect: 1.000}
  k_l:
    title: {en: Length factor in tension, nl: Lengtefactor bij trek}
    clause: 3.4(4), eq. 3.4
    formula: if kind == "LVL" then length_factor(layout.length) else 1
    examples:
      - {given: {strength_class: LVL, size_exponent: 0.12, member.L: 6 m}, expect: 0.959}
