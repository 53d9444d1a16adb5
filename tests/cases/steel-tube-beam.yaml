# STAAD.Pro verification manual, EC3 pipe section with concentrated load, as quoted in public tests.
# The design loads are entered as a permanent action, divided by 1.35.
calculation: steel-beam
norms: en
inputs:
  span: 6 m
  section: tube
  diameter: 114.3 mm
  wall_thickness: 8 mm
  finish: hot
  steel_grade: S275
  unit_weight: 0 kN/m3
  actions: [{name: dead, kind: permanent}]
  loads: [{action: dead, F: 9.876 kN, at: 3 m}]
expect:
  results: {section_class: 1, M_c_Rd: 24.92 kNm, V_pl_Rd: 269.9 kN}
  checks: {bending: 0.803}
tolerance: 0.5 %
