# The worst choice of actions and of loaded fields, on any supports.
scope: tgb_beam
uses: [tgb, loading, statics, layout]
mechanics: true
axes:
  choice:
    title: {en: Choice of actions, nl: Keuze van belastinggevallen}
    clause: &sum {en: Superposition, nl: Superpositie}
    subsets_of: actions
    can_lead: "false"
    exclusive: if given(actions.group) then actions.group else ""
    # Only the actions of a group need choosing.
    together: [if given(actions.group) then position(actions) else 0]
functions:
  towards:
    title: {en: Largest effect in one sense, nl: Grootste effect in één richting}
    clause: *sum
    symbol: E_max
    parameters: [of_action, of_self_weight]
    formula: >-
      of_self_weight + max(sum((if permanent then sum(of_action over part)
      else if chosen(choice) then unfavourable(of_action) else 0) over actions) over choice)
  weight_moment:
    title: {en: Moment from the self-weight, nl: Moment door het eigen gewicht}
    clause: *sum
    symbol: M_g
    parameters: [x]
    unit: kgf*cm
    formula: if is_plain then member.self_weight * uniform_moment(x, l_0) else own_moment(x, member.self_weight)
rules:
  is_plain:
    title: {en: Whether it is one span under uniform and point loads, nl: Of het één veld met gelijkmatige lasten en puntlasten is}
    clause: &geometry {en: Geometry, nl: Geometrie}
    formula: is_simple and not (has_slopes or has_couples)
  l_0:
    title: {en: Span of such a beam, nl: Overspanning van zo'n ligger}
    clause: *geometry
    symbol: l
    unit: cm
    formula: max(l over field)
  x_last:
    title: {en: End of a field, nl: Einde van een veld}
    clause: *geometry
    symbol: x_1
    unit: cm
    formula: if is_plain then l_0 else x_field + l_field
  M_peak:
    title: {en: Largest moment in each sense, nl: Grootste moment per buigingszin}
    clause: *sum
    symbol: M_max
    unit: kgf*cm
    formula: >-
      maximum(towards(combined.sign_of_sense * action_moment(x), combined.sign_of_sense * weight_moment(x))
      for x from x_field to x_last breaks x_start, x_end, beam.x_point)
  M_sagging:
    title: {en: Largest sagging moment, nl: Grootste veldmoment}
    clause: *sum
    unit: kgf*cm
    formula: max(max(M_peak[combined.sense = "sagging"] over field), 0)
  M_hogging:
    title: {en: Largest hogging moment, nl: Grootste steunpuntsmoment}
    clause: *sum
    unit: kgf*cm
    formula: max(max(M_peak[combined.sense = "hogging"] over field), 0)
  pattern_M:
    title: {en: Loaded, nl: Belast}
    clause: *sum
    formula: >-
      not is_simple and is_loaded(combined.sign_of_sense[combined.sense = argmax(M_peak over combined.sense)] * M_action, 1)
  V_max:
    title: {en: Largest shear force, nl: Grootste dwarskracht}
    clause: *sum
    unit: kgf
    formula: >-
      max(maximum(towards(beam.shear_effect(x), combined.sign_of_sense * own_shear(x, member.self_weight))
      for x from 0 to layout.length breaks x_start, x_end, beam.x_point, x_support) over combined.sense)
  R_max:
    title: {en: Largest reaction, nl: Grootste oplegreactie}
    clause: *sum
    unit: kgf
    formula: max(towards(beam.R_most, R_own) over support)
