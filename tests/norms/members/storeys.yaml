# By hand: two storeys in full and the third momentary, 1.2 x 10 + 1.5 x (8 + 2 + 10 + 0.4 x 5) kN.
calculation: timber-column
norms: nl
inputs:
  length: 2.6 m
  width: 121 mm
  depth: 121 mm
  strength_class: C24
  unit_weight: 0 kN/m3
  actions:
    - {name: own, kind: permanent}
    - {name: front, kind: A, level: first}
    - {name: back, kind: A, level: first}
    - {name: bedrooms, kind: A, level: second}
    - {name: attic, kind: A, duration: medium}
  loads:
    - {action: own, N: 10 kN}
    - {action: front, N: 8 kN}
    - {action: back, N: 2 kN}
    - {action: bedrooms, N: 10 kN}
    - {action: attic, N: 5 kN}
expect:
  results: {N_Ed: 45.0 kN}
