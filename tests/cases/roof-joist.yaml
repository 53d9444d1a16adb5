# The point load governs: (1.2 * 0.3 kN/m * 4 m / 2 + 1.5 * 2 kN) * 4 m / 4.
title: Joist of a flat roof without drift
calculation: timber-roof
norms: nl
inputs:
  member: joist
  roof: flat
  span: 4 m
  spacing: 600 mm
  width: 96 mm
  depth: 246 mm
  strength_class: C24
  bearing_length: 100 mm
  unit_weight: 0 kN/m3
  dead_load: 0.5 kN/m2
  peak_pressure: 0.6 kN/m2
expect:
  results: {M_Ed: 3.72 kNm}
