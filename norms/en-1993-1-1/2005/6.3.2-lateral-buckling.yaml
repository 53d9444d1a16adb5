scope: steel
uses: [steel_section]
inputs:
  lateral_method:
    title: {en: Method for lateral buckling, nl: Methode voor kip}
    clause: 6.3.2.2, 6.3.2.3
    type: choice
    choices: [rolled, general]
    default: rolled
  k_c:
    title: {en: Correction for the moment diagram, nl: Correctie voor de momentenlijn}
    clause: 6.3.2.3(2), table 6.6
    range: 0.5 <= x <= 1
    national: true
    default: >-
      if load_case == "uniform" then 0.94 else if load_case == "central" then 0.86
      else if load_case == "linear" then 1 / (1.33 - 0.33 * diagram.psi) else 1
    examples:
      - {given: {load_case: central}, expect: 0.86}
      - {given: {load_case: linear, diagram.psi: 0}, expect: 0.752}
rules:
  can_tip:
    title: {en: Whether lateral buckling can occur, nl: Of kip kan optreden}
    clause: 6.3.2.1(2)
    mechanics: true
    formula: M_lateral > 0.001 kNm and not is_held and (shape == "I" or h > b)
  is_open:
    title: {en: Whether the critical moment is unknown, nl: Of het kipmoment onbekend is}
    clause: 6.3.2.2(2)
    mechanics: true
    formula: can_tip and not given(critical_moment) and not M_cr_holds
  M_LT_Ed:
    title: {en: Largest moment between the restraints, nl: Grootste moment tussen de kipsteunen}
    clause: 6.3.2.1(1)
    unit: kNm
    national: true
    formula: M_lateral
  lambda_LT:
    title: {en: Relative slenderness for lateral buckling, nl: Relatieve kipslankheid}
    clause: 6.3.2.2(1)
    formula: sqrt(W_y * f_y / M_cr)
  curve_general:
    title: {en: Curve in the general method, nl: Kipkromme in de algemene methode}
    clause: 6.3.2.2, table 6.4
    symbol: curve_LT
    formula: if shape != "I" then "d" else if h / b <= 2 then "a" else "b"
    examples:
      - {given: {section: box}, expect: d}
  counts_as_rolled:
    title: {en: Whether the method for rolled sections is open to it, nl: Of de methode voor gewalste profielen is toegestaan}
    clause: 6.3.2.3(1)
    mechanics: true
    national: true
    formula: shape == "I"
  alpha_LT:
    title: {en: Imperfection factor for lateral buckling, nl: Imperfectiefactor voor kip}
    clause: 6.3.2.3(1), table 6.5
    national: true
    formula: imperfection((if h / b <= 2 then "b" else "c"))
  lambda_LT_0:
    title: {en: Length of the plateau, nl: Lengte van het plateau}
    clause: 6.3.2.3(1)
    national: true
    value: 0.4
  beta_LT:
    title: {en: Factor on the slenderness, nl: Factor op de slankheid}
    clause: 6.3.2.3(1)
    symbol: beta
    national: true
    value: 0.75
  Phi_LT:
    title: {en: Auxiliary value for lateral buckling, nl: Hulpwaarde voor kip}
    clause: 6.3.2.3(1)
    formula: 0.5 * (1 + alpha_LT * max(lambda_LT - lambda_LT_0, 0) + beta_LT * lambda_LT^2)
  chi_LT_plain:
    title: {en: Reduction factor before the correction f, nl: Kipfactor vóór de correctie f}
    clause: 6.3.2.3(1), eq. 6.57
    symbol: chi_LT_0
    formula: min(1 / (Phi_LT + sqrt(max(Phi_LT^2 - beta_LT * lambda_LT^2, 0))), 1, 1 / lambda_LT^2)
    examples:
      - {given: {section: IPE330, lambda_LT: 1.288}, expect: 0.480}
  f:
    title: {en: Correction of the reduction factor, nl: Correctie van de kipfactor}
    clause: 6.3.2.3(2)
    national: true
    formula: min(1 - 0.5 * (1 - k_c) * (1 - 2 * (lambda_LT - 0.8)^2), 1)
  chi_LT_rolled:
    title: {en: Reduction factor of a rolled section, nl: Kipfactor van een gewalst profiel}
    clause: 6.3.2.3(2), eq. 6.58
    symbol: chi_LT_mod
    formula: min(chi_LT_plain / f, 1, 1 / lambda_LT^2)
  chi_LT:
    title: {en: Reduction factor for lateral buckling, nl: Kipfactor}
    clause: 6.3.2.2, 6.3.2.3
    formula: >-
      if not can_tip then 1
      else if lateral_method == "rolled" and counts_as_rolled and not has_free_end then chi_LT_rolled
      else chi(lambda_LT, curve_general)
  M_b_Rd:
    title: {en: Resistance to lateral buckling, nl: Kipweerstand}
    clause: 6.3.2.1(3), eq. 6.55
    unit: kNm
    formula: chi_LT * W_y * f_y / gamma_M1
words:
  rolled: {en: rolled, nl: gewalst}
  general: {en: general, nl: algemeen}
