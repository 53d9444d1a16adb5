# Swedish Wood, Design of timber structures, volume 3, example 4.1, as quoted in a public program. It counts no rope effect and no rows.
title: Coach screws through a thick plate
calculation: timber-connection
norms: en
inputs:
  {fastener: screw, diameter: 8 mm, effective_diameter: 8 mm, f_u: 410 N/mm2, shear_planes: 1, predrilled: true, rope_effect: false,
   strength_class_1: steel, thickness_1: 8 mm, strength_class_2: GL30c, thickness_2: 52 mm, angle_2: 45 deg, rows: 12,
   service_class: 3, actions: [{name: floor, kind: A}], loads: [{action: floor, F: 10 kN}]}
tolerance: 0.3 %
expect:
  results: {F_v_Rk_c: 9.91 kN, F_v_Rk_d: 4.83 kN, F_v_Rk_e: 5.26 kN, F_Rd: 29.0 kN}
