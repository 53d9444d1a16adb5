# The three buildings of Geurts and Bronkhorst, "Windtrillingen van hoogbouw", table 1, in both directions:
#   normwerk compare examples/studies/wind-buildings.yaml nl nl-gen2 --over examples/studies/wind-buildings.csv
# The article leaves their results to its readers. This case alone is the first row.
title: The wind article's three buildings
calculation: building-wind
norms: nl
inputs:
  height: 150 m
  width: 50 m
  depth: 20 m
  structure: concrete
  total_mass: 75e6 kg
  frequency: 0.31 Hz
  wind_area: II
  terrain: onbebouwd
  use: residential
expect:                     # from a separate calculation of the article's formulas
  results: {c_f: 1.471, c_s_c_d: 0.904, a_peak: 0.0388 m/s2}
