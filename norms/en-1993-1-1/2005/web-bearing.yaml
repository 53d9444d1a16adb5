# An unstiffened web at each support, by EN 1993-1-5. A variant applies the same rules under each point load.
scope: steel_web
uses: [steel_section, steel, layout, loading]
inputs:
  stiffeners:
    title: {en: Has stiffeners at its supports and point loads, nl: Heeft schotten bij de opleggingen en puntlasten}
    type: flag
    also_called: [schotten, verstijvingen]
    default: false
variants:
  under_load:
    title: {en: Under a point load, nl: Onder een puntlast}
    with:
      s_s: if given(loads.contact_length) then min(loads.contact_length, h_w) else 0 mm
      is_end: false
      k_F: 6
      M_there: M_y_Ed
rules:
  l_bearing:
    title: {en: Bearing length at this support, nl: Opleglengte bij deze oplegging}
    clause: EN 1993-1-5, 6.3
    symbol: l_s
    unit: mm
    mechanics: true
    formula: if is_inner and given(member.inner_bearing_length) then member.inner_bearing_length else member.contact_length
  s_s:
    title: {en: Length of stiff bearing, nl: Stijve opleglengte}
    clause: EN 1993-1-5, 6.3
    unit: mm
    formula: min(l_bearing, h_w)
  is_end:
    title: {en: Whether it is an outer support, nl: Of het een buitenste oplegging is}
    clause: EN 1993-1-5, 6.1
    mechanics: true
    formula: not is_inner
  c:
    title: {en: Length past the bearing, nl: Lengte voorbij de oplegging}
    clause: EN 1993-1-5, 6.1
    unit: mm
    formula: max((if support == "left" then length_left else length_right) - l_bearing / 2, member.overhang)
  is_crossed:
    title: {en: Whether a point load stands over the support, nl: Of een puntlast boven de oplegging staat}
    clause: EN 1993-1-5, 6.1
    mechanics: true
    formula: any(loads.F != 0 and (roams or abs(x_F - x_support) <= h_w + l_bearing / 2) over loads)
  k_F:
    title: {en: Buckling factor of the web, nl: Plooifactor van het lijf}
    clause: EN 1993-1-5, 6.1
    formula: min((if is_crossed then 3.5 else 6), (if is_end then 2 + 6 * (s_s + c) / h_w else 6))
  F_cr:
    title: {en: Critical force of the web, nl: Kritieke kracht van het lijf}
    clause: EN 1993-1-5, 6.4
    unit: kN
    formula: 0.9 * k_F * E * t_w^3 / h_w
  l_e:
    title: {en: Effective bearing length at an end, nl: Effectieve opleglengte aan een einde}
    clause: EN 1993-1-5, 6.5
    unit: mm
    formula: min(k_F * E * t_w^2 / (2 * f_y * h_w), s_s + c)
  m_1:
    title: {en: Factor for the flange, nl: Factor voor de flens}
    clause: EN 1993-1-5, 6.5
    formula: b / t_w
  # m_2 and lambda_F rest on each other. Where both solutions hold, the one without m_2 is the lower.
  m_2:
    title: {en: Factor for the web, nl: Factor voor het lijf}
    clause: EN 1993-1-5, 6.5
    formula: if loaded_length(0) * t_w * f_y > 0.25 * F_cr then 0.02 * (h_w / t_f)^2 else 0
  l_y:
    title: {en: Effective loaded length, nl: Effectieve belaste lengte}
    clause: EN 1993-1-5, 6.5
    unit: mm
    formula: loaded_length(m_2)
  lambda_F:
    title: {en: Slenderness of the web, nl: Slankheid van het lijf}
    clause: EN 1993-1-5, 6.4
    formula: sqrt(l_y * t_w * f_y / F_cr)
  F_Rd:
    title: {en: Resistance of the web, nl: Weerstand van het lijf}
    clause: EN 1993-1-5, 6.2
    unit: kN
    formula: min(0.5 / lambda_F, 1) * l_y * t_w * f_y / gamma_M1
  M_there:
    title: {en: Moment at the support, nl: Moment bij de oplegging}
    clause: EN 1993-1-5, 7.2
    symbol: M_s_Ed
    unit: kNm
    formula: if is_simple and not has_couples then 0 else max(beam.worst_moment(x_support) over combined.sense)
  k_M:
    title: {en: Share of the resistance that bending leaves, nl: Deel van de weerstand dat de buiging overlaat}
    clause: EN 1993-1-5, 7.2
    source:
      en: Recalled, and applied with the elastic modulus
      nl: Uit het geheugen, en toegepast met het elastische weerstandsmoment
    evidence: unconfirmed
    formula: clamp(1.4 - 0.8 * (N_Ed / A + M_there / W_el_y) * gamma_M0 / f_y, 0.2, 1)
  F_M_Rd:
    title: {en: Resistance of the web beside the moment, nl: Weerstand van het lijf bij het moment}
    clause: EN 1993-1-5, 6.2, 7.2
    unit: kN
    formula: if M_there < 0.001 kNm and N_Ed == 0 then F_Rd else k_M * F_Rd
  F_pressing:
    title: {en: Design point load that presses on a flange, nl: Rekenwaarde van een puntlast die op een flens drukt}
    clause: EN 1993-1-5, 6.1
    symbol: F_d
    unit: kN
    mechanics: true
    formula: sum(max(factor_d * F_k * (if beam.load_level == "top" then 1 else -1), 0) over actions)
  F_Ed:
    title: {en: Design point loads within half a depth of each other, nl: Rekenwaarde van de puntlasten binnen een halve hoogte van elkaar}
    clause: EN 1993-1-5, 6.1
    unit: kN
    formula: >-
      sum(F_pressing[loads = other_load] over other_load
      where roams or roams[loads = other_load] or abs(x_F - x_F[loads = other_load]) <= h / 2)
