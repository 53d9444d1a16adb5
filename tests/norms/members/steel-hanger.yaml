calculation: steel-beam
norms: nl
inputs:
  span: 5 m
  section: IPE200
  load_level: bottom
  unbraced_length: 2.5 m
  restrained_edge: both
  bearing_length: 100 mm
  camber: 2 mm
  actions: [{name: dead, kind: permanent}, {name: wind, kind: wind}]
  loads: [{action: dead, F: 3 kN, at: 2 m}, {action: dead, N: 20 kN}, {action: wind, F: -12 kN, at: 2.5 m}]
