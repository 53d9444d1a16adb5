# By hand: q_p from the table of the Dutch annex, c_pe = -2.5 + 0.7 log10(5) in the corner, and c_pi = 0.2.
title: Corner of a flat roof
calculation: surface-wind
norms: nl
inputs:
  surface: flat
  zone: F
  loaded_area: 5 m2
  height: 10 m
  width: 24 m               # across the wind
  depth: 15 m
  wind_area: II
  terrain: onbebouwd
inputs_for:
  de: &given {peak_pressure: 0.85 kN/m2}
  uk: *given
expect:
  results: {q_p: 0.85 kN/m2, c_pe_min: -2.011, w_min: -1.88 kN/m2, l_edge: 2.0 m, b_F: 5.0 m}
