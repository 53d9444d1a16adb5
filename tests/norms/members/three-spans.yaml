# Every form of load, in so many actions that those which act alike are tried together.
# By hand, for three equal spans: 0.4 q L at the ends and 1.1 q L inside. The cantilevers carry no dead load.
calculation: timber-beam
norms: nl
inputs:
  spans: [4 m, 4 m, 4 m]
  cantilever_left: 0.5 m
  cantilever_right: 0.5 m
  width: 140 mm
  depth: 245 mm
  plies: 2
  strength_class: C24
  bearing_length: 100 mm
  inner_bearing_length: 120 mm
  shear_reduction: true
  actions:
    - {name: dead, kind: permanent}
    - {name: wall, kind: permanent}
    - {name: floor, kind: A}
    - {name: person, kind: A}
    - {name: bracket, kind: B}
    - {name: suction, kind: wind}
    - {name: strut, kind: wind}
    - {name: tie, kind: snow}
  loads:
    - {action: dead, q: 3 kN/m, from: 0.5 m, to: 12.5 m}
    - {action: wall, q: 0.5 kN/m, q_end: 1 kN/m}
    - {action: floor, q: 1 kN/m}
    - {action: floor, N: 1 kN}
    - {action: person, F: 2 kN, at: anywhere, contact_length: 100 mm}
    - {action: bracket, M: 0.5 kNm, at: 2 m}
    - {action: suction, q: -0.3 kN/m}
    - {action: strut, N: 3 kN}
    - {action: tie, N: -2 kN}
expect:
  results: {"R[dead, left]": 4.80 kN, "R[dead, support 2]": 13.20 kN}
