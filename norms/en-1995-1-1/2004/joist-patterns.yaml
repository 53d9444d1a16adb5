# What a result says of the place and the pattern that govern a check of joists over several fields.
scope: joist_spans
uses: [member, layout, joist, unit_load]
mechanics: true
rules:
  place_M:
    title: {en: Position of the largest moment, nl: Plaats van het grootste moment}
    clause: {en: Beam theory, nl: Liggertheorie}
    symbol: x
    unit: m
    formula: if is_simple then 0 else first(x_peak over combined.sense, field where M_peak == M_largest)
  pattern_peak:
    title: &loaded {en: Loaded, nl: Belast}
    clause: &sum {en: Superposition, nl: Superpositie}
    formula: loaded(M_1, p_d, F_field)
  pattern_M:
    title: *loaded
    clause: *sum
    formula: not is_simple and first(pattern_peak over combined.sense, field where M_peak == M_largest)
  pattern_hogging:
    title: *loaded
    clause: *sum
    formula: not is_simple and pattern_peak[combined.sense = "hogging"]
  pattern_V:
    title: *loaded
    clause: *sum
    formula: not is_simple and first(loaded(V_s, p_d, Q_d) over combined.sense, field where V_peak == V_largest)
  pattern_R:
    title: *loaded
    clause: *sum
    formula: not is_simple and loaded(R_1, p_d, Q_d)
  pattern_w:
    title: *loaded
    clause: *sum
    formula: first(loaded(w_1, p_case, F_stage) over combined.sense where w_peak == w)
  pattern_instant:
    title: *loaded
    clause: *sum
    formula: not is_simple and pattern_w[stage = "instant"]
  pattern_final:
    title: *loaded
    clause: *sum
    formula: not is_simple and pattern_w[stage = "final"]
  pattern_additional:
    title: *loaded
    clause: *sum
    formula: not is_simple and pattern_w[stage = "additional"]
figures:
  envelopes:
    title:
      en: Envelopes of moment and final deflection over all combinations and patterns
      nl: Omhullenden van moment en einddoorbuiging over alle combinaties en belastingpatronen
    when: not is_simple
    mechanics: false
    along: {name: x, title: {en: Position, nl: Plaats}, unit: m, from: 0 m, to: layout.length, breaks: [x_support, x_c]}
    panels:
      - title: {en: Moment, nl: Moment}
        unit: kNm
        downward: true
        curves: [{value: "combined.sign_of_sense * worst(moment_at(x), g_d, g_d_inf, p_d, F_field)", envelope: true}]
      - title: {en: Final deflection, nl: Einddoorbuiging}
        unit: mm
        downward: true
        curves:
          - value: combined.sign_of_sense * worst(deflection_at(x), g_stage, g_stage, k_stage * p_case, F_stage)[stage = "final"] / EI
            envelope: true
