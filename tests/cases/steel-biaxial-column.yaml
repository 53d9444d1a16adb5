# SCI P364, example 11, as quoted in public tests.
# The design loads are entered as a permanent action, divided by 1.35.
# The critical moment is the one that gives the printed slenderness of 0.76.
calculation: steel-column
norms: uk
inputs:
  length: 5 m
  section: I
  depth: 203.2 mm
  width: 203.6 mm
  web_thickness: 7.2 mm
  flange_thickness: 11 mm
  root_radius: 10.2 mm
  steel_grade: S275
  eccentricity_y: 1.695 mm
  C_mz: 0.6
  critical_moment: 236.7 kNm
  unit_weight: 0 kN/m3
  actions: [{name: dead, kind: permanent}]
  loads: [{action: dead, N: 437.037 kN}, {action: dead, M: 22.222 kNm, at: 5 m}]
expect:
  results: {section_class: 1, N_c_Rd: 1614.3 kN, M_z_Ed: 1.00 kNm, chi_y: 0.80, chi_z: 0.47, chi_LT: 0.94}
  checks: {buckling_y: 0.64, buckling_z: 0.98}
tolerance: 2 %
