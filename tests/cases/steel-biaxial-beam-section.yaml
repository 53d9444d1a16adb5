# New Steel Construction, Technical Digest 2018, p. 9, as quoted in public tests.
# The design loads are entered as a permanent action, divided by 1.35.
calculation: steel-column
norms: uk
inputs:
  length: 4 m
  section: I
  depth: 465.8 mm
  width: 155.3 mm
  web_thickness: 10.5 mm
  flange_thickness: 18.9 mm
  root_radius: 10.2 mm
  steel_grade: S355
  eccentricity_y: 18.75 mm
  C_mz: 0.6
  unit_weight: 0 kN/m3
  actions: [{name: dead, kind: permanent}]
  loads: [{action: dead, N: 592.593 kN}, {action: dead, M: 44.444 kNm, at: 4 m}]
expect:
  results: {N_b_y_Rd: 3560 kN, N_b_z_Rd: 1200 kN, M_b_Rd: 518 kNm}
  checks: {buckling_y: 0.42, buckling_z: 0.97}
tolerance: 1 %
