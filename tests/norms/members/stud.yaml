calculation: timber-column
norms: nl
inputs:
  length: 4 m
  width: 46 mm
  depth: 196 mm
  strength_class: C24
  unit_weight: 5 kN/m3
  buckling_length_z: 1 m
  restrained_edge: top
  actions: [{name: dead, kind: permanent}, {name: wind, kind: wind}]
  loads: [{action: dead, N: 6 kN}, {action: wind, q: -0.6 kN/m}]
