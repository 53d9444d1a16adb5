# The flat roof of an extension. Snow drifts against the house, at the left end of the joists.
title: Flat roof against a house
calculation: timber-roof
norms: nl
inputs:
  member: joist
  roof: flat
  span: 4 m
  spacing: 600 mm
  width: 71 mm
  depth: 196 mm
  strength_class: C24
  bearing_length: 70 mm
  consequence_class: CC1
  layers:
    - {name: roofing and ceiling, build_up: flat roof with ceiling}
  height: 3 m
  wind_area: II
  terrain: bebouwd
  step_height: 3 m
  step_side: left
  upper_width: 9 m
  upper_pitch: 0 deg
  lower_width: 4 m
expect:
  verdict: pass
