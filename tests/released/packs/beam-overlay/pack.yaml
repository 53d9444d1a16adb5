# Replaces and calls the rules of the beam by name.
builds_on: [nl]
scope: office
uses: [common, section, combined, beam, loading, member, basis]
replace:
  beam.M_Ed: {formula: 1.1 * max(M_peak over sense), reason: A margin on the moment}
  beam.R_Ed: {formula: 1.2 * max(R_d over support), reason: A margin on the reaction}
  beam.V_Ed: {formula: 1.15 * V_max, reason: A margin on the shear force}
  beam.l_lateral: {formula: unbraced_length + 2 * depth, reason: One length for every load}
  beam.w: {formula: "1.25 * deflection(x, factor, g)", reason: Slip in the supports}
rules:
  M_quarter: {unit: kNm, formula: "max(moment(span / 4, factor_design, g_d) over combination, equation, own_weight)"}
  V_quarter: {unit: kN, formula: "max(shear(span / 4, factor_design, g_d) over combination, equation, own_weight)"}
  R_largest: {unit: kN, formula: "max(reaction(factor_design, g_d) over combination, equation, own_weight, support)"}
  R_sum: {unit: kN, formula: sum(R_left + R_right over actions) + 2 * R_self_weight}
checks:
  splice: {require: M_quarter <= 6 kNm}
  dead_sag: {require: u_permanent <= span / 400}
  wall: {require: "max(R_d over support) <= 20 kN"}
covers:
  timber-beam:
    checks: [splice, dead_sag, wall]
    results: [M_quarter, V_quarter, R_largest, R_sum]
