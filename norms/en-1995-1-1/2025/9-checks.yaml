# The checks hold the floor against one level.
scope: vibration
uses: [common, joist]
rules:
  level_asked:
    title: {en: Level that is asked for, nl: Gevraagd niveau}
    clause: "9.3"
    formula: if given(required_level) then required_level else "VIII"
  level_checked:
    title: {en: Level against which the floor is checked, nl: Niveau waaraan de vloer is getoetst}
    clause: "9.3"
    # Levels V to VIII are closed to a resonant floor, but one that meets IV is better than they ask.
    formula: >-
      if f_1 < f_1_min[level = level_asked] and level_met[level = "IV"] then "IV" else level_asked
    examples:
      - {given: {required_level: VI, span: 7 m, f_1: 5 Hz, w_1kN: 0.2 mm, v_rms: 0.0004 m/s, a_rms: 0.07 m/s2}, expect: IV}
      - {given: {required_level: VI, span: 7 m, f_1: 5 Hz, w_1kN: 0.2 mm, v_rms: 0.0004 m/s, a_rms: 0.09 m/s2}, expect: VI}
      - {given: {span: 3 m, f_1: 20 Hz, w_1kN: 0.2 mm, v_rms: 0.0004 m/s, a_rms: 0.5 m/s2}, expect: VIII}
checks:
  acceleration:
    title: {en: Acceleration at resonance, nl: Versnelling bij resonantie}
    clause: 9.3.2.7
    concern: vibration
    require: a_rms <= a_rms_lim[level = level_checked]
    not_applicable:
      - when: not (rhythmic or has_cantilever) and not resonant[level = level_checked]
        because: {en: The frequency is too high for resonance with walking, nl: De frequentie is te hoog voor resonantie door lopen}
    inconclusive:
      - &walking_only
        when: rhythmic
        because: {en: The method covers walking only, nl: De methode geldt alleen voor lopen}
      - when: has_cantilever and not resonant[level = level_checked]
        because: {en: A cantilever lowers the frequency by an unknown amount, nl: Een uitkraging verlaagt de frequentie in onbekende mate}
    cannot_pass:
      - &no_level
        when: not given(required_level)
        because: {en: No required_level was given, nl: Er is geen required_level opgegeven}
      - &other_use
        when: not (imposed.category in ["A", "B", "C1", "C3", "D", "D1", "D2"])
        because:
          en: The method covers categories A, B, C1, C3 and D only
          nl: De methode geldt alleen voor de categorieën A, B, C1, C3 en D
      - &more_spans
        when: span_count > 2
        because: {en: The method covers one or two spans, nl: De methode geldt voor één of twee velden}
      - &cantilever
        when: has_cantilever
        because:
          en: No rule is known for the vibration of a cantilever. The unity is for the spans alone
          nl: Voor trillingen van een uitkraging is geen regel bekend. De unity check geldt alleen voor de velden
      - &spans_on_beams
        when: span_count > 1 and given(support_beams)
        because: {en: The rule for a floor on beams covers one span, nl: De regel voor een vloer op liggers geldt voor één veld}
      - when: not allows_resonance[level = level_checked]
        because: {en: A resonant floor must meet level IV or better, nl: Een resonerende vloer moet niveau IV of beter halen}
    corrections: &scope
      - since: 0.2.0
        reason:
          en: The check passed for uses that the method does not cover.
          nl: De toets voldeed bij gebruik waarvoor de methode niet geldt.
    examples:
      - {given: {required_level: IV, level_checked: IV, f_1: 5 Hz, a_rms: 0.06 m/s2}, expect: 0.750}
      - {given: {required_level: IV, level_checked: IV, f_1: 7 Hz, a_rms: 0.06 m/s2}, expect: not applicable}
      - {given: {required_level: VI, level_checked: VI, f_1: 5 Hz, a_rms: 0.10 m/s2}, expect: inconclusive}
replace:
  vibration.frequency:
    clause: 9.3.2.4
    require: f_1 >= f_1_min[level = level_checked]
    inconclusive: [*walking_only]
    cannot_pass: [*no_level, *other_use, *more_spans, *cantilever, *spans_on_beams]
    corrections: *scope
  vibration.stiffness:
    clause: 9.3.2.5
    require: w_1kN <= w_lim[level = level_checked]
    inconclusive: [*walking_only]
    cannot_pass: [*no_level, *other_use, *more_spans, *cantilever, *spans_on_beams]
    corrections: *scope
  vibration.velocity:
    clause: 9.3.2.6
    require: v_rms <= v_rms_lim[level = level_checked]
    inconclusive: [*walking_only]
    cannot_pass: [*no_level, *other_use, *more_spans, *cantilever, *spans_on_beams]
    corrections: *scope
withdraw:
  vibration.damping: &levels
    en: The floor performance levels take the place of 7.3.3
    nl: De prestatieniveaus van vloeren komen in de plaats van 7.3.3
  vibration.f_min: *levels
  vibration.k_f: *levels
  vibration.a: *levels
  vibration.b: *levels
  vibration.b_for: *levels
  vibration.b_holds: *levels
  vibration.w_per_F: *levels
  vibration.n_40: *levels
  vibration.total_mass: *levels
  vibration.v: *levels
  vibration.v_exponent: *levels
  vibration.v_limit: *levels
covers:
  timber-joist-floor:
    supply:
      vibration.span_count: layout.span_count
      vibration.span_ratio: if layout.span_count == 2 then short_over_long else 1
    checks: [vibration.acceleration]
    not_checked:
      - when: not given(support_beams)
        text: {en: vibration of any beams under the joists, nl: trillingen van eventuele liggers onder de balken}
      - when: given(support_beams)
        text: {en: strength and deflection of the supporting beams, nl: sterkte en doorbuiging van de dragende liggers}
    results:
      b_ef: vibration.b_ef
      w_1kN: vibration.w_1kN
      v_rms: vibration.v_rms
      a_rms: vibration.a_rms
      performance_level:
        value: vibration.performance_level
        when: not (rhythmic or has_cantilever or span_count > 2 or span_count > 1 and given(support_beams))
