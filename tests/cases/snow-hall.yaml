# The upper roof in appendix A of Steel Buildings in Europe, single-storey, part 3.
calculation: snow-load
norms: en
inputs: {roof: duopitch, pitch: 8.5 deg, ground_snow: 0.65 kN/m2}
expect:
  results: {s: 0.52 kN/m2, s_half: 0.26 kN/m2}
