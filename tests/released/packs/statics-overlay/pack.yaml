# Replaces the elementary cases, and so every moment, shear force and deflection that rests on them.
builds_on: [nl]
replace:
  statics.line_moment:
    formula: 0.9 * (line_reaction(a, b, L) * x - (past(x, a)^2 - past(x, b)^2) / 2)
    reason: Some restraint at the ends
  statics.point_moment: {formula: "0.95 * ((1 - c / L) * x - past(x, c))", reason: Some restraint at the ends}
  statics.line_shear: {formula: "1.05 * (line_reaction(a, b, L) - (clamp(x, a, b) - a))", reason: A margin}
  statics.line_deflection:
    formula: 0.8 * (line_integral(L, a, b, L) * x / L - line_integral(x, a, b, L))
    reason: Some restraint at the ends
