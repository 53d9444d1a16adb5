# SCI P364, example 10, as quoted in public tests.
# The design loads are entered as a permanent action, divided by 1.35.
calculation: steel-column
norms: uk
inputs:
  length: 6 m
  buckling_length_z: 3 m
  restrained_edge: both
  section: I
  depth: 307.9 mm
  width: 305.3 mm
  web_thickness: 9.9 mm
  flange_thickness: 15.4 mm
  root_radius: 15.2 mm
  steel_grade: S275
  unit_weight: 0 kN/m3
  actions: [{name: dead, kind: permanent}]
  loads: [{action: dead, N: 2111.111 kN}]
expect:
  results: {section_class: 2, N_c_Rd: 3383 kN, lambda_y: 0.52, chi_y: 0.87, lambda_z: 0.45, N_b_y_Rd: 2943 kN}
tolerance: 1.5 %
