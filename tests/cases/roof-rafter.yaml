# The rafter is symmetric, so each seat takes half of 0.18 kN/m2 * 0.6 m * 5 m. Snow is 0.8 * 0.7 * 1.142.
title: Rafter beside a valley, with two overhangs and a long life
calculation: timber-roof
norms: nl
inputs:
  member: rafter
  roof: duopitch
  pitch: 30 deg
  valley: true
  slope_width: 4 m
  span: 4 m
  cantilever_left: 0.5 m
  cantilever_right: 0.5 m
  spacing: 600 mm
  width: 96 mm
  depth: 246 mm
  strength_class: C24
  bearing_length: 100 mm
  bracing: none
  layers: [{build_up: steel deck}]
  design_life: 100 year
  height: 6 m
  wind_area: II
  terrain: onbebouwd
  loads: [{action: wind down, q: 0.1 kN/m, direction: square}]
expect:
  results: {"R_vertical[dead, left]": 0.27 kN, s: 0.639 kN/m2}
