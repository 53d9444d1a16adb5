title: Column in a facade, under a floor and wind
calculation: steel-column
norms: nl
inputs:
  length: 3.5 m
  section: HEA140
  eccentricity_z: 40 mm
  actions:
    - {name: dead, kind: permanent}
    - {name: floor, kind: B}
    - {name: wind, kind: wind}
  loads:
    - {action: dead, N: 90 kN}
    - {action: floor, N: 60 kN}
    - {action: wind, q: 2 kN/m}
