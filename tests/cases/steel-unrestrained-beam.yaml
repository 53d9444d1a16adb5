# Steel Buildings in Europe, Multi-Storey, part 4, example 1, as quoted in public tests.
# The design loads are entered as a permanent action, divided by 1.35.
calculation: steel-beam
norms: en
inputs:
  span: 5.7 m
  section: IPE330
  unit_weight: 0 kN/m3
  actions: [{name: dead, kind: permanent}]
  loads: [{action: dead, q: 16.504 kN/m}]
expect:
  results: {section_class: 1, M_Ed: 90.48 kNm, V_Ed: 63.50 kN, M_cr: 113.9 kNm, lambda_LT: 1.288, chi_LT: 0.488, M_b_Rd: 92.24 kNm, V_pl_Rd: 417.9 kN}
  checks: {lateral_buckling: 0.981}
tolerance: 0.3 %
