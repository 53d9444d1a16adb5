calculation: steel-column
norms: nl
inputs:
  length: 3.5 m
  section: HEB200
  steel_grade: S235
  consequence_class: CC2
  eccentricity_y: 10 mm
  eccentricity_z: 40 mm
  actions: [{name: dead, kind: permanent}, {name: floor, kind: B}, {name: wind, kind: wind}]
  loads: [{action: dead, N: 120 kN}, {action: floor, N: 80 kN}, {action: wind, q: 2 kN/m}]
