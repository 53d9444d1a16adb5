# JRC, Design of steel buildings with worked examples (2014), example 2, as quoted in public tests.
# The design loads are entered as a permanent action, divided by 1.35.
calculation: steel-beam
norms: en
inputs:
  span: 6 m
  section: IPE400
  steel_grade: S355
  lateral_method: general
  critical_moment: 1778 kNm
  unit_weight: 0 kN/m3
  actions: [{name: dead, kind: permanent}]
  loads: [{action: dead, q: 18.815 kN/m}]
expect:
  results: {M_c_Rd: 464.0 kNm, V_pl_Rd: 875 kN, lambda_LT: 0.51, M_b_Rd: 412.9 kNm}
tolerance: 1.5 %
