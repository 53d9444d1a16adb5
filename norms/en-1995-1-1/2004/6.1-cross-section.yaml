scope: timber
uses: [material, section, member]
inputs:
  shear_reduction:
    title: {en: Deduct the load near the supports from the shear, nl: Belasting bij de opleggingen van de dwarskracht aftrekken}
    clause: 6.1.7(3)
    help:
      en: For a member that is loaded on its top and bears on its underside
      nl: Voor een ligger die bovenop is belast en aan de onderzijde is opgelegd
    type: flag
    default: false
rules:
  # 6.1.5 Compression across the grain
  l_spread_max:
    title: {en: Largest spread beside a bearing, nl: Grootste spreiding naast een oplegging}
    clause: 6.1.5(1)
    unit: mm
    formula: if kind == "LVL" then 15 mm else 30 mm
    warnings:
      - when: kind == "LVL"
        text:
          en: LVL on edge spreads a bearing by 15 mm a side, after the LVL Handbook Europe. The Eurocode's 30 mm is not used.
          nl: LVL op zijn kant spreidt een oplegging met 15 mm per zijde, volgens het LVL Handbook Europe. De 30 mm van de Eurocode is niet gebruikt.
    examples:
      - {given: {strength_class: LVL}, expect: 15.0 mm}
  l_spread:
    title: {en: Spread beside a bearing, nl: Spreiding naast een oplegging}
    clause: 6.1.5(1)
    unit: mm
    formula: min(l_spread_max, contact_length, l_1 / 2)
    corrections:
      - since: 0.2.0
        reason:
          en: LVL on edge spreads a bearing by 15 mm a side, not 30 mm
          nl: LVL op zijn kant spreidt een oplegging met 15 mm per zijde, niet 30 mm
  l_ef_90:
    title: {en: Effective bearing length, nl: Effectieve opleglengte}
    clause: 6.1.5(1)
    unit: mm
    formula: contact_length + l_spread + min(l_spread, l_beyond)
    examples:
      - {given: {strength_class: C24, bearing_length: 50 mm, member.L: 3 m, l_1: 3 m}, expect: 80.0 mm}
      - {given: {strength_class: C24, bearing_length: 50 mm, member.L: 3 m, l_1: 3 m, overhang: 100 mm}, expect: 110.0 mm}
      - {given: {strength_class: C24, bearing_length: 50 mm, member.L: 3 m, l_1: 20 mm, overhang: 5 mm}, expect: 65.0 mm}
  sigma_c_90_d:
    title: {en: Design stress on a bearing, nl: Rekenwaarde van de oplegspanning}
    clause: 6.1.5, eq. 6.4
    unit: N/mm2
    formula: F_c_90_d / (width * l_ef_90)
  k_c_90:
    title: {en: Bearing factor, nl: Factor voor druk loodrecht op de vezel}
    clause: 6.1.5(2), 6.1.5(4)
    formula: >-
      if l_1 < 2 * depth then 1
      else if product == "softwood" then 1.5
      else if product == "glulam" and contact_length <= 400 mm then 1.75 else 1
    examples:
      - {given: {strength_class: C24, depth: 200 mm, l_1: 400 mm}, expect: 1.50}
      - {given: {strength_class: C24, depth: 200 mm, l_1: 399 mm}, expect: 1.00}
      - {given: {strength_class: GL24h, depth: 200 mm, l_1: 3 m, member.L: 4 m, bearing_length: 400 mm}, expect: 1.75}
      - {given: {strength_class: GL24h, depth: 200 mm, l_1: 3 m, member.L: 4 m, bearing_length: 401 mm}, expect: 1.00}
      - {given: {strength_class: D30, depth: 200 mm, l_1: 3 m}, expect: 1.00}
  # 6.1.6 Bending
  sigma_m_d:
    title: {en: Design bending stress, nl: Rekenwaarde van de buigspanning}
    clause: 6.1.6
    unit: N/mm2
    formula: if sigma_m_notch > 0 then max(M_Ed / W_y, sigma_m_notch) else M_Ed / W_y
    corrections:
      - since: 0.2.0
        reason:
          en: Bending was not checked at the reduced depth of a notch
          nl: Buiging werd niet getoetst bij de kleinere hoogte van een keep
  k_m:
    title: {en: Factor for bending about two axes, nl: Factor voor dubbele buiging}
    clause: 6.1.6(2)
    value: 0.7
  # 6.1.7 Shear
  k_cr:
    title: {en: Crack factor, nl: Scheurfactor}
    clause: 6.1.7(2)
    national: true
    by: material.kind
    rows: {solid: 0.67, glulam: 0.67, LVL: 1.0}
  line_load_reduction:
    title: {en: Whether line load near a support may be deducted, nl: Of lijnlast bij een oplegging mag worden afgetrokken}
    clause: 6.1.7(3)
    national: true
    value: true
    assumption:
      en: Deducting line load near a support from the shear is practice. The clause itself names point loads only.
      nl: Lijnlast bij een oplegging van de dwarskracht aftrekken is praktijk. Het artikel zelf noemt alleen puntlasten.
  l_red:
    title: {en: Length whose load goes straight to the support, nl: Lengte waarvan de belasting direct naar de oplegging gaat}
    clause: 6.1.7(3)
    unit: mm
    formula: min(contact_length / 2 + depth, L / 2)
    warnings:
      - when: bearing_length == "none"
        text:
          en: The shear is reduced although the member hangs in hangers. That holds only if they carry its underside.
          nl: De dwarskracht is gereduceerd hoewel de ligger in balkdragers hangt. Dat geldt alleen als die de onderzijde dragen.
  tau_d:
    title: {en: Design shear stress, nl: Rekenwaarde van de schuifspanning}
    clause: 6.1.7, eq. 6.13a
    unit: N/mm2
    formula: 1.5 * V_Ed / (k_cr * width * depth)
    examples:
      - {given: {strength_class: C24, V_Ed: 10 kN, width: 75 mm, depth: 200 mm}, expect: 1.493 N/mm2}
      - {given: {strength_class: GL24h, V_Ed: 10 kN, width: 75 mm, depth: 200 mm}, expect: 1.493 N/mm2}
      - {given: {strength_class: LVL, V_Ed: 10 kN, width: 75 mm, depth: 200 mm}, expect: 1.000 N/mm2}
