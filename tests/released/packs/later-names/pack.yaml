# Adds inputs, rules, checks and results to shipped scopes, under names that later releases ship.
builds_on: [nl]
scope: beam
uses: [common, section, member, loading, basis]
inputs:
  cantilever_left: {unit: m, default: 0.5 m}
  plies: {default: 2}
rules:
  M_hogging: {unit: kNm, formula: 4 kN/m * cantilever_left^2 / 2}
  M_sagging: {unit: kNm, formula: "max(M_Ed over combination, equation, own_weight) / plies"}
  R_max: {unit: kN, formula: 2 * R_self_weight + 1 kN}
checks:
  uplift: {require: M_hogging / span <= 1 kN}
  overturning: {require: M_hogging <= 2 kNm}
covers:
  timber-beam: {checks: [uplift, overturning], results: [M_hogging, M_sagging, R_max]}
