# There are no combinations: each variable action counts in full wherever it makes matters worse.
scope: tgb_beam
uses: [tgb, common, section, loading, statics, layout]
covers:
  timber-beam:
    supply:
      member.density: rho_mean
      loading.psi_0: psi_total
      loading.q_factor: "1"
      loading.any_beam: true
      member.E: tgb.E
      tgb.l_checked: l_limit
      tgb.on_cantilever: is_cantilever
      tgb.M: M_q
      tgb.f_p: largest_deflection(0, 1)
      tgb.f_q: largest_deflection(1, 1)
      tgb.axially_loaded: any(loads.N != 0 over loads)
      tgb.notched: beam.notch_depth > 0
    checks: [bending, deflection_imposed]
    governing:
      bending: [pattern_M]
    valid:
      - require: not is_biaxial
        because:
          en: These rules cover bending about one axis
          nl: Deze regels dekken buiging om één as
    figures: [tgb_beam.moments]
    not_checked:
      - text: {en: shear, nl: afschuiving}
      - text: {en: bearing, nl: oplegdruk}
      - text: {en: creep, nl: kruip}
      - text: {en: fire, nl: brand}
      - text: {en: connections, nl: verbindingen}
      - text: {en: notches and holes, nl: kepen en sparingen}
      - when: beam.bracing != "top" or not is_plain or any(loads.q < 0 or loads.F < 0 over loads)
        text: {en: lateral buckling, nl: kip}
      - when: any(loads.F != 0 or given(loads.to) over loads)
        text: {en: crushing under concentrated loads, nl: druk loodrecht op de vezel onder geconcentreerde lasten}
      - when: fixed_left or fixed_right
        text: {en: the fixed end and its stiffness, nl: de inklemming en haar stijfheid}
      - when: axially_loaded
        text: {en: axial load, nl: normaalkracht}
      - when: R_uplift > 0
        text: {en: anchoring against uplift, nl: verankering tegen opwaaien}
    results:
      R_left: R_left
      R_right: R_right
      R_self_weight: {value: R_self_weight, when: is_simple}
      R_uplift: {value: R_uplift, when: R_uplift > 0}
      M_Ed: {value: M_q, at: bending}
      x_M: {value: x_M, at: bending}
      M_sagging: M_sagging
      M_hogging: M_hogging
      V_max: V_max
      R_max: R_max
      sigma_m_d: {value: sigma_q, at: bending}
      f_m_d: sigma_bar
      u_permanent: f_g
      u_imposed: f_p
      u_total: f_q
inputs:
  momentary_factor:
    title: {en: Factor with which the totals were formed, nl: Momentaanfactor waarmee de totalen zijn bepaald}
    clause: NEN-EN 1990, A1.2.2
    help:
      en: Only for loads given as totals, to recover the full floor loads from them
      nl: Alleen voor als totalen opgegeven lasten, om er de volle vloerbelasting uit terug te rekenen
    symbol: psi_0
    range: 0 < x < 1
    default: 0.4
    assumption:
      en: These rules reduce no load, so the totals are turned back into full loads with momentary_factor (0.4 for Dutch dwellings).
      nl: Deze regels reduceren geen belasting, dus de totalen zijn met momentary_factor (0,4 voor woningen) teruggerekend naar volle lasten.
functions:
  worst:
    title: {en: Largest effect in either sense, nl: Grootste effect in een van beide richtingen}
    clause: {en: Superposition, nl: Superpositie}
    parameters: [of_action, of_self_weight]
    formula: max(towards(of_action, of_self_weight), towards(-of_action, -of_self_weight))
  action_moment:
    title: {en: Moment from one action, nl: Moment door één belasting}
    clause: {en: Superposition, nl: Superpositie}
    symbol: M_i
    parameters: [x]
    unit: kgf*cm
    formula: >-
      if is_plain then sum(q_k * line_moment(x, x_start, x_end, l_0) + F_k * point_moment(x, x_F, l_0) over loads)
      else loading.action_moment(x)
  action_deflection:
    title: {en: Deflection from one action, nl: Doorbuiging door één belasting}
    clause: {en: Superposition, nl: Superpositie}
    symbol: f_i
    parameters: [x]
    unit: cm
    formula: >-
      (if is_plain then sum(q_k * line_deflection(x, x_start, x_end, l_0) + F_k * point_deflection(x, x_F, l_0) over loads)
      else loading.action_deflection(x) * member.EI) / EI
  worst_moment:
    title: {en: Moment from the total load, nl: Moment door de totale belasting}
    clause: {en: Superposition, nl: Superpositie}
    symbol: M
    parameters: [x]
    unit: kgf*cm
    formula: worst(action_moment(x), weight_moment(x))
  largest_deflection:
    title:
      en: Largest deflection from k_g times the permanent and k_p times the imposed load
      nl: Grootste doorbuiging door k_g maal de permanente en k_p maal de nuttige belasting
    clause: {en: Beam theory, nl: Liggertheorie}
    symbol: f_max
    parameters: [k_g, k_p]
    unit: cm
    formula: >-
      maximum(worst((if permanent then k_g else k_p) * action_deflection(x),
      k_g * (if is_plain then member.self_weight * uniform_deflection(x, l_0) else own_deflection(x, member.self_weight) * member.EI) / EI)
      for x from x_field to x_last breaks beam.x_point)