checks:
  bearing:
    title: {en: Bearing, nl: Oplegdruk}
    clause: 6.1.5, eq. 6.3
    concern: strength
    require: sigma_c_90_d <= k_c_90 * f_c_90_d
    not_applicable:
      - when: bearing_length == "none"
        because: {en: The member hangs in hangers, nl: De ligger hangt in balkdragers}
    inconclusive:
      - when: not given(bearing_length)
        because: {en: No bearing length was given, nl: Er is geen opleglengte opgegeven}
    examples:
      - {given: {bearing_length: none, sigma_c_90_d: 0 N/mm2, k_c_90: 1, f_c_90_d: 1 N/mm2}, expect: not applicable}
      - {given: {sigma_c_90_d: 0 N/mm2, k_c_90: 1, f_c_90_d: 1 N/mm2}, expect: inconclusive}
  bending:
    title: {en: Bending, nl: Buiging}
    clause: 6.1.6, eq. 6.11
    concern: strength
    require: (if M_z_Ed > 0 then max(m_y + k_m * m_z, k_m * m_y + m_z) * f_m_d else sigma_m_d) <= f_m_d
    cannot_pass:
      - when: tapered_edge_decides
        because:
          en: The long slope of the notch cuts the grain. Check the member as a tapered beam (6.4.2)
          nl: Het lange verloop van de keep doorsnijdt de vezels. Toets de staaf als tapse ligger (6.4.2)
  shear:
    title: {en: Shear, nl: Dwarskracht}
    clause: 6.1.7, eq. 6.13
    concern: strength
    require: tau_d <= f_v_d
