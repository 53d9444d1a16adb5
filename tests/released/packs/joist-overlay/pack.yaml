# Replaces and calls the rules of the joist floor by name.
builds_on: [nl]
scope: office
uses: [common, joist, member]
replace:
  joist.M_Ed: {formula: q_d * span^2 / 10 + F_d * span / 5, reason: Built into the walls}
  joist.R_Ed: {formula: 1.1 * q_d * span / 2 + Q_d, reason: Built into the walls}
  joist.V_support: {formula: 1.1 * q_d * span / 2 + Q_d, reason: Built into the walls}
  joist.line_flexibility: {formula: 4 * span^4 / (384 * EI), reason: Built into the walls}
  joist.G_k: {formula: G_joists + sum(layer_weight over layers) + dead_load + 0.1 kN/m2, reason: Ducts}
  timber.gamma_M: {value: 1.4, reason: Reclaimed timber}
rules:
  wall_load: {unit: kN/m, formula: (R_G_k + R_Q_k) / spacing}
checks:
  dead_sag: {require: u_permanent <= span / 500}
  hanger: {require: joist.R_Ed <= 8 kN}
covers:
  timber-joist-floor: {checks: [dead_sag, hanger], results: [wall_load]}
