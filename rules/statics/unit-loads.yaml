# A beam on pinned supports under an even load: the effects of 1 kN/m on each field, and of 1 kN in the middle of
# each span and at each tip. Every pattern is a sum of these, so such a beam needs no list of loads.
scope: unit_load
uses: [member, statics, layout, loading, combined]
mechanics: true
axes:
  shape:
    title: {en: Unit load, nl: Eenheidslast}
    clause: &sum {en: Superposition, nl: Superpositie}
    members: [uniform load, point load]
functions:
  worst:
    title: {en: Largest effect over all patterns, nl: Grootste effect over alle belastingpatronen}
    clause: *sum
    symbol: E_max
    # The permanent load is g or g_low on all fields, p stands on any choice of them, and F on one.
    parameters: [E, g, g_low, p, F]
    formula: >-
      sum((if shape == "point load" then max(max(F * E over part), 0) / 1 kN
      else (max(g * sum(E over part), g_low * sum(E over part)) + p * sum(max(E, 0) over part)) / 1 kN/m) over shape)
  loaded:
    title: {en: Whether imposed load stands on a field for this effect, nl: Of er voor dit effect opgelegde belasting op een veld staat}
    clause: *sum
    parameters: [E, p, F]
    # The threshold keeps rounding errors out of the pattern.
    formula: >-
      any(E > 1e-9 * max(abs(E) over part)
      and (if shape == "point load" then F > 0 and F * E == max(F * E over part) else p > 0) over shape)
  moment_at:
    title: {en: Moment in each sense from a unit load, nl: Moment per buigingszin door een eenheidslast}
    clause: *sum
    symbol: M_1
    parameters: [x]
    unit: kNm
    formula: sign_of_sense * (M_free(clamp(x - x_part, 0, l_part)) + sum(M_s * unit_moment(x) over support))
  deflection_at:
    title: {en: Deflection in each sense from a unit load times EI, nl: Doorbuiging per richting door een eenheidslast maal EI}
    clause: *sum
    symbol: w_1
    parameters: [x]
    unit: kN*m3
    formula: sign_of_sense * (w_free(clamp(x - x_part, 0, l_part)) + joint_deflection(x, M_s, K_s))
  M_free:
    title: {en: Moment in a free field, nl: Moment in een los veld}
    clause: &free {en: Beam on two supports, nl: Ligger op twee steunpunten}
    symbol: M_0
    parameters: [t]
    unit: kNm
    formula: if shape == "point load" then 1 kN * point_moment(t, c, l_part) else 1 kN/m * uniform_moment(t, l_part)
  w_free:
    title: {en: Deflection of a free field times EI, nl: Doorbuiging van een los veld maal EI}
    clause: *free
    symbol: w_0
    parameters: [t]
    unit: kN*m3
    formula: >-
      (if shape == "point load" then 1 kN * point_deflection(t, c, l_part) else 1 kN/m * uniform_deflection(t, l_part))
      + shear_flexibility * M_free(t)
rules:
  overhangs:
    title: {en: Whether the loaded field is a cantilever, nl: Of het belaste veld uitkraagt}
    clause: &geometry {en: Geometry, nl: Geometrie}
    formula: position(part) == 0 or position(part) > span_count
  c:
    title: {en: Position of the point load within a field, nl: Plaats van de puntlast binnen een veld}
    clause: *geometry
    unit: m
    formula: if position(part) == 0 then 0 else if overhangs then l_part else l_part / 2
  x_c:
    title: {en: Position of the point load, nl: Plaats van de puntlast}
    clause: *geometry
    unit: m
    formula: x_part + c
  R_start:
    title: {en: Reaction at the start of a free field, nl: Oplegreactie aan het begin van een los veld}
    clause: *free
    symbol: R_0_l
    unit: kN
    formula: if shape == "point load" then 1 kN * (1 - c / l_part) else R_free_unit
  R_end:
    title: {en: Reaction at the end of a free field, nl: Oplegreactie aan het einde van een los veld}
    clause: *free
    symbol: R_0_r
    unit: kN
    formula: if shape == "point load" then 1 kN * c / l_part else R_free_unit
  T:
    title: {en: End rotation of a free field times EI, nl: Hoekverdraaiing van een los veld maal EI}
    clause: *free
    unit: kN*m2
    formula: if shape == "point load" then 1 kN * c * (l_part - c) / 4 else T_unit
  M_s:
    title: {en: Moment at a support from a unit load, nl: Steunpuntsmoment door een eenheidslast}
    clause: &three {en: Three-moment equation, nl: Drie-momentenvergelijking}
    unit: kNm
    formula: support_moments(R_start, R_end, T, T)
    examples:
      - {given: {span_count: 2, L: 4 m}, formula: 'min(M_s[shape = "point load"] over support, part)', expect: -0.375 kNm, source: 3 F L / 32}
  K_s:
    title: {en: Kink at a support from a unit load, nl: Knik bij een oplegging door een eenheidslast}
    clause: *three
    unit: kN*m2
    formula: kink(at_support(T, T), M_s)
  R_s:
    title: {en: Reaction from a unit load, nl: Oplegreactie door een eenheidslast}
    clause: &vertical {en: Vertical equilibrium, nl: Verticaal evenwicht}
    unit: kN
    formula: reactions(at_support(R_start, R_end), M_s)
  R_s_max:
    title: {en: "The same, with the point load over the support if that is worse", nl: "Hetzelfde, met de puntlast op de oplegging als dat ongunstiger is"}
    clause: *vertical
    unit: kN
    formula: if shape == "point load" and position(part) == min(position(support), span_count) then max(R_s, 1 kN) else R_s
  V_s:
    title: {en: Shear at each end of a field from a unit load, nl: Dwarskracht aan elk veldeinde door een eenheidslast}
    clause: *vertical
    unit: kN
    # It is largest at a field's start and smallest at its end. The point load may stand just beside a support.
    formula: >-
      if shape == "point load" and position(part) == position(field) then 1 kN
      else sign_of_sense * sum(M_s * unit_shear(x_field + l_field / 2) over support)
      + (if position(part) == position(field) then R_free_unit else 0)

  # What a support carries, as a length of the beam
  l_each:
    title: {en: Length carried of one field, nl: Gedragen lengte van één veld}
    clause: *vertical
    symbol: l_R
    unit: m
    formula: if is_simple then L / 2 else R_s[shape = "uniform load"] / 1 kN/m
  l_all:
    title: {en: Length carried with all fields loaded, nl: Gedragen lengte als alle velden belast zijn}
    clause: *sum
    symbol: l_R
    unit: m
    formula: sum(l_each over part)
    examples:
      - {given: {span_count: 2, L: 4 m}, formula: max(l_all over support), expect: 5.000 m, source: 10 L / 8}
  l_most:
    title: {en: Largest length carried, nl: Grootste gedragen lengte}
    clause: *sum
    symbol: l_R_max
    unit: m
    formula: sum(max(l_each, 0) over part)
    examples:
      - {given: {span_count: 2, L: 4 m}, formula: min(l_most over support), expect: 1.750 m, source: 7 L / 16}
  l_least:
    title: {en: Smallest length carried, nl: Kleinste gedragen lengte}
    clause: *sum
    symbol: l_R_min
    unit: m
    formula: l_all - l_most
words:
  uniform load: {en: uniform load, nl: verdeelde belasting}
  point load: {en: point load, nl: puntlast}
