# A 2015 design guide cited as CIC, example II-4, as quoted in public tests.
# The design loads are entered as a permanent action, divided by 1.35. Their size is ours; no figure here rests on it.
calculation: steel-column
norms: en
inputs:
  length: 9 m
  buckling_length_z: 6.3 m
  restrained_edge: both
  section: I
  depth: 254.1 mm
  width: 254.6 mm
  web_thickness: 8.6 mm
  flange_thickness: 14.2 mm
  root_radius: 12.7 mm
  steel_grade: S355
  lateral_method: general
  C1: 1.879
  unit_weight: 0 kN/m3
  actions: [{name: dead, kind: permanent}]
  loads: [{action: dead, N: 740.741 kN}, {action: dead, M: 37.037 kNm, at: 0 m}]
expect:
  results: {section_class: 2, lambda_y: 1.06, lambda_z: 1.27, chi_y: 0.56, chi_z: 0.40, M_cr: 740.2 kNm, chi_LT: 0.85}
tolerance: 1 %