rules:
  psi_total:
    title: {en: Factor on an action within a total, nl: Factor op een belasting binnen een totaal}
    clause: NEN-EN 1990, A1.2.2
    symbol: psi_0
    formula: if actions.kind in ["H", "snow", "wind"] then 0 else momentary_factor
  M_action:
    title: {en: Moment from one action at x_M, nl: Moment door één belasting bij x_M}
    clause: {en: Beam theory, nl: Liggertheorie}
    symbol: M_i
    unit: kgf*cm
    formula: action_moment(x_M)
  M_self_weight:
    title: {en: Moment from the self-weight at x_M, nl: Moment door het eigen gewicht bij x_M}
    clause: {en: Beam theory, nl: Liggertheorie}
    symbol: M_g
    unit: kgf*cm
    formula: weight_moment(x_M)
  M_q:
    title: {en: Largest moment from the total load, nl: Grootste moment door de totale belasting}
    clause: {en: Beam theory, nl: Liggertheorie}
    unit: kgf*cm
    formula: worst(M_action, M_self_weight)
    assumption:
      en: Every variable action, snow and wind too, counts in full as imposed load p, except where it relieves the beam.
      nl: Elke veranderlijke belasting, ook sneeuw en wind, telt volledig als nuttige belasting p, behalve waar zij de ligger ontlast.
    warnings:
      - when: beam.bracing != "top"
        text:
          en: The top edge is not held, and these rules do not check lateral buckling.
          nl: De bovenrand is niet gesteund, en deze regels toetsen niet op kip.
    examples:
      - calculation: timber-beam
        given:
          span: 4 m
          member.self_weight: 10 kgf/m
          actions: [{name: dead, kind: permanent}, {name: floor, kind: A}, {name: gust, kind: wind}]
          loads: [{action: dead, q: 90 kgf/m}, {action: floor, F: 300 kgf, at: 2 m}, {action: gust, q: -50 kgf/m}]
        expect: 50000 kgf*cm
        source: 100 x 4^2 / 8 + 300 x 4 / 4 kgf m, without the wind
      - calculation: timber-beam
        given:
          span: 4 m
          member.self_weight: 0 kgf/m
          actions: [{name: roof, kind: H}, {name: floors, kind: A}]
          loads: [{action: roof, others: floors, q: 140 kgf/m, q_momentary: 40 kgf/m}]
        expect: 40000 kgf*cm
        source: The totals of 100 kgf/m on the roof and 100 kgf/m on the floors
  x_M:
    title: {en: Position of the largest moment, nl: Plaats van het grootste moment}
    clause: {en: Beam theory, nl: Liggertheorie}
    unit: cm
    formula: argmax(worst_moment(x) for x from x_field to x_last breaks x_start, x_end, beam.x_point)
  f_g:
    title: {en: Deflection from the permanent load, nl: Doorbuiging door de permanente belasting}
    clause: {en: Beam theory, nl: Liggertheorie}
    unit: cm
    formula: largest_deflection(1, 0)
    examples:
      - calculation: timber-beam
        given:
          span: 4 m
          width: 6 cm
          depth: 20 cm
          member.self_weight: 10 kgf/m
          actions: [{name: dead, kind: permanent}, {name: floor, kind: A}]
          loads: [{action: dead, q: 110 kgf/m}, {action: floor, F: 300 kgf, at: 2 m}]
        expect: 1.0000 cm
        source: 5 g l^4 / (384 EI)
  R_left:
    title: {en: Reaction at the left, nl: Oplegreactie links}
    clause: {en: Beam theory, nl: Liggertheorie}
    unit: kgf
    formula: loading.R_left
  R_right:
    title: {en: Reaction at the right, nl: Oplegreactie rechts}
    clause: {en: Beam theory, nl: Liggertheorie}
    unit: kgf
    formula: loading.R_right
  R_self_weight:
    title: {en: Reaction from the self-weight, nl: Oplegreactie door het eigen gewicht}
    clause: {en: Beam theory, nl: Liggertheorie}
    symbol: R_g
    unit: kgf
    formula: beam.R_self_weight
  R_action:
    title: {en: Reaction from one action, nl: Oplegreactie door één belasting}
    clause: {en: Beam theory, nl: Liggertheorie}
    symbol: R_i
    unit: kgf
    formula: if support == "left" then R_left else R_right
  R_least:
    title: {en: Smallest reaction, nl: Kleinste oplegreactie}
    clause: {en: Superposition, nl: Superpositie}
    symbol: R_min
    unit: kgf
    formula: >-
      if is_simple then -towards(-(if is_roaming then R_part else R_action), -R_self_weight) else -towards(-R_part, -R_own)
  R_uplift:
    title: {en: Force with which a support must hold the beam down, nl: Kracht waarmee een oplegging de ligger moet verankeren}
    clause: {en: Beam theory, nl: Liggertheorie}
    symbol: R_up
    unit: kgf
    formula: max(max(-R_least, 0) over support)
    warnings:
      - when: R_uplift > 0
        text:
          en: The beam lifts off a support. R_uplift holds no margin of safety, and the anchor is not checked here.
          nl: De ligger komt van een oplegging los. R_uplift bevat geen veiligheidsmarge, en de verankering is hier niet getoetst.
    examples:
      - calculation: timber-beam
        given:
          span: 4 m
          member.self_weight: 0 kgf/m
          actions: [{name: dead, kind: permanent}, {name: gust, kind: wind}]
          loads: [{action: dead, q: 20 kgf/m}, {action: gust, F: -200 kgf, at: 3 m}]
        expect: 110.0 kgf
figures:
  moments:
    title:
      en: Largest moment in either sense, from the total load
      nl: Grootste moment in een van beide richtingen, door de totale belasting
    along: {name: x, title: {en: Position, nl: Plaats}, unit: m, from: 0 m, to: layout.length, breaks: [beam.x_point, x_support]}
    panels:
      - {title: {en: Moment, nl: Moment}, unit: kgf*cm, downward: true, curves: [{value: worst_moment(x), filled: true}]}
