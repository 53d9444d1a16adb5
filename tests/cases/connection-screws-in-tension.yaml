# A hand calculation in the tests of Open Calculations Studio: 7.943 screws of 1512 N, here times 0.9 / 1.3.
title: Screws in tension
calculation: timber-connection
norms: en
inputs:
  {fastener: screw, diameter: 6 mm, core_diameter: 4 mm, f_u: 600 N/mm2, shear_planes: 1, thread_length: 55 mm,
   head_diameter: 12 mm, f_head_k: 10.5 N/mm2, rho_a: 350 kg/m3, f_tens_k: 11 kN,
   strength_class_1: C24, thickness_1: 45 mm, strength_class_2: C24, thickness_2: 55 mm, full_thickness_2: 100 mm,
   rows: 2, per_row: 5, a_1: 60 mm, a_2: 30 mm, a_3_t: 60 mm, a_4_c: 30 mm,
   actions: [{name: wind, kind: wind}], loads: [{action: wind, F_ax: 5 kN}]}
tolerance: 0.3 %
expect:
  verdict: pass
  results: {F_ax_Rk: 1512 N, F_ax_Rd: 8314 N}
