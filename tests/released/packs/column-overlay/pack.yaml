# Replaces and calls the rules of the column by name.
builds_on: [nl]
scope: office
uses: [column]
replace:
  column.M_y_Ed: {formula: abs(N_d) * (abs(eccentricity_z) + 10 mm) + M_transverse, reason: Out of plumb}
  column.N_c_Ed: {formula: "1.05 * max(N_d + g_d * length, 0)", reason: A margin}
  buckling.beta_c: {value: 0.2, reason: One imperfection for all timber}
checks:
  footing: {require: N_c_Ed <= 250 kN}
covers:
  timber-column: {checks: [footing]}
