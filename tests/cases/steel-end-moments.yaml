# SCI P364, example 3, as quoted in public tests.
# The design loads are entered as a permanent action, divided by 1.35.
calculation: steel-beam
norms: uk
inputs:
  span: 9 m
  section: I
  depth: 453.4 mm
  width: 189.9 mm
  web_thickness: 8.5 mm
  flange_thickness: 12.7 mm
  root_radius: 10.2 mm
  steel_grade: S275
  critical_moment: 355.7 kNm
  k_c: 0.614
  unit_weight: 0 kN/m3
  actions: [{name: dead, kind: permanent}]
  loads: [{action: dead, M: 192.593 kNm, at: 0 m}]
expect:
  results: {section_class: 1, V_pl_Rd: 650 kN, M_c_Rd: 404 kNm, lambda_LT: 1.07, chi_LT: 0.72, M_b_Rd: 291 kNm}
  checks: {lateral_buckling: 0.89}
tolerance: 1 %
