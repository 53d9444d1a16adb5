# NTNU course TKT4211 Timber Structures 1, example C1.
title: Dowels in double shear
calculation: timber-connection
norms: en
inputs:
  {fastener: dowel, diameter: 12 mm, f_u: 600 N/mm2, shear_planes: 2, strength_class_1: C24, thickness_1: 36 mm,
   strength_class_2: C24, thickness_2: 48 mm, rows: 2, per_row: 3, a_1: 60 mm, a_3_t: 84 mm, a_4_c: 36 mm,
   actions: [{name: snow, kind: snow}], loads: [{action: snow, F: 10 kN}]}
tolerance: 0.5 %
expect:
  results: {f_h_1_k: 25.3 N/mm2, M_y_Rk: 115118 N*mm, F_v_Rk_g: 10930 N, F_v_Rk_h: 7286 N, F_v_Rk_j: 6657 N, F_v_Rk_k: 9614 N,
            mode: j, n_ef: 2.11, F_Rd: 38.9 kN}
