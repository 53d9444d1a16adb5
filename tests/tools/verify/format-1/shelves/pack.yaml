# Invented rules that use most of the language. They are no norm.
pack: shelves:1
title: Rules for a shelf
evidence: primary
scope: shelf
inputs:
  length: {title: Length, unit: m, range: 0 m < x <= 5 m}
  breadth: {title: Breadth, unit: mm, range: x > 0 mm}
  thickness: {title: Thickness, unit: mm, range: x > 0 mm}
  board: {type: choice, choices: [pine, chipboard], default: pine}
  E: {title: Modulus, unit: N/mm2, default: boards(board).E}
  humidity: {unit: "%", range: 0 % <= x <= 100 %, default: 50 %}
  peg_strength: {unit: N, optional: true}
  things:
    type: list
    fields:
      weight: {unit: N}
      count: {default: 1}
tables:
  boards:
    clause: Table 1
    keys: {board: word}
    fields: {E: N/mm2, f: N/mm2}
    rows: {pine: [9000, 18], chipboard: [2500, 11]}
    unconfirmed: [chipboard]
  creep:
    clause: Table 2
    keys: {humidity: {match: linear, unit: "%", outside: clamp}}
    rows: {40: 0.5, 80: 2.5}
functions:
  sag_of:
    parameters: [load]
    formula: 5 * load * length^3 / (384 * E * I)
axes:
  state: {members: [in use, moving]}
variants:
  damp: {title: In a cellar, with: {humidity: 90 %}}
rules:
  gamma: {clause: "2.1", national: true, value: 1.2}
  impact: {clause: "2.2", by: state, rows: {in use: 1, moving: 1.5}}
  W: {clause: "2.3", unit: N, formula: sum(things.weight * things.count over things)}
  I: {clause: "3.1", unit: mm4, formula: breadth * thickness^3 / 12}
  k_size:
    clause: "3.2"
    formula: if thickness < 20 mm then min((20 mm / thickness)^0.2, 1.1) else 1
    errata: [{printed: "2.0", used: "0.2", reason: The point is misplaced}]
  M:
    clause: "3.3"
    unit: N*m
    formula: maximum(impact * W * x * (length - x) / (2 * length) for x from 0 m to length)
    assumption: The load is spread evenly.
  sigma: {clause: "3.4", unit: N/mm2, formula: 6 * M / (breadth * thickness^2)}
  sag:
    clause: "4.1"
    unit: mm
    formula: sag_of(W) * (1 + creep(humidity))
    warnings: [{when: length > 1 m, text: A long shelf needs a rail.}]
  sag_damp: {clause: "4.2", unit: mm, formula: "sag[damp]"}
checks:
  strength: {clause: "5.1", concern: strength, require: sigma <= k_size * boards(board).f / gamma}
  sagging: {clause: "5.2", concern: deflection, require: sag <= length / 200}
  pegs:
    clause: "5.3"
    concern: strength
    require: W / 4 <= peg_strength
    inconclusive: [{when: not given(peg_strength), because: No strength was given}]
calculations:
  shelf:
    title: A shelf
    results: {W: W, sigma: {value: sigma, at: strength}, sag: sag, sag_damp: sag_damp}
    checks: [strength, sagging, pegs]
