# The effects of the loads at a distance x from the left end. Each action counts `factor` times,
# and g is a further vertical line load over the whole length: the self-weight with its own factor.
scope: loading
uses: [member, statics, layout]
mechanics: true
needs:
  shear_flexibility:
    title: {en: Bending stiffness over shear stiffness, nl: Buigstijfheid gedeeld door afschuifstijfheid}
    clause: {en: Zero leaves shear deformation out, nl: Bij nul telt afschuifvervorming niet mee}
    symbol: s_V
    unit: m2
    default: 0 m2
rules:
  R_left:
    title: {en: Characteristic reaction at the left, nl: Karakteristieke oplegreactie links}
    clause: {en: Equilibrium of moments, nl: Momentenevenwicht}
    mechanics: false
    unit: kN
    formula: >-
      if is_simple and not is_roaming then sum(R_free_left over part)
      else sum(R_placed over support where support == "left")
  R_right:
    title: {en: Characteristic reaction at the right, nl: Karakteristieke oplegreactie rechts}
    clause: {en: Equilibrium of moments, nl: Momentenevenwicht}
    mechanics: false
    unit: kN
    formula: >-
      if is_simple and not is_roaming then sum(R_free_right over part)
      else sum(R_placed over support where support == "right")
  R_placed:
    title: {en: Reaction from an action on all fields, nl: Oplegreactie door een belasting op alle velden}
    clause: {en: Superposition, nl: Superpositie}
    symbol: R
    unit: kN
    formula: if is_roaming then F_roaming else sum(R_part over part)
  R_k:
    title: {en: Characteristic reaction, nl: Karakteristieke oplegreactie}
    clause: {en: Superposition, nl: Superpositie}
    mechanics: false
    unit: kN
    formula: if support == "left" then R_left else if support == "right" then R_right else R_placed
  l_carried:
    title: {en: Length of beam whose weight a support carries, nl: Liggerlengte waarvan een oplegging het gewicht draagt}
    clause: {en: Vertical equilibrium, nl: Verticaal evenwicht}
    symbol: l_g
    unit: m
    formula: if is_simple then L / 2 else sum(R_part_unit over part) / 1 kN/m
  R_own:
    title: {en: Reaction from the self-weight, nl: Oplegreactie door het eigen gewicht}
    clause: {en: Vertical equilibrium, nl: Verticaal evenwicht}
    symbol: R_g
    mechanics: false
    unit: kN
    formula: upright(self_weight) * l_carried
