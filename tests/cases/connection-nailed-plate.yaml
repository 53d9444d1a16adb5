# Expected figures: tests/norms/connection_reference.py.
title: Nails through a thin plate
calculation: timber-connection
norms: nl
inputs:
  fastener: nail
  rows: 2
  per_row: 4
  f_u: 600 N/mm2
  shear_planes: 1
  strength_class_1: steel
  strength_class_2: C24
  diameter: 4 mm
  a_1: 40 mm
  a_2: 20 mm
  a_3_t: 70 mm
  a_3_c: 50 mm
  a_4_t: 25 mm
  a_4_c: 25 mm
  thickness_1: 2 mm
  thickness_2: 48 mm
  actions: [{name: dead, kind: permanent}, {name: floor, kind: A}]
  loads: [{action: dead, F: 2 kN}, {action: floor, F: 2 kN}]
expect:
  results: {F_v_Rk: 1269 N, mode: b}
  checks: {spacing: 0.857, capacity: 1.065, block_shear: 0.422}
