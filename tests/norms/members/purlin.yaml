# By hand: 1.35 x 1 kN/m x cos 30 x 3^2 / 8, and about the weak axis (1.35 x sin 30 + 1.5 x 0.2) x 3^2 / 8.
calculation: timber-beam
norms: fr
inputs:
  span: 3 m
  tilt: 30 deg
  width: 75 mm
  depth: 175 mm
  strength_class: C24
  unit_weight: 0 kN/m3
  actions: [{name: dead, kind: permanent}, {name: wind, kind: wind, duration: permanent}]
  loads: [{action: dead, q: 1 kN/m, direction: vertical}, {action: wind, q: 0.2 kN/m, direction: sideways}]
expect:
  results: {M_sagging: 1.315 kNm, M_z_Ed: 1.097 kNm}