functions:
  # Of one action on one field
  action_shear:
    title: {en: Shear from an action, nl: Dwarskracht door een belasting}
    clause: {en: Superposition, nl: Superpositie}
    symbol: V_i
    parameters: [x]
    unit: kN
    formula: >-
      if is_simple then free_shear(x)
      else (if lies_in(x, x_part, l_part) then free_shear(within(x)) else 0) + sum(M_support * unit_shear(x) over support)
  action_moment:
    title: {en: Moment from an action, nl: Moment door een belasting}
    clause: {en: Superposition, nl: Superpositie}
    symbol: M_i
    parameters: [x]
    unit: kNm
    formula: >-
      free_moment(within(x))
      + (if has_couples and lies_in(x, x_part, l_part) then sum(M_part * couple_moment(within(x), t_F, l_part) over loads) else 0)
      + (if is_simple then 0 else sum(M_support * unit_moment(x) over support))
  action_deflection:
    title: {en: Deflection by bending from an action, nl: Doorbuiging door buiging door een belasting}
    clause: {en: Superposition, nl: Superpositie}
    symbol: w_i
    parameters: [x]
    unit: mm
    formula: (free_deflection(within(x)) + (if is_simple then 0 else joint_deflection(x, M_support, K_support))) / EI
  action_shear_deflection:
    title: {en: Deflection by shear from an action, nl: Doorbuiging door afschuiving door een belasting}
    clause: {en: Timoshenko beam, nl: Timoshenko-ligger}
    symbol: w_V_i
    parameters: [x]
    unit: mm
    formula: free_moment(within(x)) * shear_flexibility / EI
  # Of the self-weight
  own_shear:
    title: {en: Shear from the self-weight, nl: Dwarskracht door het eigen gewicht}
    clause: {en: Superposition, nl: Superpositie}
    symbol: V_g
    parameters: [x, g]
    unit: kN
    formula: >-
      if g == 0 then 0 else upright(g) * (if is_simple then L / 2 - x
      else sum(l_part / 2 - within(x) over part where lies_in(x, x_part, l_part)) + sum(M_unit * unit_shear(x) over support) / 1 kN/m)
  own_moment:
    title: {en: Moment from the self-weight, nl: Moment door het eigen gewicht}
    clause: {en: Superposition, nl: Superpositie}
    symbol: M_g
    parameters: [x, g]
    unit: kNm
    formula: >-
      if g == 0 then 0 else upright(g) * (if is_simple then uniform_moment(x, L)
      else sum(uniform_moment(within(x), l_part) over part) + sum(M_unit * unit_moment(x) over support) / 1 kN/m)
  own_deflection:
    title: {en: Deflection by bending from the self-weight, nl: Doorbuiging door buiging door het eigen gewicht}
    clause: {en: Superposition, nl: Superpositie}
    symbol: w_g
    parameters: [x, g]
    unit: mm
    formula: >-
      if g == 0 then 0 else upright(g) / EI * (if is_simple then uniform_deflection(x, L)
      else sum(uniform_deflection(within(x), l_part) over part) + joint_deflection(x, M_unit, K_unit) / 1 kN/m)
  own_shear_deflection:
    title: {en: Deflection by shear from the self-weight, nl: Doorbuiging door afschuiving door het eigen gewicht}
    clause: {en: Timoshenko beam, nl: Timoshenko-ligger}
    symbol: w_V_g
    parameters: [x, g]
    unit: mm
    formula: upright(g) * sum(uniform_moment(within(x), l_part) over part) * shear_flexibility / EI
  # Of all actions, each on all fields
  reaction:
    title: {en: Reaction, nl: Oplegreactie}
    clause: {en: Superposition, nl: Superpositie}
    symbol: R
    parameters: [factor, g]
    unit: kN
    formula: sum(factor * R_k over actions) + upright(g) * l_carried
  shear:
    title: {en: Shear force, nl: Dwarskracht}
    clause: {en: Superposition, nl: Superpositie}
    symbol: V
    parameters: [x, factor, g]
    unit: kN
    formula: sum(factor * action_shear(x) over actions, part) + own_shear(x, g)
  moment:
    title: {en: Bending moment, nl: Buigend moment}
    clause: {en: Superposition, nl: Superpositie}
    symbol: M
    parameters: [x, factor, g]
    unit: kNm
    formula: sum(factor * action_moment(x) over actions, part) + own_moment(x, g)
  deflection:
    title: {en: Deflection from bending, nl: Doorbuiging door buiging}
    clause: {en: Superposition, nl: Superpositie}
    symbol: w_M
    parameters: [x, factor, g]
    unit: mm
    formula: sum(factor * action_deflection(x) over actions, part) + own_deflection(x, g)
  shear_deflection:
    title: {en: Deflection from shear, nl: Doorbuiging door afschuiving}
    clause: {en: Superposition, nl: Superpositie}
    symbol: w_V
    parameters: [x, factor, g]
    unit: mm
    formula: sum(factor * action_shear_deflection(x) over actions, part) + own_shear_deflection(x, g)
  line_load_between:
    title: {en: Resultant of the line loads between two points, nl: Resultante van de lijnlasten tussen twee punten}
    clause: {en: Superposition, nl: Superpositie}
    symbol: Q
    parameters: [x_1, x_2, factor, g]
    unit: kN
    formula: >-
      sum(factor * resultant(clamp(x_1, x_start, x_end), clamp(x_2, x_start, x_end)) over actions) + upright(g) * (x_2 - x_1)
  resultant:
    title: {en: Resultant of an action's line loads, nl: Resultante van de lijnlasten van een belasting}
    clause: {en: Vertical equilibrium, nl: Verticaal evenwicht}
    symbol: Q_i
    parameters: [a, b]
    unit: kN
    formula: >-
      sum(q_k * (b - a) over loads)
      + (if has_slopes then sum(slope_k * ((b - a) * ((a + b) / 2 - x_start)) over loads) else 0)
