# Worked out apart from the packs. The short load is deducted from the shear, which leaves 1.35 x 8 x 2.125 / 3.
title: A short line load near the right support
calculation: timber-beam
norms: en
inputs:
  span: 3 m
  width: 71 mm
  depth: 221 mm
  strength_class: C24
  unit_weight: 0 kN/m3
  bearing_length: 300 mm
  bracing: top
  shear_reduction: true
  actions: [{name: dead, kind: permanent}]
  loads: [{action: dead, q: 100 kN/m, from: 2.7 m, to: 2.8 m}, {action: dead, F: 8 kN, at: 2.125 m}]
expect:
  results: {V_Ed: 7.650 kN}
