# Limtreboka, example 19. It rounds the embedment strength up to 17 N/mm2.
title: A bolt across the grain between thin plates
calculation: timber-connection
norms: en
inputs:
  {fastener: bolt, diameter: 16 mm, f_u: 800 N/mm2, shear_planes: 2, strength_class_1: steel, thickness_1: 8 mm,
   strength_class_2: GL30c, thickness_2: 190 mm, angle_2: 90 deg, a_3_t: none, a_3_c: none, a_4_t: 608 mm, a_4_c: 607 mm,
   actions: [{name: snow, kind: snow}], loads: [{action: snow, F: 10 kN}]}
tolerance: 1 %
expect:
  results: {f_h_2_k: 17 N/mm2, F_v_Rk_j: 25700 N, F_v_Rk: 19100 N, mode: k}
