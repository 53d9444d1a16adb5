# The point load at the tip governs, and lifts the beam off its back support.
# The expected figures follow from equilibrium and the deflection of an overhang by hand.
title: Balcony beam 96 x 246 with a cantilever of 1.5 m
calculation: timber-beam
norms: nl
inputs:
  span: 3 m
  cantilever_right: 1.5 m
  width: 96 mm
  depth: 246 mm
  strength_class: C24
  service_class: 2
  consequence_class: CC2
  unit_weight: 5 kN/m3
  bearing_length: 100 mm
  bracing: top
  actions:
    - {name: dead, kind: permanent}
    - {name: people, kind: A, group: imposed}
    - {name: point, kind: A, group: imposed}
  loads:
    - {action: dead, q: 0.5 kN/m}
    - {action: dead, F: 0.4 kN, at: 4.5 m}
    - {action: people, q: 2.5 kN/m}
    - {action: point, F: 3 kN, at: anywhere}
expect:
  verdict: fail
  checks:
    bending: 0.58
    deflection_final: 1.00
    deflection_additional: 1.18
  results:
    M_hogging: 8.31 kNm
    R_max: 15.88 kN
    R_uplift: 1.89 kN
