calculation: timber-beam
norms: uk
inputs:
  span: 4 m
  width: 75 mm
  depth: 225 mm
  strength_class: C24
  unit_weight: 5 kN/m3
  bearing_length: 100 mm
  shear_reduction: true
  bracing: bottom
  unbraced_length: 2 m
  notch_depth: 30 mm
  notch_distance: 300 mm
  actions: [{name: dead, kind: permanent}]
  loads:
    - {action: dead, F: 2 kN, at: 0.3 m, contact_length: 70 mm, contact_width: 50 mm}
    - {action: dead, F: 2 kN, at: 0.9 m}
