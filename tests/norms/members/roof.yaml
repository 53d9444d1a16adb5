calculation: timber-roof
norms: nl
inputs:
  member: rafter
  roof: monopitch
  pitch: 12 deg
  span: 4 m
  cantilever_left: 0.5 m
  spacing: 600 mm
  width: 59 mm
  depth: 196 mm
  strength_class: C24
  service_class: 1
  consequence_class: CC2
  bearing_length: 70 mm
  dead_load: 0.5 kN/m2
  ground_snow: 1.2 kN/m2
  peak_pressure: 0.6 kN/m2
  maintenance_point_load: 2 kN
  step_height: 2 m
  step_side: right
  upper_width: 10 m
  lower_width: 4.5 m
