title: Tie 71 x 171 bolted between two steel plates
calculation: timber-connection
norms: nl
inputs:
  fastener: bolt
  diameter: 12 mm
  f_u: 800 N/mm2
  shear_planes: 2
  strength_class_1: steel
  thickness_1: 6 mm
  strength_class_2: C24
  thickness_2: 71 mm
  rows: 2
  per_row: 3
  a_1: 90 mm
  a_2: 71 mm
  a_3_t: 100 mm
  a_4_t: 50 mm
  a_4_c: 50 mm
  actions:
    - {name: dead, kind: permanent}
    - {name: snow, kind: snow}
  loads:
    - {action: dead, F: 18 kN}
    - {action: snow, F: 20 kN}
expect:
  verdict: pass
