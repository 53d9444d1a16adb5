# By hand: 1.35 x 1 + 1.5 x 2 = 4.35 kN/m over 1.5 m.
calculation: timber-beam
norms: uk
inputs:
  span: 1.5 m
  end_left: free
  end_right: fixed
  width: 75 mm
  depth: 225 mm
  strength_class: C24
  unit_weight: 0 kN/m3
  actions: [{name: dead, kind: permanent}, {name: floor, kind: A}]
  loads: [{action: dead, q: 1 kN/m}, {action: floor, q: 2 kN/m}]
expect:
  results: {M_hogging: 4.894 kNm, V_max: 6.525 kN}
