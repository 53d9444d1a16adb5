# Wind on the gable in appendix B of Steel Buildings in Europe, single-storey, part 3, which prints the lengths.
calculation: surface-wind
norms: en
inputs: {surface: wall, zone: A, width: 32 m, depth: 60 m, height: 8 m, peak_pressure: 1 kN/m2}
expect:
  results: {e: 16.0 m, l_A: 3.2 m, l_B: 12.8 m, l_C: 44.0 m, w_min: -1.40 kN/m2, w_max: -0.90 kN/m2}
