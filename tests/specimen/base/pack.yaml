# No norm: each feature of the language once, for the fuzzer to damage.
pack: specimen:1
title: {en: Specimen, nl: Proefstuk één}
evidence: secondary
scope: s
inputs:
  span: {unit: m, range: 0.1 m <= x <= 40 m}
  width: {unit: mm, words: [none], default: none}
  limit: {type: fraction, range: 0 < x <= 0.1, default: 1/250}
  braced: {type: flag, default: false}
  grade: {choices_from: grades, aliases: {best: B}}
  extra: {unit: kN, optional: true}
  actions:
    type: list
    fields:
      kind: {choices: [fixed, free]}
  loads:
    type: list
    fields:
      action: {refers_to: actions}
      q: {unit: kN/m, default: 0}
      F: {unit: kN, default: 0}
      at: {unit: m, default: 0}
    forms: [[q], [F, at]]
needs:
  reach: {unit: m}
axes:
  side: {members: [left, right], usual: left}
  other: {same_as: loads}
  subset: {subsets_of: actions, roles: if leads(subset) then "leading" else ""}
tables:
  grades:
    clause: Table 1
    keys: {grade: word}
    fields: {f: N/mm2, E: N/mm2}
    file: grades.csv
    unconfirmed: [B]
  size:
    clause: Table 2
    keys: {length: {match: band, unit: m}}
    unit: word
    rows: {x <= 3: short, x > 3: long}
  curve:
    clause: Figure 1
    keys:
      length: {match: log, unit: m}
      ratio: {match: linear, outside: clamp}
    columns: [0, 1]
    log_values: true
    rows:
      0.1: [1, 2]
      40: [3, 4.5]
functions:
  moment:
    clause: Statics
    parameters: [x]
    unit: kNm
    formula: sum(loads.q * x * (span - x) / 2 + loads.F * min(x, loads.at) over loads)
variants:
  double: {with: {factor: 2}}
rules:
  factor:
    clause: 1.1
    national: true
    value: 1.5
    assumption: {en: Dry, nl: Droog}
    errata: [{printed: 15, used: 1.5, reason: A lost point}]
  k:
    clause: 1.2
    national: true
    by: [size(span), side]
    columns: [left, right]
    rows: {short: [1, 0.9], long: [0.8, 0.7]}
  M:
    clause: 2.1
    unit: kNm
    formula: factor * maximum(moment(x) for x from 0 to reach breaks loads.at)
    valid: [{require: span < 30 m, because: Too long}]
    warnings: [{when: span > 3 m, text: Long}]
  count:
    clause: 2.2
    formula: max(sum(1 over actions where chosen(subset) and actions.kind == "free") over subset)
  actions_on:
    clause: 2.2
    formula: >-
      sum(1 over loads, other where actions.kind[actions = loads.action] == "fixed")
      + (if given(extra) then (extra in kN) else 0)
  y:
    clause: 2.3
    formula: k * curve(span, limit) + count * actions_on
    examples:
      - {formula: "curve(0.1 m, 0)", expect: 1.0}
  z:
    clause: 2.4
    value: 42
checks:
  bending:
    clause: 3.1
    concern: strength
    require: M[double] * y <= grades(grade).f * width^3
    not_applicable: [{when: braced, because: Braced}]
    inconclusive: [{when: width == "none", because: No width}]
figures:
  line:
    along: {name: x, unit: m, from: 0 m, to: span}
    panels:
      - {unit: kNm, curves: [moment(x)], points: [{at: span / 2, value: M}]}
calculations:
  specimen:
    supply: {reach: span}
    checks: [bending]
    figures: [line]
    results:
      M: M
      z: z
      y: {value: y, at: bending, when: not braced}
words:
  leading: {en: leading, nl: overheersend}
