# A floor over two spans, and a floor on beams.
scope: vibration
uses: [common, joist]
needs:
  span_ratio:
    title: {en: Shorter span over the longer one, nl: Kortste overspanning gedeeld door de langste}
    clause: 9.3.2.4, table 9.4
    symbol: r_L
    mechanics: true
    default: 1
  span_count:
    title: {en: Number of spans, nl: Aantal velden}
    clause: 9.3.1(3)
    symbol: n_L
    mechanics: true
    default: 1
inputs:
  support_beams:
    title: {en: Beams that carry the joists, nl: Liggers die de balken dragen}
    clause: 9.3.2.4, eq. 9.16; 9.3.2.5, eq. 9.20
    help:
      en: For vibration. One for each end of the joists that rests on a beam, which is taken on two supports
      nl: Voor trillingen. Eén voor elk balkeinde dat op een ligger rust; die ligt op twee steunpunten
    type: list
    optional: true
    fields:
      span:
        title: {en: Span of the beam, nl: Overspanning van de ligger}
        symbol: L_b
        unit: m
        range: 0.1 m <= x <= 60 m
      stiffness:
        title: {en: Bending stiffness of the beam, nl: Buigstijfheid van de ligger}
        symbol: EI_b
        unit: kN*m2
        range: 1 kN*m2 <= x <= 100000000 kN*m2
      other_load:
        title: {en: Weight on the beam besides this floor, nl: Gewicht op de ligger naast deze vloer}
        help:
          en: Its own weight, and any wall or floor on its other side
          nl: Het eigen gewicht, en een eventuele wand of vloer aan de andere zijde
        symbol: g_b
        unit: kN/m
        range: 0 kN/m <= x <= 500 kN/m
rules:
  k_e_1:
    title: {en: Factor on the frequency for a second span, nl: Factor op de frequentie voor een tweede veld}
    clause: 9.3.2.4, table 9.4
    by: span_ratio
    keys:
      span_ratio: {match: linear, outside: clamp}
    rows: {0.2: 1.41, 0.3: 1.36, 0.4: 1.32, 0.5: 1.28, 0.6: 1.25, 0.7: 1.21, 0.8: 1.16, 0.9: 1.09, 1.0: 1.00}
    examples:
      - {given: {span_ratio: 0.1}, expect: 1.410}
      - {given: {span_ratio: 0.35}, expect: 1.340}
      - {given: {span_ratio: 0.55}, expect: 1.265}
      - {given: {span_ratio: 0.75}, expect: 1.185}
      - {given: {span_ratio: 0.95}, expect: 1.045}
  f_rigid:
    title: {en: Fundamental frequency on rigid supports, nl: Eerste eigenfrequentie bij starre opleggingen}
    clause: 9.3.2.4, eq. 9.13
    symbol: f_1_rigid
    unit: Hz
    formula: k_e_1 * k_e_2 * pi / (2 * span^2) * sqrt(EI_L / mass)
  f_beam:
    title: {en: Frequency of a supporting beam, nl: Eigenfrequentie van een dragende ligger}
    clause: 9.3.2.4, eq. 9.16
    symbol: f_1_b
    unit: Hz
    formula: >-
      pi / (2 * support_beams.span^2) * sqrt(support_beams.stiffness / (mass * span / 2 + support_beams.other_load / gravity))
    valid:
      - require: position(support_beams) <= 2
        because:
          en: Joists rest on two beams at most
          nl: Balken rusten op ten hoogste twee liggers
    assumption:
      en: Eq. 9.16 for a floor on beams is known from one source, which doubts its last term.
      nl: Vgl. 9.16 voor een vloer op liggers is bekend uit één bron, die aan de laatste term twijfelt.
  w_beam:
    title: {en: Deflection of a supporting beam under 0.5 kN, nl: "Doorbuiging van een dragende ligger onder 0,5 kN"}
    clause: 9.3.2.5, eq. 9.20
    symbol: w_b
    unit: mm
    formula: 0.5 kN * support_beams.span^3 / (48 * support_beams.stiffness)
