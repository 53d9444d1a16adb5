# SCI P374, example 5, as quoted in public tests.
# The design loads are entered as a permanent action, divided by 1.35.
calculation: steel-column
norms: uk
inputs:
  length: 3.5 m
  section: SHS150x150x6.3
  finish: hot
  steel_grade: S355
  eccentricity_y: 8.333 mm
  C_mz: 0.6
  unit_weight: 0 kN/m3
  actions: [{name: dead, kind: permanent}]
  loads: [{action: dead, N: 444.444 kN}, {action: dead, M: 14.815 kNm, at: 3.5 m}]
expect:
  results: {section_class: 1, N_c_Rd: 1271 kN, lambda_y: 0.79, chi_y: 0.81, N_b_y_Rd: 1014 kN}
  checks: {buckling_y: 0.86, buckling_z: 0.79}
tolerance: 1.5 %
