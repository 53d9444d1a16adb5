# SCI P374, examples 3 and 4, as quoted in public tests.
# The design loads are entered as a permanent action, divided by 1.35.
calculation: steel-beam
norms: uk
inputs:
  span: 5 m
  section: RHS250x150x16
  finish: hot
  steel_grade: S355
  load_level: centre
  unit_weight: 0 kN/m3
  actions: [{name: dead, kind: permanent}]
  loads: [{action: dead, q: 43.141 kN/m}]
expect:
  results: {section_class: 1, V_pl_Rd: 1473 kN, M_c_Rd: 322 kNm, lambda_LT: 0.24, chi_LT: 1.00}
  checks: {bending: 0.57, bearing: inconclusive}
tolerance: 1 %
