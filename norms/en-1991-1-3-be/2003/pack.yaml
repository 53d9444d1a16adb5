pack: en-1991-1-3-be:2003
annex_to: en-1991-1-3:2003
title: {en: Belgian annex to EN 1991-1-3, nl: Belgische nationale bijlage bij EN 1991-1-3}
source: {en: One public transcription of the annex, nl: Eén openbaar afschrift van de bijlage}
evidence: secondary
scope_note:
  en: The ground load up to 700 m, and the limit on drift
  nl: De sneeuwbelasting op de grond tot 700 m, en de grens aan ophoping
leaves_out:
  en: Its choices on exposure, valleys, parapets and return periods
  nl: De keuzen over blootstelling, kielen, dakranden en herhalingstijden
keeps: [snow.exceptional_snow]

scope: snow
rules:
  s_upland:
    title: {en: Snow load on the ground above 100 m, nl: Sneeuwbelasting op de grond boven 100 m}
    clause: 4.1(1)
    symbol: s_k_high
    evidence: unconfirmed
    unit: kN/m2
    formula: (0.50 + 0.007 * ((A in m) - 100) / 6) * 1 kN/m2
    valid:
      - require: A <= 700 m
        because:
          en: The Belgian ground load is given up to 700 m
          nl: De Belgische sneeuwbelasting is gegeven tot 700 m

replace:
  snow.ground_snow:
    default: if A <= 100 m then 0.50 kN/m2 else s_upland
    examples:
      - {given: {altitude: 100 m}, expect: 0.500 kN/m2}
      - {given: {altitude: 700 m}, expect: 1.200 kN/m2}
      - {given: {altitude: 701 m}, refused: 700 m}
  snow.mu_w_max:
    value: 2
  snow.C_e:
    source:
      en: The annex's value is not known, so the reduction for a windswept site is not taken
      nl: De waarde van de bijlage is niet bekend, dus de reductie voor een winderige ligging is niet toegepast
    evidence: unconfirmed
    by: topography
    rows: {windswept: 1.0, normal: 1.0, sheltered: 1.2}
    examples:
      - {given: {topography: windswept}, expect: 1.00}
      - {given: {topography: normal}, expect: 1.00}
      - {given: {topography: sheltered}, expect: 1.20}
