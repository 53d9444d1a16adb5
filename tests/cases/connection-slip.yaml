# A test of the program ourocode, which is its own output.
title: Slip of four bolts
calculation: timber-connection
norms: en
inputs:
  {fastener: bolt, diameter: 12 mm, f_u: 400 N/mm2, shear_planes: 2, strength_class_1: C24, thickness_1: 45 mm,
   strength_class_2: C24, thickness_2: 70 mm, angle_1: 45 deg, angle_2: 45 deg, rows: 2, per_row: 2, a_1: 70 mm,
   actions: [{name: snow, kind: snow}], loads: [{action: snow, F: 10 kN}]}
tolerance: 0.3 %
expect:
  results: {K_ser: 35927 N/mm}
