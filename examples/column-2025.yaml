# A column under five office floors, with the reductions of EN 1991-1-1:2025.
title: Glulam column 280 x 280 under five office floors
calculation: timber-column
norms: en-2025
inputs:
  length: 3.4 m
  width: 280 mm
  depth: 280 mm
  strength_class: GL28h
  plate_class: none
  actions:
    - {name: dead, kind: permanent}
    - {name: offices, kind: B}
  loads:
    - {action: dead, N: 320 kN}
    - {action: offices, N: 300 kN}     # five floors of 20 m2 at 3 kN/m2
  reductions:
    - {action: offices, area: 20 m2, storeys: 5}
expect:
  verdict: pass
  results: {N_Ed: 802.6 kN}             # 1.35 x (320 + 1.2) + 1.5 x 0.82 x 300
