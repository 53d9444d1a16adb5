# Expected figures: tests/norms/connection_reference.py.
title: A nailed hanger under a force that reverses
calculation: timber-connection
norms: nl
inputs:
  fastener: nail
  rows: 2
  per_row: 3
  f_u: 600 N/mm2
  shear_planes: 1
  strength_class_1: C24
  angle_1: 90 deg
  strength_class_2: C18
  diameter: 4 mm
  a_1: 45 mm
  a_2: 40 mm
  head_diameter: 9 mm
  a_3_t: 70 mm
  a_3_t_2: 70 mm
  a_3_c: 60 mm
  a_3_c_2: 60 mm
  a_4_t: 45 mm
  a_4_t_2: 45 mm
  a_4_c: 35 mm
  a_4_c_2: 35 mm
  thickness_1: 38 mm
  thickness_2: 52 mm
  actions: [{name: dead, kind: permanent}, {name: floor, kind: A}]
  loads: [{action: dead, F: 0.5 kN}, {action: floor, F: -1.2 kN}]
expect:
  results: {F_v_Rk: 1232 N, mode: f}
  checks: {spacing: 1.000, capacity: 0.443, splitting: 0.237}
