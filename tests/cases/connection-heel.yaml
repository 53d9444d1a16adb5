# Expected figures: tests/norms/connection_reference.py.
title: Bolts in a heel joint
calculation: timber-connection
norms: nl
inputs:
  fastener: bolt
  rows: 2
  per_row: 2
  f_u: 800 N/mm2
  shear_planes: 2
  strength_class_1: C24
  angle_1: 30 deg
  strength_class_2: C24
  angle_2: 60 deg
  diameter: 12 mm
  a_1: 75 mm
  a_2: 75 mm
  head_diameter: 44 mm
  a_3_t: 100 mm
  a_3_t_2: 100 mm
  a_3_c: 90 mm
  a_3_c_2: 90 mm
  a_4_t: 60 mm
  a_4_t_2: 60 mm
  a_4_c: 50 mm
  a_4_c_2: 50 mm
  thickness_1: 38 mm
  thickness_2: 71 mm
  angle_between: 90 deg
  actions: [{name: dead, kind: permanent}, {name: floor, kind: A}]
  loads: [{action: dead, F: 5 kN}, {action: floor, F: 6 kN}]
expect:
  results: {F_v_Rk: 7699 N, mode: h}
  checks: {spacing: 0.840, capacity: 0.483, splitting: 0.951}
