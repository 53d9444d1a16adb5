# The deflections of a beam, per characteristic combination. Each is the largest along a field.
scope: beam
uses: [common, section, member, loading, basis, combined, layout]
functions:
  w:
    title: {en: Deflection, nl: Doorbuiging}
    clause: 2.2.3
    parameters: [x, factor, g]
    unit: mm
    formula: >-
      deflection(x, factor, g) + (if timber.shear_deformation then shear_deflection(x, factor, g) else 0)
      + (if timber.is_long_notch then w_notches(x, factor, g) else 0)
    corrections:
      - since: 0.2.0
        reason:
          en: Long notches did not add to the deflection
          nl: Lange kepen vergrootten de doorbuiging niet
  w_towards:
    title: {en: Largest deflection in each sense, nl: Grootste doorbuiging per richting}
    clause: 2.2.3
    symbol: w_max
    mechanics: true
    parameters: [factor, g]
    unit: mm
    formula: >-
      if is_simple then maximum(sign_of_sense * w(x, factor, g) for x from 0 to L breaks x_start, x_end, x_F)
      else field_deflection(factor, g)
  w_largest:
    title: {en: Largest deflection up or down, nl: Grootste doorbuiging omhoog of omlaag}
    clause: 2.2.3
    symbol: w_max
    parameters: [factor, g]
    unit: mm
    formula: max(w_towards(factor, g) over sense)
  x_largest:
    title: {en: Position of the largest deflection, nl: Plaats van de grootste doorbuiging}
    clause: 2.2.3
    symbol: x_max
    parameters: [factor, g]
    unit: m
    formula: >-
      (if is_simple then argmax(sign_of_sense * w(x, factor, g) for x from 0 to L breaks x_start, x_end, x_F)
      else argmax(worst_deflection(x, factor, g) for x from x_field to x_field + l_field breaks x_start, x_end, x_point)
      )[sense = argmax(w_towards(factor, g) over sense)]
  signed:
    title: {en: "The larger of the deflections down and up, with its sign", nl: "De grootste van de doorbuigingen omlaag en omhoog, met teken"}
    clause: 2.2.3
    symbol: w
    mechanics: true
    parameters: [w]
    unit: mm
    formula: (sign_of_sense * w)[sense = argmax(w over sense)]
  with_sideways:
    title: {en: Deflection with its sideways part, nl: Doorbuiging met het zijdelingse deel}
    clause: {en: Vector sum, nl: Vectorsom}
    symbol: w
    mechanics: true
    parameters: [w, which]
    unit: mm
    formula: if is_biaxial then hypot(w, w_sideways[sideways][deflection_kind = which] * loose_plies^2) else w
axes:
  deflection_kind:
    title: {en: Kind of deflection, nl: Soort doorbuiging}
    clause: 2.2.3
    members: [instant, variable, final, lasting, additional]
