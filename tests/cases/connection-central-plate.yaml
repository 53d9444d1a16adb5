# Expected figures: tests/norms/connection_reference.py.
title: Dowels at an angle through a central plate
calculation: timber-connection
norms: nl
inputs:
  fastener: dowel
  rows: 2
  per_row: 3
  f_u: 600 N/mm2
  shear_planes: 2
  strength_class_1: GL28h
  angle_1: 30 deg
  strength_class_2: steel
  diameter: 12 mm
  a_1: 70 mm
  a_2: 48 mm
  a_3_t: 100 mm
  a_3_c: 90 mm
  a_4_t: 60 mm
  a_4_c: 50 mm
  thickness_1: 60 mm
  thickness_2: 10 mm
  actions: [{name: dead, kind: permanent}, {name: wind, kind: wind}]
  loads: [{action: dead, F: 8 kN}, {action: wind, F: -30 kN}]
expect:
  results: {F_v_Rk: 10668 N, mode: g}
  checks: {spacing: 0.933, capacity: 0.519, splitting: 1.012, block_shear: 0.327}
