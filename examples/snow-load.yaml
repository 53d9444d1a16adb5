# The lower roof in appendix A of Steel Buildings in Europe, single-storey, part 3.
title: Snow against a taller hall
calculation: snow-load
norms: en
inputs:
  roof: duopitch
  pitch: 8.5 deg
  ground_snow: 0.65 kN/m2
  step_height: 3 m
  upper_width: 40 m
  lower_width: 10 m
  upper_pitch: 8.5 deg
expect:
  results: {s: 0.52 kN/m2, s_half: 0.26 kN/m2, mu_w: 4.0, mu_s: 0.0, l_s: 6.00 m, s_max: 2.60 kN/m2}
