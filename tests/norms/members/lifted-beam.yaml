calculation: timber-beam
norms: nl
inputs:
  span: 6 m
  width: 59 mm
  depth: 271 mm
  strength_class: C24
  service_class: 1
  consequence_class: CC2
  unit_weight: 5 kN/m3
  bearing_length: 80 mm
  unbraced_length: 2 m
  restrained_edge: top
  actions: [{name: dead, kind: permanent}, {name: wind, kind: wind}]
  loads: [{action: dead, q: 0.4 kN/m}, {action: wind, q: -1.5 kN/m}]
