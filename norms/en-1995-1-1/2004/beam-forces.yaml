# The forces in a beam, per fundamental combination.
scope: beam
uses: [common, section, member, loading, basis, combined]
functions:
  reduced_shear:
    title: {en: Shear without the line loads near the supports, nl: Dwarskracht zonder de lijnlasten bij de opleggingen}
    clause: 6.1.7(3)
    symbol: V_red
    parameters: [x]
    unit: kN
    formula: >-
      shear(x, factor_design, g_d)
      - line_load_between(x, clamp(x, timber.l_red, span - timber.l_red), factor_design, g_d)
  q_at:
    title: {en: Design line load at a position, nl: Rekenwaarde van de lijnlast op een plaats}
    clause: {en: Superposition, nl: Superpositie}
    symbol: q
    parameters: [x]
    unit: kN/m
    formula: >-
      sum(q_d[loads = other_load] over other_load
      where x_start[loads = other_load] <= x and (x < x_end[loads = other_load] or x_end[loads = other_load] == span))
  direct_shear:
    title: {en: Shear from the point loads near a support, nl: Dwarskracht door de puntlasten bij een oplegging}
    clause: 6.1.7(3)
    symbol: V_F
    parameters: [x]
    unit: kN
    formula: >-
      sum(F_d * statics.point_shear(x, x_F, span) over loads
      where F_d > 0 and (x < x_F <= l_direct or span - l_direct <= x_F <= x))
  far_share:
    title: {en: Part of the short line loads that goes to the far support, nl: Deel van de korte lijnlasten dat naar de verre oplegging gaat}
    clause: 6.1.7(3)
    symbol: V_far
    parameters: [x]
    unit: kN
    # As with a point load, only the part that goes to the near support may be deducted.
    formula: >-
      sum(q_d / (2 * span) * (
      (if x <= x_start < timber.l_red then min(x_end, timber.l_red)^2 - x_start^2 else 0)
      - (if span - timber.l_red < x_end <= x then min(span - x_start, timber.l_red)^2 - (span - x_end)^2 else 0))
      over loads where is_patch)
