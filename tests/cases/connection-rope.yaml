# NTNU course TKT4211 Timber Structures 1, example C3, bolt 4. Modes j and k are printed without the 25 % of rope effect: 9330 and 10808 N.
title: A bolt at an angle, with rope effect
calculation: timber-connection
norms: en
inputs:
  {fastener: bolt, diameter: 12 mm, f_u: 800 N/mm2, shear_planes: 2, strength_class_1: C30, thickness_1: 75 mm,
   strength_class_2: GL30h, thickness_2: 115 mm, angle_1: 39 deg, angle_2: 39 deg, head_diameter: 48 mm,
   actions: [{name: snow, kind: snow}], loads: [{action: snow, F: 10 kN}]}
tolerance: 0.5 %
expect:
  results: {f_h_1_k: 22.6 N/mm2, f_h_2_k: 25.6 N/mm2, F_v_Rk_g: 20340 N, F_v_Rk_h: 17664 N, F_v_Rk_k: 13510 N, F_ax_Rk: 13568 N, F_v_Rk: 11662 N}
