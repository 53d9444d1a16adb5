# The dwelling floor of "Sterkte en stijfheid van houten balklagen" with q/p = 280/200 kgf/m2, to draw the
# permitted span against the depth, as the paper's figure 4 does, with the Eurocode's beside it:
#   normwerk compare examples/studies/tgb-spans.yaml tgb-1955 tgb-proposal nl \
#     --over "span=2..8 m" --over "depth=150..300 mm" -o spans.pdf
# Its other floors have a dead_load of 40 and 150 kgf/m2. Figure 5 is for rhythmic floors.
title: The TGB paper's dwelling floor
calculation: timber-joist-floor
norms: tgb-proposal
inputs:
  span: 3.5 m
  spacing: 600 mm
  width: 75 mm
  depth: 200 mm
  dead_load: 80 kgf/m2
  unit_weight: 0 kN/m3      # the paper's dead load includes the joists
  use: residential
inputs_for:                 # what the Eurocode needs besides; none of this is the paper's
  nl: {strength_class: C18, deck_thickness: 21 mm, deck_modulus: 5000 N/mm2, floor_width: 4 m, bearing_length: 100 mm}
expect:                     # by hand, from the paper's equations 12, 28 and 19a
  verdict: pass
  checks: {bending: 0.735, deflection_total: 0.657, vibration: 0.505}
