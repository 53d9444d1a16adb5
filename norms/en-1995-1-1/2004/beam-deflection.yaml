# The deflections of a beam, per characteristic combination. Each is the largest along the span.
scope: beam
uses: [common, member, loading, basis]
functions:
  w:
    title: {en: Deflection, nl: Doorbuiging}
    clause: 2.2.3
    parameters: [x, factor, g]
    unit: mm
    formula: >-
      deflection(x, factor, g) + (if timber.shear_deformation then moment(x, factor, g) / timber.GA else 0)
      + (if timber.is_long_notch then w_notches(x, factor, g) else 0)
    corrections:
      - since: 0.2.0
        reason:
          en: Long notches did not add to the deflection
          nl: Lange kepen vergrootten de doorbuiging niet
  w_largest:
    title: {en: Largest deflection up or down, nl: Grootste doorbuiging omhoog of omlaag}
    clause: 2.2.3
    symbol: w_max
    parameters: [factor, g]
    unit: mm
    formula: maximum(abs(w(x, factor, g)) for x from 0 to span breaks x_F)
  x_largest:
    title: {en: Position of the largest deflection, nl: Plaats van de grootste doorbuiging}
    clause: 2.2.3
    symbol: x_max
    parameters: [factor, g]
    unit: m
    formula: argmax(abs(w(x, factor, g)) for x from 0 to span breaks x_F)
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
    formula: w(x_largest(factor_permanent, self_weight), factor_permanent, self_weight)
  u_imposed:
    title: {en: Deflection from the variable loads, nl: Doorbuiging door de veranderlijke belasting}
    clause: 2.2.3(2)
    symbol: u_Q
    unit: mm
    formula: w(x_largest(factor_variable, 0 kN/m), factor_variable, 0 kN/m)
  u_creep:
    title: {en: Creep deflection, nl: Kruipdoorbuiging}
    clause: 2.2.3(5), eq. 2.3 to 2.5
    unit: mm
    formula: w(x_largest(factor_creep, g_creep), factor_creep, g_creep)
  x_u:
    title: {en: Position of the largest final deflection, nl: Plaats van de grootste einddoorbuiging}
    clause: 2.2.3(5), eq. 2.2
    unit: m
    formula: x_largest(factor_final, g_fin)
  u_down:
    title: {en: Largest final deflection downward, nl: Grootste einddoorbuiging omlaag}
    clause: 2.2.3(5), eq. 2.2
    unit: mm
    formula: maximum(w(x, factor_final, g_fin) for x from 0 to span breaks x_F)
  u_up:
    title: {en: Largest final deflection upward, nl: Grootste einddoorbuiging omhoog}
    clause: 2.2.3(5), eq. 2.2
    unit: mm
    formula: maximum(-w(x, factor_final, g_fin) for x from 0 to span breaks x_F)
  u_net:
    title: {en: Final deflection net of camber, nl: Einddoorbuiging na aftrek van de zeeg}
    clause: 7.2, eq. 7.2
    unit: mm
    # Camber is upward, so it adds to a beam that is lifted.
    formula: if u_up > u_down then u_up + camber else max(u_down - camber, u_up)
    warnings:
      - when: camber > max(u_down over combination)
        text:
          en: The camber exceeds the final deflection, so the member stays curved upward. No limit is set on that.
          nl: De zeeg is groter dan de einddoorbuiging, zodat de ligger bol blijft staan. Daarvoor geldt geen grens.
    examples:
      - {given: {u_up: 8 mm, u_down: 0 mm, camber: 5 mm}, expect: 13.0 mm}
      - {given: {u_up: 0 mm, u_down: 8 mm, camber: 5 mm}, expect: 3.0 mm}
