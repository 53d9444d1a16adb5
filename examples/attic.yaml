# No formula gives the velocity response of continuous joists, so the verdict stays open.
# The expected figures follow from the three-moment equation by hand.
title: Attic joists 59 x 221 at 600 mm over two spans
calculation: timber-joist-floor
norms: nl
inputs:
  spans: [3.2 m, 2.4 m]
  spacing: 600 mm
  width: 59 mm
  depth: 221 mm
  strength_class: C24
  consequence_class: CC2
  use: residential
  dead_load: 0.35 kN/m2
  unit_weight: 5 kN/m3
  deck_thickness: 22 mm
  deck_modulus: 7000 N/mm2
  floor_width: 5 m
  bearing_length: 60 mm
  inner_bearing_length: 70 mm
expect:
  verdict: incomplete
  checks:
    bending: 0.32
    inner_bearing: 0.38
    frequency: 0.31
    stiffness: 0.85
  results:
    M_sagging: 2.30 kNm
    M_hogging: 1.98 kNm
    R_max: 6.78 kN
