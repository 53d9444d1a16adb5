# NTNU course TKT4211 Timber Structures 1, example C5, the bolt alone.
title: A bolt in double shear
calculation: timber-connection
norms: en
inputs:
  {fastener: bolt, diameter: 10 mm, f_u: 800 N/mm2, shear_planes: 2, strength_class_1: C30, thickness_1: 50 mm,
   strength_class_2: C30, thickness_2: 100 mm, rope_effect: false, actions: [{name: snow, kind: snow}], loads: [{action: snow, F: 10 kN}]}
tolerance: 0.3 %
expect:
  results: {M_y_Rk: 95545 N*mm, F_v_Rk_g: 14000 N, F_v_Rk_h: 14000 N, F_v_Rk_j: 6734 N, F_v_Rk_k: 8412 N}