functions:
  loaded_length:
    title: {en: Effective loaded length for a value of m_2, nl: Effectieve belaste lengte bij een waarde van m_2}
    clause: EN 1993-1-5, 6.5, eq. 6.10 to 6.12
    symbol: l_y
    unit: mm
    parameters: [m]
    formula: >-
      if is_end then min(s_s + 2 * t_f * (1 + sqrt(m_1 + m)), l_e + t_f * sqrt(m_1 / 2 + (l_e / t_f)^2 + m), l_e + t_f * sqrt(m_1 + m))
      else s_s + 2 * t_f * (1 + sqrt(m_1 + m))
checks:
  bearing:
    title: {en: Web at a support, nl: Lijf bij een oplegging}
    clause: EN 1993-1-5, 6.6, 7.2
    concern: strength
    require: max(beam.R_d, 0) <= F_M_Rd
    not_applicable:
      - &stiffened
        when: stiffeners
        because: {en: The web has stiffeners, nl: Het lijf heeft schotten}
      - when: is_fixed or given(member.bearing_length) and member.bearing_length == "none" and is_end
        because:
          en: The beam is connected there, and does not rest on its flange
          nl: De ligger is daar verbonden en rust niet op zijn flens
    inconclusive:
      - &hollow
        when: shape != "I"
        because:
          en: A force on the wall of a hollow section is not covered. Give stiffeners if plates take it
          nl: Een kracht op de wand van een buisprofiel is niet gedekt. Geef stiffeners op als platen haar opnemen
      - when: l_bearing == 0
        because: {en: No bearing length was given for this support, nl: Voor deze oplegging is geen opleglengte opgegeven}
  web_under_load:
    title: {en: Web under a point load, nl: Lijf onder een puntlast}
    clause: EN 1993-1-5, 6.6, 7.2
    concern: strength
    require: F_Ed <= F_M_Rd[under_load]
    not_applicable:
      - *stiffened
      - when: beam.load_level == "centre" or F_pressing == 0 or shape != "I"
        because:
          en: No point load presses on the flange of an I section
          nl: Er drukt geen puntlast op de flens van een I-profiel
    inconclusive:
      - when: not given(loads.contact_length) and F_Ed > F_M_Rd[under_load]
        because:
          en: It fails under a knife edge. Give the load a contact_length
          nl: Onder een meskant voldoet het lijf niet. Geef de last een contact_length
