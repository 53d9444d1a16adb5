scope: timber
uses: [section, beam]
rules:
  h_ef:
    title: {en: Depth left at the notch, nl: Resterende hoogte bij de keep}
    clause: 6.5.2, figure 6.11
    unit: mm
    formula: depth - notch_depth
  alpha:
    title: {en: Share of the depth that is left, nl: Resterend deel van de hoogte}
    clause: 6.5.2(2)
    formula: h_ef / depth
  k_n:
    title: {en: Material factor for a notch, nl: Materiaalfactor voor een keep}
    clause: 6.5.2, eq. 6.63
    by: material.kind
    rows: {solid: 5, glulam: 6.5, LVL: 4.5}
  k_v:
    title: {en: Notch factor, nl: Keepfactor}
    clause: 6.5.2, eq. 6.62
    formula: >-
      min(1, k_n * (1 + 1.1 * notch_slope^1.5 / sqrt((depth in mm)))
      / (sqrt((depth in mm)) * (sqrt(alpha * (1 - alpha)) + 0.8 * notch_distance / depth * sqrt(1 / alpha - alpha^2))))
    examples:
      - given: {strength_class: C24, depth: 225 mm, notch_depth: 15 mm, notch_distance: 150 mm}
        expect: 0.683
        source: Porteous and Kermani, Structural Timber Design to Eurocode 5, example 4.8.2
      - {given: {strength_class: GL24h, depth: 400 mm, notch_depth: 200 mm, notch_distance: 0 mm, notch_slope: 4}, expect: 0.936}
      - {given: {strength_class: LVL, depth: 400 mm, notch_depth: 200 mm, notch_distance: 0 mm}, expect: 0.450}
  tau_notch_d:
    title: {en: Design shear stress at the notch, nl: Rekenwaarde van de schuifspanning bij de keep}
    clause: 6.5.2, eq. 6.60
    symbol: tau_n_d
    unit: N/mm2
    formula: 1.5 * V_end / (k_cr * width * h_ef)
  is_long_notch:
    title: {en: Whether the notches lower the stiffness, nl: Of de kepen de stijfheid verlagen}
    clause: 6.5.1
    # Within one depth of a support beam theory says nothing about the stiffness.
    formula: notch_depth > 0 and notch_length > depth
  k_m_alpha:
    title: {en: Factor for a sloping edge in tension, nl: Factor voor een schuine rand onder trek}
    clause: 6.4.2, eq. 6.39
    formula: 1 / sqrt(1 + (f_m_d / (0.75 * f_v_d * notch_slope))^2 + (f_m_d / (f_t_90_d * notch_slope^2))^2)
    examples:
      - {given: {f_m_d: 15 N/mm2, f_v_d: 2 N/mm2, f_t_90_d: 0.15 N/mm2, notch_slope: 10}, expect: 0.577}
  unity_net:
    title: {en: Axial load and bending on the section at the notch, nl: Normaalkracht en buiging op de doorsnede bij de keep}
    clause: 6.2.3, 6.2.4, 6.5.1
    symbol: U_net
    # The axial load stays at half the full depth, so it is eccentric to what is left.
    formula: >-
      abs(combined.N_d) / (width * h_ef) / (if combined.N_d > 0 then f_c_0_d else f_t_0_d)
      + (member.sigma_m_notch + 3 * abs(combined.N_d) * notch_depth / (width * h_ef^2)) / f_m_d
    examples:
      - given: {combined.N_d: -16 kN, width: 50 mm, depth: 200 mm, notch_depth: 40 mm, member.sigma_m_notch: 1 N/mm2,
                f_t_0_d: 8 N/mm2, f_m_d: 10 N/mm2}
        expect: 0.500
      - given: {combined.N_d: 16 kN, width: 50 mm, depth: 200 mm, notch_depth: 40 mm, member.sigma_m_notch: 1 N/mm2,
                f_c_0_d: 10 N/mm2, f_m_d: 10 N/mm2}
        expect: 0.450
checks:
  notch:
    title: {en: Notch at a support, nl: Keep bij een oplegging}
    clause: 6.5.2, eq. 6.60
    concern: strength
    require: tau_notch_d <= k_v * f_v_d
    not_applicable:
      - when: notch_depth <= 0
        because: {en: The beam has no notch, nl: De ligger heeft geen keep}
    cannot_pass:
      - when: notch_distance < member.contact_length / 2
        because:
          en: The corner of the notch lies over the bearing. Measure notch_distance from the middle of the bearing
          nl: De hoek van de keep ligt boven de oplegging. Meet notch_distance vanaf het midden van de oplegging
      - when: combined.N_d != 0 and unity_net > 1
        because:
          en: The section that the notch leaves may not carry the axial load. The unity is for shear alone
          nl: De doorsnede die de keep overlaat draagt de normaalkracht mogelijk niet. De unity check geldt alleen voor dwarskracht
    corrections:
      - since: 0.2.0
        reason:
          en: The check passed a notch whose corner lies over the bearing, or that cannot carry the axial load
          nl: De toets keurde een keep goed waarvan de hoek boven de oplegging ligt, of die de normaalkracht niet draagt
