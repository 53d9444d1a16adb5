# The shear that counts and the loads near a bearing, per fundamental combination.
scope: beam
uses: [common, section, member, loading, basis, combined, layout]
functions:
  reduced_shear:
    title: {en: Shear without the line loads near the supports, nl: Dwarskracht zonder de lijnlasten bij de opleggingen}
    clause: 6.1.7(3)
    symbol: V_red
    parameters: [x]
    unit: kN
    formula: >-
      shear(x, factor_design, g_d)
      - line_load_between(x, clamp(x, timber.l_red, L - timber.l_red), factor_design, g_d)
  q_at:
    title: {en: Design line load at a position, nl: Rekenwaarde van de lijnlast op een plaats}
    clause: {en: Superposition, nl: Superpositie}
    symbol: q
    parameters: [x]
    unit: kN/m
    formula: >-
      sum(q_d[loads = other_load] over other_load
      where x_start[loads = other_load] <= x and (x < x_end[loads = other_load] or x_end[loads = other_load] == layout.length))
  direct_shear:
    title: {en: Shear from the point loads near a support, nl: Dwarskracht door de puntlasten bij een oplegging}
    clause: 6.1.7(3)
    symbol: V_F
    parameters: [x]
    unit: kN
    formula: >-
      sum(F_d * statics.point_shear(x, x_F, L) over loads
      where F_d > 0 and (x < x_F <= l_direct or L - l_direct <= x_F <= x))
  far_share:
    title: {en: Part of the short line loads that goes to the far support, nl: Deel van de korte lijnlasten dat naar de verre oplegging gaat}
    clause: 6.1.7(3)
    symbol: V_far
    parameters: [x]
    unit: kN
    # As with a point load, only the part that goes to the near support may be deducted.
    formula: >-
      sum(q_d / (2 * L) * (
      (if x <= x_start < timber.l_red then min(x_end, timber.l_red)^2 - x_start^2 else 0)
      - (if L - timber.l_red < x_end <= x then min(L - x_start, timber.l_red)^2 - (L - x_end)^2 else 0))
      over loads where is_patch)
