scope: steel
uses: [steel_section]
needs:
  M_section:
    title: {en: Design moment in the governing section, nl: Rekenwaarde van het moment in de maatgevende doorsnede}
    clause: 6.2.8
    symbol: M_Ed
    unit: kNm
  V_section:
    title: {en: Design shear force in that section, nl: Rekenwaarde van de dwarskracht in die doorsnede}
    clause: 6.2.8
    symbol: V_Ed
    unit: kN
functions:
  rho:
    title: {en: Loss of yield strength by shear, nl: Verlies aan vloeigrens door dwarskracht}
    clause: 6.2.8(3), eq. 6.29
    parameters: [V]
    # Near 1 the shear check decides, and a resistance must stay above zero.
    formula: if V <= 0.5 * V_pl_Rd then 0 else min((2 * V / V_pl_Rd - 1)^2, 0.99)
  M_with_shear:
    title: {en: Moment resistance beside a shear force, nl: Momentweerstand bij een dwarskracht}
    clause: 6.2.8, eq. 6.29, 6.30
    symbol: M_V_Rd
    unit: kNm
    parameters: [V]
    formula: >-
      if shape == "I" and section_class <= 2 then (W_pl_y - rho(V) * h_w^2 * t_w / 4) * f_y / gamma_M0
      else (1 - rho(V)) * M_c_Rd
    examples:
      - {given: {V: 150 kN, V_pl_Rd: 200 kN, section: I, section_class: 1, W_pl_y: 600 cm3, h_w: 300 mm, t_w: 8 mm, f_y: 235 N/mm2}, expect: 130.4 kNm}
      - {given: {V: 150 kN, V_pl_Rd: 200 kN, section: box, M_c_Rd: 100 kNm}, expect: 75.0 kNm}
