calculation: timber-beam
norms: nl
inputs:
  span: 4 m
  width: 71 mm
  depth: 221 mm
  strength_class: C24
  service_class: 1
  consequence_class: CC2
  unit_weight: 5 kN/m3
  bearing_length: 80 mm
  shear_reduction: true
  notch_depth: 40 mm
  notch_distance: 120 mm
  notch_slope: 3
  actions: [{name: dead, kind: permanent}, {name: floor, kind: A}]
  loads:
    - {action: dead, q: 1 kN/m}
    - {action: floor, F: 3 kN, at: 0.9 m, contact_length: 70 mm}
    - {action: floor, q: 8 kN/m, from: 0.1 m, to: 0.4 m}
    - {action: dead, q: 2 kN/m, from: 2.7 m, to: 2.9 m}
    - {action: dead, N: 4 kN}
