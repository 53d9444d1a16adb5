title: Proefstuk één
calculation: specimen
norms: [./base, ./annex]
inputs:
  span: 3.43 m
  width: 171 mm
  limit: L/250
  braced: false
  grade: B
  actions:
    - {name: dead, kind: fixed}
    - name: live
      kind: free
  loads:
    - {action: dead, q: 1.5 kN/m}
    - {action: live, F: -0.5 kN, at: 1 m}
inputs_for:
  specimen:1: {extra: 2 kN}
expect:
  verdict: pass
tolerance: 1 %
