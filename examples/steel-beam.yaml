title: Lintel under a timber floor and a wall
calculation: steel-beam
norms: nl
inputs:
  span: 4.2 m
  section: HEA180
  steel_grade: S235
  bearing_length: 150 mm
  actions:
    - {name: dead, kind: permanent}
    - {name: floor, kind: A}
  loads:
    - {action: dead, q: 8 kN/m}
    - {action: floor, q: 6 kN/m}