rules:
  factor_permanent:
    title: {en: Factor that keeps the permanent actions, nl: Factor die de blijvende belastingen overhoudt}
    clause: 2.2.3(5), eq. 2.3
    symbol: k_G
    formula: if permanent then 1 else 0
  factor_variable:
    title: {en: Factor that keeps the variable actions, nl: Factor die de veranderlijke belastingen overhoudt}
    clause: 2.2.3(5), eq. 2.4 and 2.5
    symbol: k_Q
    formula: if permanent then 0 else factor_characteristic
  factor_creep:
    title: {en: Factor on an action for creep, nl: Factor op een belasting voor kruip}
    clause: 2.2.3(5), eq. 2.3 to 2.5
    symbol: k_creep
    formula: timber.k_def_total * factor_quasi_permanent
  factor_final:
    title: {en: Factor on an action for the final deflection, nl: Factor op een belasting voor de einddoorbuiging}
    clause: 2.2.3(5), eq. 2.2
    symbol: k_fin
    formula: factor_characteristic + factor_creep
  g_creep:
    title: {en: Self-weight that stands for creep, nl: Eigen gewicht dat de kruip vertegenwoordigt}
    clause: 2.2.3(5), eq. 2.3
    unit: kN/m
    formula: timber.k_def_total * self_weight
  g_fin:
    title: {en: Self-weight for the final deflection, nl: Eigen gewicht voor de einddoorbuiging}
    clause: 2.2.3(5), eq. 2.3
    unit: kN/m
    formula: self_weight + g_creep
  u_permanent:
    title: {en: Deflection from the permanent loads, nl: Doorbuiging door de blijvende belasting}
    clause: 2.2.3(2)
    symbol: u_G
    unit: mm
    formula: signed(w_towards(factor_permanent, self_weight))
  u_imposed:
    title: {en: Deflection from the variable loads, nl: Doorbuiging door de veranderlijke belasting}
    clause: 2.2.3(2)
    symbol: u_Q
    unit: mm
    formula: signed(w_towards(factor_variable, 0 kN/m))
  u_creep:
    title: {en: Creep deflection, nl: Kruipdoorbuiging}
    clause: 2.2.3(5), eq. 2.3 to 2.5
    unit: mm
    formula: signed(w_towards(factor_creep, g_creep))
  x_u:
    title: {en: Position of the largest final deflection, nl: Plaats van de grootste einddoorbuiging}
    clause: 2.2.3(5), eq. 2.2
    unit: m
    formula: x_largest(factor_final, g_fin)
  u_towards:
    title: {en: Largest final deflection in each sense, nl: Grootste einddoorbuiging per richting}
    clause: 2.2.3(5), eq. 2.2
    symbol: u_fin
    mechanics: true
    unit: mm
    formula: w_towards(factor_final, g_fin)
  w_sideways:
    title: {en: Largest deflection of each kind, nl: Grootste doorbuiging per soort}
    clause: 2.2.3
    symbol: w
    mechanics: true
    unit: mm
    formula: >-
      max(field_deflection(
      (if deflection_kind == "instant" then factor_characteristic else if deflection_kind == "variable" then factor_variable
      else if deflection_kind == "final" then factor_final
      else if deflection_kind == "lasting" then factor_quasi_permanent + factor_creep else factor_variable + factor_creep),
      (if deflection_kind == "instant" then self_weight else if deflection_kind == "variable" then 0
      else if deflection_kind == "additional" then g_creep else g_fin)) over sense)
  pattern_u:
    title: {en: Loaded, nl: Belast}
    clause: {en: Superposition, nl: Superpositie}
    mechanics: true
    formula: not is_simple and is_loaded(deflection_effect(x_u)[sense = argmax(u_towards over sense)], factor_final)
  u_down:
    title: {en: Largest final deflection downward, nl: Grootste einddoorbuiging omlaag}
    clause: 2.2.3(5), eq. 2.2
    unit: mm
    formula: u_towards[sense = "sagging"]
  u_up:
    title: {en: Largest final deflection upward, nl: Grootste einddoorbuiging omhoog}
    clause: 2.2.3(5), eq. 2.2
    unit: mm
    formula: u_towards[sense = "hogging"]
  u_net:
    title: {en: Final deflection net of camber, nl: Einddoorbuiging na aftrek van de zeeg}
    clause: 7.2, eq. 7.2
    unit: mm
    # Camber is upward, so it adds to a beam that is lifted.
    formula: if u_up > u_down then u_up + camber else max(u_down - camber, u_up)
    warnings:
      - when: camber > 0 and camber > max(u_down over combination)
        text:
          en: The camber exceeds the final deflection, so the member stays curved upward. No limit is set on that.
          nl: De zeeg is groter dan de einddoorbuiging, zodat de ligger bol blijft staan. Daarvoor geldt geen grens.
    examples:
      - {given: {u_up: 8 mm, u_down: 0 mm, camber: 5 mm}, expect: 13.0 mm}
      - {given: {u_up: 0 mm, u_down: 8 mm, camber: 5 mm}, expect: 3.0 mm}
words:
  instant: {en: instantaneous, nl: ogenblikkelijk}
  variable: {en: variable, nl: veranderlijk}
  final: {en: final, nl: eind}
  lasting: {en: quasi-permanent, nl: quasi-blijvend}
  additional: {en: additional, nl: bijkomend}
