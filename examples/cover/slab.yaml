title: Slab of a car port
calculation: concrete-cover
norms: [./cover-en, ./cover-nl]
inputs:
  exposure: XC3
  bar_diameter: 24 mm
  coarse_aggregate: false
  cover: 32 mm
expect:  # 25 + 5 = 30 mm
  results: {c_nom: 30.0 mm}
  checks: {enough_cover: 0.938}
