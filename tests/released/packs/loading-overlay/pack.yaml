# Replaces the loads and the stiffness that the statics read.
builds_on: [nl]
replace:
  loading.F_k: {formula: 1.3 * share * loads.F, reason: Impact}
  loading.q_k: {formula: 1.1 * q_factor * share * loads.q, reason: A wider strip}
  member.EI: {formula: 0.9 * E * I_y, reason: Holes}
  member.self_weight: {formula: unit_weight * A + 0.1 kN/m, reason: Cladding}
  section.W_y: {formula: 0.95 * width * depth^2 / 6, reason: Holes}
