# The deck takes the load along the slope, which leaves 1.5 kN * cos(30)^2 to each support.
title: Purlin along a valley, under a stiff deck
calculation: timber-roof
norms: nl
inputs:
  member: purlin
  roof: duopitch
  pitch: -30 deg
  slope_width: 4 m
  sideways_share: 0
  span: 4 m
  spacing: 1.5 m
  width: 96 mm
  depth: 246 mm
  strength_class: C24
  bearing_length: 100 mm
  dead_load: 0.5 kN/m2
  peak_pressure: 0.6 kN/m2
expect:
  results: {"R_vertical[dead, left]": 1.125 kN, s_max: 1.12 kN/m2}
