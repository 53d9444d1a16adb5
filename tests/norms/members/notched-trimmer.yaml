# Five actions that all press down. By hand: the triangle of 0.6 kN has its centre at 0.4 m of the 3 m.
calculation: timber-beam
norms: nl
inputs:
  span: 3 m
  width: 96 mm
  depth: 221 mm
  strength_class: C24
  bearing_length: 80 mm
  shear_reduction: true
  notch_depth: 30 mm
  notch_distance: 80 mm
  unbraced_length: 4 m
  actions:
    - {name: dead, kind: permanent}
    - {name: floor, kind: A}
    - {name: person, kind: A}
    - {name: store, kind: E}
    - {name: drift, kind: snow}
  loads:
    - {action: dead, q: 1 kN/m}
    - {action: floor, q: 1 kN/m}
    - {action: person, F: 2 kN, at: anywhere}
    - {action: store, q: 2 kN/m, from: 0.1 m, to: 0.3 m}
    - {action: drift, q: 1 kN/m, q_end: 0 kN/m, from: 0 m, to: 1.2 m}
expect:
  results: {"R_left[drift]": 0.520 kN, "R_right[drift]": 0.080 kN}
