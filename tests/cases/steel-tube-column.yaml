# Designers' Guide to EN 1993-1-1, example 6.7, as quoted in public tests.
# The design loads are entered as a permanent action, divided by 1.35.
calculation: steel-column
norms: en
inputs:
  length: 4 m
  section: CHS244.5x10
  finish: hot
  steel_grade: S355
  unit_weight: 0 kN/m3
  actions: [{name: dead, kind: permanent}]
  loads: [{action: dead, N: 1207.407 kN}]
expect:
  results: {section_class: 1, N_c_Rd: 2616 kN, lambda_y: 0.63, chi_y: 0.88, N_b_y_Rd: 2297 kN}
tolerance: 0.3 %
