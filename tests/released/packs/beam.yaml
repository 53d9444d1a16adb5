calculation: timber-beam
norms: nl
inputs:
  span: 3.6 m
  width: 96 mm
  depth: 271 mm
  strength_class: C24
  service_class: 1
  consequence_class: CC2
  bearing_length: 100 mm
  actions:
    - {name: dead, kind: permanent}
    - {name: floor, kind: A}
  loads:
    - {action: dead, q: 1.5 kN/m}
    - {action: floor, q: 2 kN/m, from: 0.4 m, to: 3 m}
    - {action: floor, F: 2 kN, at: 1.2 m}
