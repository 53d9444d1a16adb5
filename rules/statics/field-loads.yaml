# Each field as a beam on two supports of its own, under those loads of one action that stand on it.
# continuity.yaml then joins the fields. Within a field, t counts from its start.
scope: loading
uses: [member, statics, layout]
mechanics: true
rules:
  has_slopes:
    title: {en: Whether a line load is trapezoidal, nl: Of een lijnlast trapeziumvormig is}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    formula: any(given(loads.q_end) over loads)
  has_points:
    title: {en: Whether there is a point load, nl: Of er een puntlast is}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    formula: any(loads.F != 0 over loads)
  has_couples:
    title: {en: Whether a moment is applied, nl: Of er een koppel aangrijpt}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    formula: any(given(loads.M) over loads)
  t_start:
    title: {en: Start of a line load within a field, nl: Begin van een lijnlast binnen een veld}
    clause: {en: Geometry, nl: Geometrie}
    symbol: a
    unit: m
    formula: if is_simple then x_start else clamp(x_start - x_part, 0, l_part)
  t_end:
    title: {en: End of a line load within a field, nl: Einde van een lijnlast binnen een veld}
    clause: {en: Geometry, nl: Geometrie}
    symbol: b
    unit: m
    formula: if is_simple then x_end else clamp(x_end - x_part, 0, l_part)
  t_F:
    title: {en: Position of a point load within a field, nl: Plaats van een puntlast binnen een veld}
    clause: {en: Geometry, nl: Geometrie}
    symbol: c
    unit: m
    # A load that may stand anywhere is tried in the middle of each span and at the tip of each cantilever.
    formula: >-
      if is_simple then x_F else if not roams then clamp(x_F - x_part, 0, l_part)
      else if position(part) == 0 then 0 else if position(part) > span_count then l_part else l_part / 2
  stands_on:
    title: {en: Whether a point load stands on a field, nl: Of een puntlast op een veld staat}
    clause: {en: Geometry, nl: Geometrie}
    formula: is_simple or roams or lies_in(x_F, x_part, l_part)
  q_part:
    title: {en: Line load at its start within a field, nl: Lijnlast aan haar begin binnen een veld}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    symbol: q
    unit: kN/m
    formula: if has_slopes then q_k + slope_k * (x_part + t_start - x_start) else q_k
  F_part:
    title: {en: Point load on a field, nl: Puntlast op een veld}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    symbol: F
    unit: kN
    formula: if stands_on then F_k else 0
  M_part:
    title: {en: Applied moment on a field, nl: Koppel op een veld}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    symbol: M
    unit: kNm
    formula: if stands_on then M_k else 0
  R_free_left:
    title: {en: Reaction at the start of a free field, nl: Oplegreactie aan het begin van een los veld}
    clause: {en: Equilibrium of moments, nl: Momentenevenwicht}
    symbol: R_0_l
    unit: kN
    formula: >-
      sum(q_part * line_reaction(t_start, t_end, l_part) + F_part * (1 - t_F / l_part)
      + (if has_slopes then slope_k * ramp_reaction(t_start, t_end, l_part) else 0)
      - (if has_couples then M_part / l_part else 0) over loads)
  R_free_right:
    title: {en: Reaction at the end of a free field, nl: Oplegreactie aan het einde van een los veld}
    clause: {en: Equilibrium of moments, nl: Momentenevenwicht}
    symbol: R_0_r
    unit: kN
    formula: >-
      sum(q_part * line_reaction(l_part - t_end, l_part - t_start, l_part) + F_part * t_F / l_part
      + (if has_slopes then slope_k * ((t_end - t_start)^2 / 2 - ramp_reaction(t_start, t_end, l_part)) else 0)
      + (if has_couples then M_part / l_part else 0) over loads)
  T_left:
    title: {en: Rotation at the start of a free field times EI, nl: Hoekverdraaiing aan het begin van een los veld maal EI}
    clause: {en: Macaulay's method, nl: Methode van Macaulay}
    symbol: T_l
    unit: kN*m2
    formula: end_rotation(q_part, slope_k, t_start, t_end, F_part, M_part, t_F)
  T_right:
    title: {en: Rotation at the end of a free field times EI, nl: Hoekverdraaiing aan het einde van een los veld maal EI}
    clause: {en: The same field in a mirror, nl: Hetzelfde veld gespiegeld}
    symbol: T_r
    unit: kN*m2
    formula: >-
      end_rotation(q_part + slope_k * (t_end - t_start), -slope_k, l_part - t_end, l_part - t_start,
      F_part, -M_part, l_part - t_F)
functions:
  end_rotation:
    title: {en: Rotation at the start of a free field times EI, nl: Hoekverdraaiing aan het begin van een los veld maal EI}
    clause: {en: Macaulay's method, nl: Methode van Macaulay}
    symbol: T
    parameters: [q, k, a, b, F, M, c]
    unit: kN*m2
    formula: >-
      sum(q * line_integral(l_part, a, b, l_part) + F * c * (l_part - c) * (2 * l_part - c) / 6
      + (if has_slopes then k * ramp_integral(l_part, a, b, l_part) else 0)
      + (if has_couples then M * (couple_integral(l_part, c, l_part) + shear_flexibility) else 0) over loads) / l_part
  within:
    title: {en: Position within a field, nl: Plaats binnen een veld}
    clause: {en: Geometry, nl: Geometrie}
    symbol: t
    parameters: [x]
    unit: m
    # Outside a field this is one of its ends, where its own moment and deflection are zero.
    formula: if is_simple then x else clamp(x - x_part, 0, l_part)
  free_shear:
    title: {en: Shear in a free field, nl: Dwarskracht in een los veld}
    clause: {en: Superposition, nl: Superpositie}
    symbol: V_0
    parameters: [t]
    unit: kN
    formula: >-
      sum(q_part * line_shear(t, t_start, t_end, l_part) over loads)
      + (if has_points then sum(F_part * point_shear(t, t_F, l_part) over loads) else 0)
      + (if has_slopes then sum(slope_k * ramp_shear(t, t_start, t_end, l_part) over loads) else 0)
      - (if has_couples then sum(M_part over loads) / l_part else 0)
  free_moment:
    title: {en: Moment from the forces on a free field, nl: Moment door de krachten op een los veld}
    clause: {en: Superposition, nl: Superpositie}
    symbol: M_0
    parameters: [t]
    unit: kNm
    formula: >-
      sum(q_part * line_moment(t, t_start, t_end, l_part) over loads)
      + (if has_points then sum(F_part * point_moment(t, t_F, l_part) over loads) else 0)
      + (if has_slopes then sum(slope_k * ramp_moment(t, t_start, t_end, l_part) over loads) else 0)
  free_deflection:
    title: {en: Deflection of a free field times EI, nl: Doorbuiging van een los veld maal EI}
    clause: {en: Superposition, nl: Superpositie}
    symbol: w_0
    parameters: [t]
    unit: kN*m3
    formula: >-
      sum(q_part * line_deflection(t, t_start, t_end, l_part) over loads)
      + (if has_points then sum(F_part * point_deflection(t, t_F, l_part) over loads) else 0)
      + (if has_slopes then sum(slope_k * ramp_deflection(t, t_start, t_end, l_part) over loads) else 0)
      + (if has_couples then sum(M_part * couple_deflection(t, t_F, l_part) over loads) else 0)
