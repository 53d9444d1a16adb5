# SCI Blue Book (P363) tables, as quoted in a public verification record.
# The design loads are entered as a permanent action, divided by 1.35. Their size is ours; no figure here rests on it.
calculation: steel-beam
norms: uk
inputs:
  span: 6 m
  section: I
  depth: 457 mm
  width: 190.4 mm
  web_thickness: 9 mm
  flange_thickness: 14.5 mm
  root_radius: 10.2 mm
  steel_grade: S355
  bearing_length: 100 mm
  bracing: top
  unit_weight: 0 kN/m3
  actions: [{name: dead, kind: permanent}]
  loads: [{action: dead, q: 37.037 kN/m}]
expect:
  results: {section_class: 1, M_c_Rd: 586 kNm, V_pl_Rd: 895 kN, F_Rd: 408 kN}
tolerance: 0.5 %