rules:
  l_direct:
    title: {en: Length whose point loads go straight to the support, nl: Lengte waarvan de puntlasten direct naar de oplegging gaan}
    clause: 6.1.7(3)
    unit: mm
    formula: min(timber.l_red, contact_length / 2 + timber.h_ef)
  is_reduced:
    title: {en: Whether load near the supports is deducted, nl: Of belasting bij de opleggingen wordt afgetrokken}
    clause: 6.1.7(3)
    mechanics: true
    formula: >-
      timber.shear_reduction and load_level == "top" and not (is_biaxial or fixed_left or fixed_right)
      and (is_simple or timber.line_load_reduction) and all(R_d_min >= 0 over support)
  V_reduced:
    title: {en: Largest shear force without the loads near the supports, nl: Grootste dwarskracht zonder de lasten bij de opleggingen}
    clause: 6.1.7(3)
    symbol: V_red
    unit: kN
    formula: >-
      maximum(abs((if not timber.line_load_reduction then shear(x, factor_design, g_d)
      else if has_patches then reduced_shear(x) + far_share(x) else reduced_shear(x)) - (if has_points then direct_shear(x) else 0))
      for x from 0 to L breaks x_start, x_end, x_F, timber.l_red, L - timber.l_red)
  V_between:
    title: {en: Largest shear force away from the supports, nl: Grootste dwarskracht buiten de opleggingen}
    clause: 6.1.7(3)
    symbol: V_red
    unit: kN
    formula: >-
      max(maximum(worst_shear(x) for x from x_field + (if position(field) == 0 then 0 else l_skipped)
      to x_field + l_field - (if position(field) > span_count then 0 else l_skipped) breaks x_start, x_end, x_point) over field, sense)
  l_skipped:
    title: {en: Length beside a support whose load is deducted, nl: Lengte naast een oplegging waarvan de belasting wordt afgetrokken}
    clause: 6.1.7(3)
    symbol: l_red
    mechanics: true
    unit: mm
    formula: min(l_direct, l_field / 2, (if given(inner_bearing_length) then inner_bearing_length / 2 + depth else L))
  V_Ed:
    title: {en: Design shear force, nl: Rekenwaarde van de dwarskracht}
    clause: 6.1.7
    unit: kN
    formula: >-
      if not is_reduced then V_max else if not is_simple then V_between
      else if is_selective then max(V_reduced, V_between) else V_reduced
    warnings:
      - when: timber.shear_reduction and (is_biaxial or fixed_left or fixed_right or not (is_simple or timber.line_load_reduction))
        text:
          en: The shear is not reduced under sideways load, beside a fixed end, or in a continuous beam where line load may not be deducted.
          nl: De dwarskracht is niet gereduceerd bij zijdelingse belasting, naast een inklemming, of in een doorgaande ligger waar lijnlast niet mag worden afgetrokken.
      - when: timber.shear_reduction and load_level != "top"
        text:
          en: The shear is not reduced, because the clause is written for loads on the top.
          nl: De dwarskracht is niet gereduceerd, omdat het artikel voor belasting bovenop geldt.
    corrections:
      - since: 0.2.0
        reason:
          en: Point loads near a support are deducted. Line load is not where the annex forbids it, and nothing is for loads at the centre
          nl: Puntlasten bij een oplegging worden afgetrokken. Lijnlast niet waar de bijlage dat verbiedt, en niets bij belasting in het midden

  # Bearing
  F_d:
    title: {en: Design point load, nl: Rekenwaarde van een puntlast}
    clause: EN 1990, 6.4.3.2
    unit: kN
    formula: sum(factor_design * F_k over actions)
  q_d:
    title: {en: Design line load, nl: Rekenwaarde van een lijnlast}
    clause: EN 1990, 6.4.3.2
    unit: kN/m
    formula: sum(factor_design * (q_k + slope_k * (x_end - x_start) / 2) over actions)
  l_patch:
    title: {en: Longest line load that counts as concentrated, nl: Langste lijnlast die als geconcentreerd geldt}
    clause: {en: "Our reading of 6.1.5(4)", nl: "Onze lezing van 6.1.5(4)"}
    unit: mm
    formula: 2 * depth + contact_length
  is_patch:
    title: {en: Whether a line load is concentrated, nl: Of een lijnlast geconcentreerd is}
    clause: {en: "Our reading of 6.1.5(4)", nl: "Onze lezing van 6.1.5(4)"}
    # Short, and heavier than the load beside it: the pieces of one long load are not.
    formula: >-
      x_end - x_start <= l_patch and q_d > 0 and q_at((x_start + x_end) / 2)
      > min(q_at(max(x_start - l_patch / 2, 0)), q_at(min(x_end + l_patch / 2, layout.length)))
  has_patches:
    title: {en: Whether a line load is short enough to be concentrated, nl: Of een lijnlast kort genoeg is om geconcentreerd te zijn}
    clause: {en: "Our reading of 6.1.5(4)", nl: "Onze lezing van 6.1.5(4)"}
    mechanics: true
    formula: any(x_end - x_start <= l_patch over loads)
  to_point_load:
    title: {en: Distance from a support to the nearest concentrated load, nl: Afstand van een oplegging tot de eerste geconcentreerde last}
    clause: 6.1.5(1)
    symbol: l_F
    unit: mm
    formula: >-
      min((if is_patch then abs(clamp(x_support, x_start, x_end) - x_support)
      else if F_d == 0 then L else if roams then 0 else abs(x_F - x_support) - l_load / 2) over loads)
    corrections:
      - since: 0.2.0
        reason:
          en: A short line load near a support counts as a point load does
          nl: Een korte lijnlast bij een oplegging telt zoals een puntlast
  l_1:
    title: {en: Clear distance to the next point load or bearing, nl: Vrije afstand tot de volgende puntlast of oplegging}
    clause: 6.1.5(1)
    unit: mm
    formula: clamp(to_point_load - contact_length / 2, 0, L - contact_length)
