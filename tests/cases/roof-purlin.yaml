# Half of 0.5 kN/m2 * 1.5 m * 4 m goes to each support. The drift at the parapet is 2 * 0.7 kN/m2.
title: Purlin along a parapet
calculation: timber-roof
norms: nl
inputs:
  member: purlin
  roof: monopitch
  pitch: 12 deg
  parapet_height: 0.8 m
  span: 4 m
  spacing: 1.5 m
  width: 96 mm
  depth: 246 mm
  strength_class: C24
  bearing_length: 100 mm
  dead_load: 0.5 kN/m2
  height: 6 m
  wind_area: II
  terrain: onbebouwd
expect:
  results: {"R_vertical[dead, left]": 1.50 kN, s_max: 1.40 kN/m2}