rules:
  M_peak:
    title: {en: Largest moment in each sense, nl: Grootste moment per buigingszin}
    clause: {en: Beam on two supports, nl: Ligger op twee steunpunten}
    symbol: M_max
    unit: kNm
    formula: >-
      maximum((if sense == "sagging" then 1 else -1) * moment(x, factor_design, g_d)
      for x from 0 to span breaks x_start, x_end, x_F)
  M_Ed:
    title: {en: Design moment, nl: Rekenwaarde van het moment}
    clause: {en: Beam on two supports, nl: Ligger op twee steunpunten}
    unit: kNm
    formula: max(M_peak over sense)
  x_M:
    title: {en: Position of the largest moment, nl: Plaats van het grootste moment}
    clause: {en: Beam on two supports, nl: Ligger op twee steunpunten}
    unit: m
    formula: argmax(abs(moment(x, factor_design, g_d)) for x from 0 to span breaks x_start, x_end, x_F)
  V_max:
    title: {en: Largest shear force, nl: Grootste dwarskracht}
    clause: {en: Beam on two supports, nl: Ligger op twee steunpunten}
    unit: kN
    formula: maximum(abs(shear(x, factor_design, g_d)) for x from 0 to span breaks x_start, x_end, x_F)
  x_V:
    title: {en: Position of the largest shear force, nl: Plaats van de grootste dwarskracht}
    clause: {en: Beam on two supports, nl: Ligger op twee steunpunten}
    unit: m
    formula: argmax(abs(shear(x, factor_design, g_d)) for x from 0 to span breaks x_start, x_end, x_F)
  V_end:
    title: {en: Larger shear force at an end, nl: Grootste dwarskracht aan een uiteinde}
    clause: {en: Beam on two supports, nl: Ligger op twee steunpunten}
    unit: kN
    formula: max(abs(shear(0 m, factor_design, g_d)), abs(shear(span, factor_design, g_d)))
  l_direct:
    title: {en: Length whose point loads go straight to the support, nl: Lengte waarvan de puntlasten direct naar de oplegging gaan}
    clause: 6.1.7(3)
    unit: mm
    formula: min(timber.l_red, contact_length / 2 + timber.h_ef)
  V_Ed:
    title: {en: Design shear force, nl: Rekenwaarde van de dwarskracht}
    clause: 6.1.7
    unit: kN
    formula: >-
      if timber.shear_reduction and load_level == "top" and all(R_d >= 0 over support)
      then maximum(abs((if timber.line_load_reduction then reduced_shear(x) + far_share(x) else shear(x, factor_design, g_d))
      - direct_shear(x)) for x from 0 to span breaks x_start, x_end, x_F, timber.l_red, span - timber.l_red)
      else V_max
    warnings:
      - when: timber.shear_reduction and load_level != "top"
        text:
          en: The shear is not reduced, because the clause is written for loads on the top.
          nl: De dwarskracht is niet gereduceerd, omdat het artikel voor belasting bovenop geldt.
    corrections:
      - since: 0.2.0
        reason:
          en: Point loads near a support are deducted. Line load is not where the annex forbids it, and nothing is for loads at the centre
          nl: Puntlasten bij een oplegging worden afgetrokken. Lijnlast niet waar de bijlage dat verbiedt, en niets bij belasting in het midden
  R_d:
    title: {en: Design reaction, nl: Rekenwaarde van de oplegreactie}
    clause: {en: Beam on two supports, nl: Ligger op twee steunpunten}
    unit: kN
    formula: reaction(factor_design, g_d)
  R_Ed:
    title: {en: Larger design reaction, nl: Grootste rekenwaarde van de oplegreactie}
    clause: {en: Beam on two supports, nl: Ligger op twee steunpunten}
    unit: kN
    formula: max(R_d over support)
  R_EQU:
    title: {en: Reaction for static equilibrium, nl: Oplegreactie voor statisch evenwicht}
    clause: EN 1990, 6.4.2
    unit: kN
    formula: reaction(factor_equilibrium, gamma_G_inf_EQU * self_weight)
  R_uplift:
    title: {en: Force with which a support must hold the beam down, nl: Kracht waarmee een oplegging de ligger moet verankeren}
    clause: EN 1990, 6.4.2, 6.4.3.2
    symbol: R_up
    unit: kN
    formula: max(max(-R_d, -R_EQU, 0) over equation, combination, own_weight, support)
    warnings:
      - when: R_uplift > 0
        text:
          en: The beam lifts off a support. Anchor it for R_uplift; the anchor is not checked here.
          nl: De ligger komt van een oplegging los. Veranker hem op R_uplift; de verankering is hier niet getoetst.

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
    formula: sum(factor_design * q_k over actions)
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
      q_d > 0 and x_end - x_start <= l_patch and q_at((x_start + x_end) / 2)
      > min(q_at(max(x_start - l_patch / 2, 0)), q_at(min(x_end + l_patch / 2, span)))
  to_point_load:
    title: {en: Distance from a support to the nearest concentrated load, nl: Afstand van een oplegging tot de eerste geconcentreerde last}
    clause: 6.1.5(1)
    symbol: l_F
    unit: mm
    formula: >-
      min((if is_patch then min(from_support(x_start), from_support(x_end))
      else if F_d == 0 then span else from_support(x_F) - l_load / 2) over loads)
    corrections:
      - since: 0.2.0
        reason:
          en: A short line load near a support counts as a point load does
          nl: Een korte lijnlast bij een oplegging telt zoals een puntlast
  l_1:
    title: {en: Clear distance to the next point load or bearing, nl: Vrije afstand tot de volgende puntlast of oplegging}
    clause: 6.1.5(1)
    unit: mm
    formula: clamp(to_point_load - contact_length / 2, 0, span - contact_length)
