# Test data of the program StructuralDesignKit, which is its own output.
title: A bolt in single shear
calculation: timber-connection
norms: en
inputs:
  {fastener: bolt, diameter: 12 mm, f_u: 360 N/mm2, shear_planes: 1, strength_class_1: C24, thickness_1: 60 mm,
   strength_class_2: C24, thickness_2: 50 mm, rope_effect: false, actions: [{name: snow, kind: snow}], loads: [{action: snow, F: 10 kN}]}
tolerance: 0.3 %
expect:
  results: {F_v_Rk: 6.67 kN}
