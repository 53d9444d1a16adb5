# Swedish Wood, Design of timber structures, volume 3, example 4.2, as quoted in a public program. Its yield moment is that of a grooved nail.
title: A ring nail through a thick plate
calculation: timber-connection
norms: en
inputs:
  {fastener: nail, shank: threaded, diameter: 4 mm, yield_moment: 9925 N*mm, axial_capacity: 383 N, shear_planes: 1,
   strength_class_1: steel, thickness_1: 5 mm, strength_class_2: GL30c, thickness_2: 35 mm,
   actions: [{name: floor, kind: A}], loads: [{action: floor, F: 0.5 kN}]}
tolerance: 0.3 %
expect:
  results: {F_v_Rk: 1.70 kN, F_Rd: 1.05 kN}
