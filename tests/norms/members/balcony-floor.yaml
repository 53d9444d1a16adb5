calculation: timber-joist-floor
norms: nl
inputs:
  spans: [3.6 m, 3 m]
  cantilever_right: 1 m
  inner_bearing_length: 60 mm
  spacing: 500 mm
  width: 59 mm
  depth: 171 mm
  strength_class: C24
  service_class: 1
  consequence_class: CC2
  unit_weight: 5 kN/m3
  use: residential
  dead_load: 0.8 kN/m2
  imposed_load: 2 kN/m2
  point_load: 2.5 kN
  partitions: 0.5 kN/m2
  deck_thickness: 21 mm
  deck_modulus: 6000 N/mm2
  floor_width: 4 m
  bearing_length: 80 mm
