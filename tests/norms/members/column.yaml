calculation: timber-column
norms: nl
inputs:
  length: 3 m
  width: 96 mm
  depth: 196 mm
  strength_class: C24
  service_class: 1
  consequence_class: CC2
  unit_weight: 5 kN/m3
  eccentricity_y: 8 mm
  eccentricity_z: 20 mm
  plate_class: C24
  actions: [{name: dead, kind: permanent}, {name: floor, kind: A}, {name: wind, kind: wind}]
  loads: [{action: dead, N: 20 kN}, {action: floor, N: 12 kN}, {action: wind, q: 1 kN/m}]
