# The deflections of joists over several fields, each the largest up or down along a field.
scope: joist_spans
uses: [member, layout, joist, unit_load]
mechanics: true
axes:
  stage:
    title: {en: Kind of deflection, nl: Soort doorbuiging}
    clause: 2.2.3
    members: [permanent, variable, instant, creep, final, lasting, additional]
rules:
  p_case:
    title: {en: Uniform imposed load in a load case, nl: Verdeelde opgelegde belasting in een belastinggeval}
    clause: EN 1991-1-1, 6.3.1.2
    symbol: p_k
    unit: kN/m
    formula: if load_case == "uniform load" then p_k else 0
  Q_case:
    title: {en: Point load in a load case, nl: Puntlast in een belastinggeval}
    clause: EN 1991-1-1, 6.3.1.2
    symbol: Q_k
    unit: kN
    formula: if load_case == "point load" then point_load else 0
  g_stage:
    title: {en: Permanent load for a kind of deflection, nl: Blijvende belasting voor een soort doorbuiging}
    clause: 2.2.3(5), eq. 2.3
    symbol: g
    unit: kN/m
    formula: >-
      g_k * ((if stage in ["variable", "creep", "additional"] then 0 else 1)
      + (if stage in ["permanent", "variable", "instant"] then 0 else timber.k_def_total))
  k_stage:
    title: {en: Factor on the imposed load for a kind of deflection, nl: Factor op de opgelegde belasting voor een soort doorbuiging}
    clause: 2.2.3(5), eq. 2.4
    symbol: k_Q
    formula: >-
      (if stage in ["permanent", "creep"] then 0 else if stage == "lasting" then psi_2 else 1)
      + (if stage in ["permanent", "variable", "instant"] then 0 else psi_2 * timber.k_def_total)
  F_stage:
    title: {en: Point load for a kind of deflection, nl: Puntlast voor een soort doorbuiging}
    clause: 2.2.3(5), eq. 2.4
    symbol: F
    unit: kN
    formula: if load_case == "point load" then k_stage * (if overhangs then point_load else F_k) else 0
  x_w:
    title: {en: Position of the largest deflection in each sense, nl: Plaats van de grootste doorbuiging per richting}
    clause: {en: Beam theory, nl: Liggertheorie}
    symbol: x
    unit: m
    formula: >-
      argmax(worst(deflection_at(x), g_stage, g_stage, k_stage * p_case, F_stage) for x from x_field to x_field + l_field breaks x_c)
  w_1:
    title: {en: Deflection there from a unit load, nl: Doorbuiging daar door een eenheidslast}
    clause: &sum {en: Superposition, nl: Superpositie}
    unit: mm
    formula: deflection_at(x_w) / EI
  w_peak:
    title: {en: Largest deflection in each sense, nl: Grootste doorbuiging per richting}
    clause: *sum
    symbol: w_max
    unit: mm
    formula: worst(w_1, g_stage, g_stage, k_stage * p_case, F_stage)
  w:
    title: {en: Largest deflection over all patterns, nl: Grootste doorbuiging over alle belastingpatronen}
    clause: 2.2.3
    symbol: w_max
    unit: mm
    formula: max(w_peak over combined.sense)
  w_G:
    title: {en: Largest deflection from the permanent load, nl: Grootste doorbuiging door de blijvende belasting}
    clause: 2.2.3
    unit: mm
    formula: w[stage = "permanent"][load_case = "permanent load"]
  w_q:
    title: {en: Largest deflection from the uniform imposed load, nl: Grootste doorbuiging door de verdeelde opgelegde belasting}
    clause: 2.2.3
    unit: mm
    formula: w[stage = "variable"][load_case = "uniform load"]
  w_F:
    title: {en: Largest deflection from the point load, nl: Grootste doorbuiging door de puntlast}
    clause: 2.2.3
    unit: mm
    formula: w[stage = "variable"][load_case = "point load"]
  w_inst:
    title: {en: Largest deflection at once, nl: Grootste doorbuiging direct}
    clause: 2.2.3
    unit: mm
    formula: w[stage = "instant"]
  w_creep:
    title: {en: Largest deflection from creep, nl: Grootste doorbuiging door kruip}
    clause: 2.2.3
    unit: mm
    formula: w[stage = "creep"]
  w_fin:
    title: {en: Largest deflection in the end, nl: Grootste doorbuiging op den duur}
    clause: 2.2.3
    unit: mm
    formula: w[stage = "final"]
  w_qp:
    title: {en: Largest deflection under the quasi-permanent load, nl: Grootste doorbuiging bij de quasi-blijvende belasting}
    clause: 2.2.3
    unit: mm
    formula: w[stage = "lasting"]
  w_add:
    title: {en: Largest deflection after the permanent load is in place, nl: Grootste doorbuiging na het aanbrengen van de blijvende belasting}
    clause: 2.2.3
    unit: mm
    formula: w[stage = "additional"]
