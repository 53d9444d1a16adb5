# Expected figures: tests/norms/connection_reference.py.
title: OSB nailed to a stud
calculation: timber-connection
norms: nl
inputs:
  fastener: nail
  rows: 1
  per_row: 8
  f_u: 600 N/mm2
  shear_planes: 1
  strength_class_1: OSB
  strength_class_2: C24
  diameter: 3.1 mm
  a_1: 40 mm
  a_3_t: 60 mm
  a_3_c: 40 mm
  a_4_t: 20 mm
  a_4_c: 20 mm
  thickness_1: 15 mm
  thickness_2: 50 mm
  actions: [{name: dead, kind: permanent}, {name: wind, kind: wind}]
  loads: [{action: dead, F: 1 kN}, {action: wind, F: 2 kN}]
expect:
  results: {F_v_Rk: 735 N, mode: d}
  checks: {spacing: 0.775, capacity: 1.124}