rules:
  W_y:
    title: {en: Section modulus about y for the class, nl: Weerstandsmoment om de y-as bij de klasse}
    clause: 6.2.5(2)
    unit: cm3
    formula: if section_class <= 2 then W_pl_y else W_el_y
    examples:
      - {given: {section: HEA280, section_class: 3}, expect: 1013 cm3}
  W_z:
    title: {en: Section modulus about z for the class, nl: Weerstandsmoment om de z-as bij de klasse}
    clause: 6.2.5(2)
    unit: cm3
    formula: if section_class <= 2 then W_pl_z else W_el_z
    examples:
      - {given: {section: HEA280, section_class: 3}, expect: 340 cm3}
  N_c_Rd:
    title: {en: Axial resistance, nl: Normaalkrachtweerstand}
    clause: 6.2.3, 6.2.4, eq. 6.6, 6.10
    unit: kN
    formula: A * f_y / gamma_M0
  M_c_Rd:
    title: {en: Moment resistance about y, nl: Momentweerstand om de y-as}
    clause: 6.2.5(2), eq. 6.13, 6.14
    unit: kNm
    formula: W_y * f_y / gamma_M0
  M_c_z_Rd:
    title: {en: Moment resistance about z, nl: Momentweerstand om de z-as}
    clause: 6.2.5(2), eq. 6.13, 6.14
    unit: kNm
    formula: W_z * f_y / gamma_M0
  eta:
    title: {en: Factor for the shear area, nl: Factor voor het afschuifoppervlak}
    clause: 6.2.6(3), (6)
    mechanics: true
    value: 1.0
  A_v:
    title: {en: Shear area, nl: Afschuifoppervlak}
    clause: 6.2.6(3)
    unit: cm2
    formula: >-
      if shape == "I" then max(A - 2 * b * t_f + (t_w + 2 * r) * t_f, eta * h_w * t_w)
      else if shape == "box" then A * h / (b + h) else 2 * A / pi
  V_pl_Rd:
    title: {en: Shear resistance, nl: Dwarskrachtweerstand}
    clause: 6.2.6(2), eq. 6.18
    unit: kN
    formula: A_v * f_y / (sqrt(3) * gamma_M0)
  M_V_Rd:
    title: {en: Moment resistance in the governing section, nl: Momentweerstand in de maatgevende doorsnede}
    clause: 6.2.5, 6.2.8
    unit: kNm
    formula: if V_section <= 0.5 * V_pl_Rd then M_c_Rd else M_with_shear(V_section)
    warnings:
      - when: V_section > 0.5 * V_pl_Rd and (shape != "I" or section_class == 3)
        text:
          en: The high shear lowers the yield strength of the whole section, which is on the safe side.
          nl: De hoge dwarskracht verlaagt de vloeigrens van de hele doorsnede, wat aan de veilige kant is.
  k_V:
    title: {en: Share of the section that the largest shear leaves, nl: Deel van de doorsnede dat de grootste dwarskracht overlaat}
    clause: 6.2.10(3)
    mechanics: true
    formula: 1 - rho(V_Ed)
  n:
    title: {en: Share of the axial resistance that is used, nl: Benut deel van de normaalkrachtweerstand}
    clause: 6.2.9.1(5)
    formula: N_Ed / (k_V * N_c_Rd)
  a_w:
    title: {en: Share of the area outside the flanges, nl: Deel van de oppervlakte buiten de flenzen}
    clause: 6.2.9.1(5)
    formula: min((A - 2 * b * t_f) / A, 0.5)
  M_N_y_Rd:
    title: {en: Moment resistance about y beside the axial force, nl: Momentweerstand om de y-as bij de normaalkracht}
    clause: 6.2.9.1, eq. 6.36, 6.39
    unit: kNm
    formula: k_V * M_c_Rd * (if shape == "tube" then 1 - n^1.7 else min((1 - n) / (1 - 0.5 * a_w), 1))
    examples:
      - {given: {section: tube, k_V: 1, M_c_Rd: 100 kNm, n: 0.5}, expect: 69.2 kNm}
  M_N_z_Rd:
    title: {en: Moment resistance about z beside the axial force, nl: Momentweerstand om de z-as bij de normaalkracht}
    clause: 6.2.9.1, eq. 6.37, 6.38, 6.40
    unit: kNm
    formula: >-
      k_V * M_c_z_Rd * (if shape == "I" then 1 - (max(n - a_w, 0) / (1 - a_w))^2 else if shape == "tube" then 1 - n^1.7
      else min((1 - n) / (1 - 0.5 * min((A - 2 * h * t_w) / A, 0.5)), 1))
    examples:
      - {given: {section: tube, k_V: 1, M_c_z_Rd: 100 kNm, n: 0.5}, expect: 69.2 kNm}
  alpha_N:
    title: {en: Exponent for the moment about y, nl: Exponent voor het moment om de y-as}
    clause: 6.2.9.1(6)
    symbol: alpha
    formula: if shape == "box" then min(1.66 / (1 - 1.13 * min(n, 0.9)^2), 6) else 2
  beta_N:
    title: {en: Exponent for the moment about z, nl: Exponent voor het moment om de z-as}
    clause: 6.2.9.1(6)
    symbol: beta
    formula: if shape == "I" then max(5 * n, 1) else alpha_N
  biaxial:
    title: {en: Left side of the criterion for both moments, nl: Linkerlid van de voorwaarde voor beide momenten}
    clause: 6.2.9.1(6), eq. 6.41
    symbol: u_yz
    formula: (M_y_Ed / M_N_y_Rd)^alpha_N + (M_z_Ed / M_N_z_Rd)^beta_N
    examples:
      - given: {section: box, n: 0.472, M_y_Ed: 20 kNm, M_z_Ed: 5 kNm, M_N_y_Rd: 47 kNm, M_N_z_Rd: 47 kNm}
        expect: 0.16
        source: SCI P374, example 5
  # The left side of 6.41 does not scale with the load, so each term counts on its own too.
  section_unity:
    title: {en: Use of the cross-section, nl: Benutting van de doorsnede}
    clause: 6.2.9, eq. 6.31, 6.41, 6.42
    symbol: u
    formula: >-
      if M_y_Ed + M_z_Ed == 0 then n
      else if section_class > 2 or n >= 1 then n + (M_y_Ed / M_c_Rd + M_z_Ed / M_c_z_Rd) / k_V
      else if M_z_Ed == 0 then max(n, M_y_Ed / M_N_y_Rd) else max(n, M_y_Ed / M_N_y_Rd, M_z_Ed / M_N_z_Rd, biaxial)
    examples:
      - {given: {section_class: 3, n: 0.3, k_V: 1, M_y_Ed: 40 kNm, M_c_Rd: 100 kNm, M_z_Ed: 5 kNm, M_c_z_Rd: 50 kNm}, expect: 0.800}
checks:
  bending:
    title: {en: Bending, nl: Buiging}
    clause: 6.2.5, 6.2.8, eq. 6.12
    concern: strength
    require: M_section <= M_V_Rd
    inconclusive:
      - &beyond
        when: is_beyond
        because:
          en: Class 4, a welded section and sideways load are not covered
          nl: Klasse 4, een gelast profiel en zijdelingse belasting zijn niet gedekt
  shear:
    title: {en: Shear, nl: Dwarskracht}
    clause: 6.2.6, eq. 6.17
    concern: strength
    require: V_Ed <= V_pl_Rd
    not_applicable:
      - when: V_Ed == 0
        because: {en: There is no shear force, nl: Er is geen dwarskracht}
    cannot_pass:
      - when: (if shape == "tube" then section_class == 4 else h_w / t_w > 72 * epsilon / eta)
        because:
          en: The web may buckle in shear, which is not covered
          nl: Het lijf kan plooien door afschuiving, wat niet is gedekt
  cross_section:
    title: {en: Cross-section under axial force, nl: Doorsnede met normaalkracht}
    clause: 6.2.3, 6.2.4, 6.2.9, 6.2.10
    concern: strength
    require: section_unity <= 1
    not_applicable:
      - when: N_Ed == 0 and not is_column
        because: {en: There is no axial force, nl: Er is geen normaalkracht}
    inconclusive: [*beyond]
