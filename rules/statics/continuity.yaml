# The moments over the supports join the free fields into one beam: the three-moment equation, with shear
# deformation. It is solved for each action on each field apart, so that any pattern is a sum of these.
scope: loading
uses: [member, statics, layout]
mechanics: true
axes:
  support:
    title: {en: Support, nl: Oplegging}
    clause: {en: Geometry, nl: Geometrie}
    to: span_count + 1
    noun: support
    first_name: if span_count == 0 and length_left > 0 then "right" else "left"
    last_name: '"right"'
  other_support:
    title: {en: Other support, nl: Andere oplegging}
    clause: {en: Three-moment equation, nl: Drie-momentenvergelijking}
    same_as: support
functions:
  turning:
    title: {en: Rotation of a field's end from a unit moment times EI, nl: Hoekverdraaiing van een veldeinde door een eenheidsmoment maal EI}
    clause: {en: Timoshenko beam, nl: Timoshenko-ligger}
    symbol: f
    parameters: [l, is_near]
    unit: m
    formula: if l == 0 then 0 else if is_near then l / 3 + shear_flexibility / l else l / 6 - shear_flexibility / l
    examples:
      - {given: {l: 6 m, is_near: true}, expect: 2.000 m}
  at_support:
    title: {en: Value at the field ends that meet at a support, nl: Waarde aan de veldeinden bij een oplegging}
    clause: {en: Geometry, nl: Geometrie}
    symbol: S
    parameters: [at_start, at_end]
    formula: if position(part) == position(support) then at_start else if position(part) == position(support) - 1 then at_end else 0
  support_moments:
    title: {en: Moments over the supports, nl: Steunpuntsmomenten}
    clause: {en: Three-moment equation, nl: Drie-momentenvergelijking}
    symbol: M_s
    parameters: [R_l, R_r, T_l, T_r]
    unit: kNm
    # At an outer support the moment is that of its cantilever, if any. Elsewhere the beam has no kink.
    formula: >-
      linear_solution(
      (if not is_determinate then flexibility else if position(other_support) == position(support) then 1 m else 0),
      (if not is_determinate then -at_support(T_l, T_r)
      else if position(part) == 0 or position(part) > span_count then -1 m * l_part * at_support(R_r, R_l) else 0)
      over support, other_support)
  reactions:
    title: {en: Reactions, nl: Oplegreacties}
    clause: {en: Vertical equilibrium, nl: Verticaal evenwicht}
    symbol: R
    parameters: [R_free, M]
    unit: kN
    formula: >-
      R_free + (if l_before > 0 then (previous(M over support else 0) - M) / l_before else 0)
      + (if l_after > 0 then (next(M over support else 0) - M) / l_after else 0)
  kink:
    title: {en: Angle between the fields at a support times EI, nl: Hoek tussen de velden bij een oplegging maal EI}
    clause: {en: Three-moment equation, nl: Drie-momentenvergelijking}
    symbol: K
    parameters: [T, M]
    unit: kN*m2
    formula: T + sum(flexibility * M[support = other_support] over other_support)
  unit_moment:
    title: {en: Moment from a unit moment at a support, nl: Moment door een eenheidsmoment bij een oplegging}
    clause: {en: Equilibrium of moments, nl: Momentenevenwicht}
    symbol: m
    parameters: [x]
    formula: max(1 - abs(x - x_support) / l_beside(x), 0)
  l_beside:
    title: {en: Length of the field on that side of a support, nl: Lengte van het veld aan die kant van een oplegging}
    clause: {en: Geometry, nl: Geometrie}
    symbol: l
    parameters: [x]
    unit: m
    formula: if l_after == 0 or l_before > 0 and x <= x_support then l_before else l_after
  unit_shear:
    title: {en: Shear from a unit moment at a support, nl: Dwarskracht door een eenheidsmoment bij een oplegging}
    clause: {en: Equilibrium of moments, nl: Momentenevenwicht}
    symbol: v
    parameters: [x]
    formula: >-
      if lies_in(x, x_before, l_before) then 1 / l_before else if lies_in(x, x_support, l_after) then -1 / l_after else 0
  lever_under:
    title: {en: Moment under a unit point load in a span, nl: Moment onder een eenheidspuntlast in een veld}
    clause: {en: Three-moment equation, nl: Drie-momentenvergelijking}
    symbol: m_F
    parameters: [x, t]
    unit: m
    formula: >-
      t * (l_part - t) / l_part * (1 + (if is_simple then 0
      else sum(unit_moment(x) * (M_from_start * (2 * l_part - t) + M_from_end * (l_part + t)) over support) / 6 kN*m2))
  unit_deflection:
    title: {en: Deflection from a unit moment at a support times EI, nl: Doorbuiging door een eenheidsmoment bij een oplegging maal EI}
    clause: {en: Beam on two supports, nl: Ligger op twee steunpunten}
    symbol: w_m
    parameters: [m, l]
    formula: l^2 * m * (1 - m^2) / 6
  joint_deflection:
    title: {en: Deflection from joining the fields times EI, nl: Doorbuiging door het koppelen van de velden maal EI}
    clause: {en: Superposition, nl: Superpositie}
    symbol: w_s
    parameters: [x, M, K]
    unit: kN*m3
    # A cantilever turns about its support until the kink there is closed.
    formula: >-
      sum(M * unit_deflection(unit_moment(x), l_beside(x)) over support)
      - (if length_left + length_right == 0 then 0 else sum(K * ((if position(support) == 1 then past(x_support, x) else 0)
      + (if position(support) > span_count then past(x, x_support) else 0)) over support))
rules:
  x_before:
    title: {en: Start of the field before a support, nl: Begin van het veld voor een oplegging}
    clause: {en: Geometry, nl: Geometrie}
    symbol: x_0
    unit: m
    formula: previous(x_support over support else 0)
  is_determinate:
    title: {en: Whether equilibrium gives the moment at a support, nl: Of het moment bij een oplegging uit evenwicht volgt}
    clause: {en: Equilibrium of moments, nl: Momentenevenwicht}
    formula: span_count == 0 or not (is_inner or is_fixed)
  flexibility:
    title: {en: Kink from a unit moment times EI, nl: Knik door een eenheidsmoment maal EI}
    clause: {en: Three-moment equation, nl: Drie-momentenvergelijking}
    symbol: f
    unit: m
    formula: >-
      if position(other_support) == position(support) then turning(l_before, true) + turning(l_after, true)
      else if position(other_support) == position(support) - 1 then turning(l_before, false)
      else if position(other_support) == position(support) + 1 then turning(l_after, false) else 0
  M_support:
    title: {en: Moment at a support from an action on one field, nl: Steunpuntsmoment door een belasting op één veld}
    clause: {en: Three-moment equation, nl: Drie-momentenvergelijking}
    symbol: M_s
    unit: kNm
    formula: support_moments(R_free_left, R_free_right, T_left, T_right)
  K_support:
    title: {en: Kink at a support from an action on one field, nl: Knik bij een oplegging door een belasting op één veld}
    clause: {en: Three-moment equation, nl: Drie-momentenvergelijking}
    symbol: K
    unit: kN*m2
    formula: if length_left + length_right == 0 then 0 else kink(at_support(T_left, T_right), M_support)
    examples:
      - {given: {L: 4 m, T_left: 1 kN*m2, T_right: 1 kN*m2, M_support: 0 kNm}, expect: 0.000 kN*m2, source: No cantilever turns with it}
  R_part:
    title: {en: Reaction from an action on one field, nl: Oplegreactie door een belasting op één veld}
    clause: {en: Vertical equilibrium, nl: Verticaal evenwicht}
    symbol: R
    unit: kN
    formula: >-
      if is_simple then at_support(R_free_left, R_free_right) else reactions(at_support(R_free_left, R_free_right), M_support)
  M_from_start:
    title: {en: Moment at a support from a unit rotation at the start of a span, nl: Steunpuntsmoment door een eenheidsrotatie aan het begin van een veld}
    clause: {en: Three-moment equation, nl: Drie-momentenvergelijking}
    symbol: M_s_l
    unit: kNm
    formula: support_moments(0 kN, 0 kN, 1 kN*m2, 0 kN*m2)
  M_from_end:
    title: {en: Moment at a support from a unit rotation at the end of a span, nl: Steunpuntsmoment door een eenheidsrotatie aan het einde van een veld}
    clause: {en: Three-moment equation, nl: Drie-momentenvergelijking}
    symbol: M_s_r
    unit: kNm
    formula: support_moments(0 kN, 0 kN, 0 kN*m2, 1 kN*m2)
  # The same for a load of 1 kN/m over the whole beam, which stands for its own weight.
  T_unit:
    title: {en: End rotation of a free field under 1 kN/m times EI, nl: Hoekverdraaiing van een los veld onder 1 kN/m maal EI}
    clause: {en: Beam on two supports, nl: Ligger op twee steunpunten}
    symbol: T_1
    unit: kN*m2
    formula: 1 kN/m * l_part^3 / 24
  R_free_unit:
    title: {en: Reaction of a free field under 1 kN/m, nl: Oplegreactie van een los veld onder 1 kN/m}
    clause: {en: Beam on two supports, nl: Ligger op twee steunpunten}
    symbol: R_0_1
    unit: kN
    formula: 1 kN/m * l_part / 2
  M_part_unit:
    title: {en: Moment at a support from 1 kN/m on one field, nl: Steunpuntsmoment door 1 kN/m op één veld}
    clause: {en: Three-moment equation, nl: Drie-momentenvergelijking}
    symbol: M_s_1
    unit: kNm
    formula: support_moments(R_free_unit, R_free_unit, T_unit, T_unit)
  R_part_unit:
    title: {en: Reaction from 1 kN/m on one field, nl: Oplegreactie door 1 kN/m op één veld}
    clause: {en: Vertical equilibrium, nl: Verticaal evenwicht}
    symbol: R_1
    unit: kN
    formula: reactions(at_support(R_free_unit, R_free_unit), M_part_unit)
  M_unit:
    title: {en: Moment at a support under 1 kN/m, nl: Steunpuntsmoment onder 1 kN/m}
    clause: {en: Superposition, nl: Superpositie}
    symbol: M_s_1
    unit: kNm
    formula: sum(M_part_unit over part)
    examples:
      - given: {span_count: 2, L: 4 m}
        formula: min(M_unit over support)
        expect: -2.000 kNm
        source: q L^2 / 8 over two equal spans
      - {given: {fixed_left: true, fixed_right: true, L: 6 m}, formula: min(M_unit over support), expect: -3.000 kNm, source: q L^2 / 12}
  K_unit:
    title: {en: Kink at a support under 1 kN/m, nl: Knik bij een oplegging onder 1 kN/m}
    clause: {en: Three-moment equation, nl: Drie-momentenvergelijking}
    symbol: K_1
    unit: kN*m2
    formula: if length_left + length_right == 0 then 0 else kink(sum(at_support(T_unit, T_unit) over part), M_unit)
    examples:
      - {given: {L: 4 m}, expect: 0.000 kN*m2, source: No cantilever turns with it}
words:
  support: {en: support, nl: oplegging}
