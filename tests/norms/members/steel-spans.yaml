calculation: steel-beam
norms: nl
inputs:
  spans: [1.5 m, 2 m]
  section: HEA200
  unbraced_length: 1 m
  restrained_edge: top
  bearing_length: 100 mm
  inner_bearing_length: 150 mm
  actions: [{name: dead, kind: permanent}]
  loads:
    - {action: dead, F: 110 kN, at: 1.7 m, contact_length: 100 mm}
    - {action: dead, F: 40 kN, at: 0.7 m}
    - {action: dead, N: 50 kN}
