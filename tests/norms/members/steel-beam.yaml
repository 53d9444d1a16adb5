calculation: steel-beam
norms: nl
inputs:
  span: 7 m
  section: IPE300
  steel_grade: S235
  consequence_class: CC2
  unbraced_length: 2.3 m
  bearing_length: 100 mm
  camber: 10 mm
  actions: [{name: dead, kind: permanent}, {name: floor, kind: A}]
  loads: [{action: dead, q: 6 kN/m}, {action: floor, q: 5 kN/m}]
