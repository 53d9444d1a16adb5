scope: sway
uses: [common]
tables:
  comfort_curve:
    title: {en: Acceptable peak acceleration, nl: Aanvaardbare piekversnelling}
    clause: &curves {en: Evaluation curves for wind, nl: Beoordelingskrommen voor wind}
    symbol: a_lim
    keys:
      n: {match: log, unit: Hz}
      occupants: word
    unit: m/s2
    log_values: true
    columns: [residential, office]
    rows:
      0.06: [0.14, 0.21]
      1: [0.04, 0.06]
      2: [0.04, 0.06]
      5: [0.10, 0.15]
    examples:
      - {given: {n: 0.06 Hz, occupants: office}, expect: 0.2100 m/s2}
      - {given: {n: 0.3 Hz, occupants: residential}, expect: 0.06837 m/s2}
      - {given: {n: 1.5 Hz, occupants: office}, expect: 0.0600 m/s2}
      - {given: {n: 3 Hz, occupants: residential}, expect: 0.0600 m/s2}
      - {given: {n: 5 Hz, occupants: office}, expect: 0.1500 m/s2}

rules:
  has_curve:
    title: {en: There is a curve for the use, nl: Er is een kromme voor de gebruiksfunctie}
    clause: *curves
    formula: use in ["A", "residential", "B", "office"]
  on_curve:
    title: {en: The curves reach the frequency, nl: De krommen reiken tot de frequentie}
    clause: *curves
    formula: 0.06 Hz <= frequency <= 5 Hz
  occupancy:
    title: {en: Curve that applies, nl: Kromme die van toepassing is}
    clause: *curves
    formula: if use in ["B", "office"] then "office" else "residential"
  a_limit:
    title: {en: Limit of the peak acceleration, nl: Grenswaarde van de piekversnelling}
    clause: *curves
    symbol: a_lim
    unit: m/s2
    formula: comfort_curve(frequency, occupancy)

checks:
  comfort:
    title: {en: Comfort in wind, nl: Comfort bij wind}
    clause: *curves
    concern: vibration
    require: acceleration <= a_limit
    assumption:
      en: Comfort is judged by ISO 10137. National criteria, such as the Dutch curves, are not checked
      nl: Het comfort is beoordeeld volgens ISO 10137. Nationale eisen, zoals de Nederlandse krommen, zijn niet getoetst
    warnings:
      - when: has_curve and on_curve and acceleration <= a_limit < acceleration_in_doubt
        text:
          en: Comfort passes with the linear mode shape that is assumed, and fails with a parabolic one. Give mode_shape
          nl: Het comfort voldoet bij de aangenomen lineaire trilvorm, maar niet bij een parabolische. Geef mode_shape op
    inconclusive:
      - when: not has_curve
        because:
          en: ISO 10137 has curves only for residences and offices. Set use to the one that is nearest
          nl: ISO 10137 heeft alleen krommen voor woningen en kantoren. Kies als use wat het dichtst in de buurt komt
      - when: not on_curve
        because:
          en: The curves of ISO 10137 run from 0.06 to 5 Hz
          nl: De krommen van ISO 10137 lopen van 0,06 tot 5 Hz
    examples:
      - {given: {acceleration: 0.05 m/s2, frequency: 1 Hz, use: A}, expect: 1.250}
      - {given: {acceleration: 0.05 m/s2, frequency: 1 Hz, use: office}, expect: 0.833}
      - {given: {acceleration: 0.01 m/s2, frequency: 1 Hz, use: retail}, expect: inconclusive}
      - {given: {acceleration: 0.01 m/s2, frequency: 6 Hz}, expect: inconclusive}

figures:
  curves:
    title:
      en: Comfort curves of ISO 10137, with the building at the 1-year wind
      nl: Comfortkrommen van ISO 10137, met het gebouw bij de eenjaarswind
    when: on_curve
    along:
      name: n
      title: {en: Natural frequency, nl: Eigenfrequentie}
      unit: Hz
      from: 0.06 Hz
      to: 5 Hz
      breaks: [1 Hz, 2 Hz]
      log: true
    panels:
      - title: {en: Peak acceleration, nl: Piekversnelling}
        unit: m/s2
        log: true
        curves:
          - {title: {en: Offices, nl: Kantoren}, value: 'comfort_curve(n, "office")'}
          - {title: {en: Residences, nl: Woningen}, value: 'comfort_curve(n, "residential")'}
        points: [{at: frequency, value: acceleration}]
