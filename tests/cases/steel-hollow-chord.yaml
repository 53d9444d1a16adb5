# SCI P374, example 6, as quoted in public tests.
# The design loads are entered as a permanent action, divided by 1.35.
calculation: steel-column
norms: uk
inputs:
  length: 3.6 m
  buckling_length_z: 1.8 m
  section: SHS150x150x5
  finish: hot
  steel_grade: S355
  C_my: 0.8
  unit_weight: 0 kN/m3
  actions: [{name: dead, kind: permanent}]
  loads: [{action: dead, N: 388.889 kN}, {action: dead, M: 7.481 kNm, at: 0 m}]
expect:
  results: {section_class: 2, N_c_Rd: 1019 kN, chi_y: 0.80, chi_z: 0.95}
  checks: {buckling_y: 0.85, buckling_z: 0.67}
tolerance: 1.5 %
