# Joists over several spans or with a cantilever, with the imposed load on every unfavourable choice of fields.
scope: joist_spans
uses: [section, member, layout, basis, joist, unit_load]
variants:
  inside:
    symbol: in
    title: {en: On an inner support, nl: Op een tussensteunpunt}
    with:
      member.F_c_90_d: if is_between then max(joist.R_Ed, 0) else 0
      member.contact_length: inner_bearing_length
  underside:
    symbol: s
    title: {en: With the underside in compression, nl: Met de onderzijde op druk}
    with:
      member.held_edge: '"tension"'
      member.M_lateral: M_over_support
      member.l_lateral: joist_spans.l_lateral
      timber.E_05: material.E_0_05
      timber.G_05: material.G_0_05
rules:
  g_d_inf:
    title: {en: Design permanent load where it is favourable, nl: Rekenwaarde van de blijvende belasting waar ze gunstig werkt}
    clause: EN 1990, 6.4.3.2
    unit: kN/m
    formula: gamma_G_inf * g_k
  F_field:
    title: {en: Design point load on a field, nl: Rekenwaarde van de puntlast op een veld}
    clause: EN 1990, 6.4.3.2
    symbol: F_d
    unit: kN
    formula: if overhangs then Q_d else F_d
    warnings:
      - when: overhangs and k_r < 1
        text:
          en: On a cantilever one joist takes the whole point load. k_r is used in the spans only.
          nl: Op een uitkraging draagt één balk de hele puntlast. k_r is alleen in de velden gebruikt.

  # Moments
  x_peak:
    title: {en: Position of the largest moment in each sense, nl: Plaats van het grootste moment per buigingszin}
    clause: &theory {en: Beam theory, nl: Liggertheorie}
    symbol: x
    mechanics: true
    unit: m
    formula: argmax(worst(moment_at(x), g_d, g_d_inf, p_d, F_field) for x from x_field to x_field + l_field breaks x_c)
  M_1:
    title: {en: Moment there from a unit load, nl: Moment daar door een eenheidslast}
    clause: &sum {en: Superposition, nl: Superpositie}
    mechanics: true
    unit: kNm
    formula: moment_at(x_peak)
  M_peak:
    title: {en: Largest moment in each sense, nl: Grootste moment per buigingszin}
    clause: *sum
    symbol: M_max
    mechanics: true
    unit: kNm
    formula: worst(M_1, g_d, g_d_inf, p_d, F_field)
  M_largest:
    title: {en: Largest moment over all patterns, nl: Grootste moment over alle belastingpatronen}
    clause: EN 1991-1-1, 6.2.1(1)
    symbol: M_max
    unit: kNm
    formula: max(M_peak over combined.sense, field)
  M_over_support:
    title: {en: Largest hogging moment of a field, nl: Grootste steunpuntsmoment van een veld}
    clause: EN 1991-1-1, 6.2.1(1)
    symbol: M_s_d
    unit: kNm
    formula: max(M_peak[combined.sense = "hogging"], 0)
  M_in_span:
    title: {en: Largest sagging moment of a field, nl: Grootste veldmoment van een veld}
    clause: EN 1991-1-1, 6.2.1(1)
    symbol: M_f_d
    unit: kNm
    formula: max(M_peak[combined.sense = "sagging"], 0)
  l_lateral:
    title: {en: Effective length of the free underside, nl: Kiplengte van de vrije onderzijde}
    clause: 6.3.3, table 6.1
    symbol: l_ef_0
    unit: mm
    formula: timber.length_ratio("constant moment") * l_field + timber.level_allowance("compression") * depth
    assumption:
      en: Table 6.1 has no row for these joists. Each field takes its full length, and every support is taken to hold them against twisting.
      nl: Tabel 6.1 heeft geen rij voor deze balken. Elk veld telt met zijn volle lengte, en elke oplegging wordt geacht ze tegen kantelen te steunen.
  k_crit:
    title: {en: Lateral buckling factor, nl: Kipfactor}
    clause: 6.3.3(4), eq. 6.34
    formula: timber.k_crit[underside]

  # Shear and reactions, under the whole point load
  V_peak:
    title: {en: Largest shear force at each end of a field, nl: Grootste dwarskracht aan elk veldeinde}
    clause: *sum
    symbol: V_max
    mechanics: true
    unit: kN
    formula: worst(V_s, g_d, g_d_inf, p_d, Q_d)
  V_largest:
    title: {en: Largest shear force over all patterns, nl: Grootste dwarskracht over alle belastingpatronen}
    clause: EN 1991-1-1, 6.2.1(1)
    symbol: V_max
    unit: kN
    formula: max(V_peak over combined.sense, field)
    warnings:
      - when: timber.shear_reduction
        text:
          en: The shear is not reduced in joists over several spans or with a cantilever.
          nl: De dwarskracht is niet gereduceerd bij balken over meer velden of met een uitkraging.
  R_1:
    title: {en: Reaction from a unit load, nl: Oplegreactie door een eenheidslast}
    clause: *sum
    mechanics: true
    unit: kN
    formula: at_seat(R_s_max)
  R_largest:
    title: {en: Largest reaction over all patterns, nl: Grootste oplegreactie over alle belastingpatronen}
    clause: EN 1991-1-1, 6.2.1(1)
    symbol: R_max
    mechanics: true
    unit: kN
    formula: worst(R_1, g_d, g_d_inf, p_d, Q_d)
  is_between:
    title: {en: Whether a support lies between two spans, nl: Of een oplegging tussen twee velden ligt}
    clause: {en: Geometry, nl: Geometrie}
    mechanics: true
    formula: 1 < position(seat) <= span_count
  R_lifting:
    title: {en: Upward force on a support, nl: Opwaartse kracht op een oplegging}
    clause: EN 1990, 6.4.2 and 6.4.3.2
    symbol: R_up
    mechanics: true
    unit: kN
    # For equilibrium the permanent load takes its high factor on just those fields that lift the support.
    formula: >-
      max(worst(-R_s, g_d, g_d_inf, p_d, Q_d), worst(-R_s, gamma_G_inf_EQU * g_k, gamma_G_inf_EQU * g_k,
      (gamma_G_sup_EQU - gamma_G_inf_EQU) * g_k + gamma_Q_EQU * p_case, gamma_Q_EQU * Q_case))
  R_anchor:
    title: {en: Force with which each support must hold a joist down, nl: Kracht waarmee elke oplegging een balk moet verankeren}
    clause: EN 1990, 6.4.2 and 6.4.3.2
    symbol: R_up
    unit: kN
    formula: at_seat(max(max(R_lifting over equation, load_case), 0))
  R_uplift:
    title: {en: Largest force with which a support must hold a joist down, nl: Grootste kracht waarmee een oplegging een balk moet verankeren}
    clause: EN 1990, 6.4.2 and 6.4.3.2
    symbol: R_up
    unit: kN
    formula: max(R_anchor over seat)
    warnings:
      - when: R_uplift > 0
        text:
          en: The joists lift off a support. Anchor each for the uplift in the results; the anchor is not checked here.
          nl: De balken komen van een oplegging los. Veranker elke balk op de trekkracht in de resultaten; de verankering is hier niet getoetst.
checks:
  lateral_buckling:
    title: {en: Lateral buckling beside a support, nl: Kip naast een oplegging}
    clause: 6.3.3, eq. 6.33
    concern: stability
    require: M_over_support / W_y <= k_crit * timber.f_m_d
    not_applicable:
      - when: is_simple
        because: {en: The deck holds the edge in compression, nl: Het vloerhout steunt de gedrukte rand}
  inner_bearing:
    title: {en: Bearing on an inner support, nl: Oplegdruk bij een tussensteunpunt}
    clause: 6.1.5, eq. 6.3
    concern: strength
    require: timber.sigma_c_90_d[inside] <= timber.k_c_90[inside] * timber.f_c_90_d
    not_applicable:
      - when: span_count < 2
        because: {en: There is no inner support, nl: Er is geen tussensteunpunt}
      - when: not given(inner_bearing_length) and bearing_length != "none"
        because: {en: The check of the bearings covers it, nl: De toets van de oplegdruk dekt dit}
    inconclusive:
      - when: not given(inner_bearing_length)
        because: {en: No inner_bearing_length was given, nl: Er is geen inner_bearing_length opgegeven}
