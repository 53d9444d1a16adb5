scope: snow
uses: [common]
inputs:
  ground_snow:
    title: {en: Snow load on the ground, nl: Sneeuwbelasting op de grond}
    help:
      en: The characteristic value at the site, which returns once in 50 years
      nl: De karakteristieke waarde op de locatie, die eens in de 50 jaar voorkomt
    also_called: [s_k, grondsneeuw]
    clause: 4.1(1)
    symbol: s_k_50
    national: true
    unit: kN/m2
    range: 0.05 kN/m2 <= x <= 30 kN/m2
  snow_return_period:
    title: {en: Return period of the snow, nl: Herhalingstijd van de sneeuw}
    help:
      en: Left out, it is the design working life, and at least 50 years
      nl: Zonder opgave is het de ontwerplevensduur, en ten minste 50 jaar
    clause: annex D
    symbol: n
    unit: year
    range: 5 year <= x <= 1000 year
    default: max(basis.design_life, 50 year)
  snow_variation:
    title: {en: Coefficient of variation of the yearly maximum snow load, nl: Variatiecoëfficiënt van het jaarmaximum van de sneeuwbelasting}
    help:
      en: Needed for a return period other than 50 years
      nl: Nodig bij een andere herhalingstijd dan 50 jaar
    clause: annex D
    symbol: V
    national: true
    optional: true
    range: 0.1 <= x <= 1.5
  exceptional_snow:
    title: {en: Exceptional snowfall can occur, nl: Uitzonderlijke sneeuwval kan voorkomen}
    clause: "4.3"
    national: true
    type: flag
    default: false

rules:
  A_max:
    title: {en: Highest altitude, nl: Grootste hoogte boven zee}
    clause: "1.1"
    value: 1500 m
  A:
    title: {en: Altitude of the site, nl: Hoogte van de locatie boven zee}
    clause: 4.1(1)
    unit: m
    formula: altitude
    examples:
      - {given: {}, refused: altitude}
  k_n:
    title: {en: Factor for the return period, nl: Factor voor de herhalingstijd}
    clause: eq. D.1
    formula: >-
      (1 - snow_variation * sqrt(6) / pi * (ln(-ln(1 - 1 year / snow_return_period)) + 0.57722))
      / (1 + 2.5923 * snow_variation)
    examples:
      - {given: {snow_return_period: 50 year, snow_variation: 0.5}, expect: 1.000}
  s_k:
    title: {en: Characteristic snow load on the ground, nl: Karakteristieke sneeuwbelasting op de grond}
    clause: 4.1, annex D
    unit: kN/m2
    formula: if snow_return_period == 50 year then ground_snow else k_n * ground_snow
    valid:
      - require: not given(altitude) or altitude <= A_max
        clause: "1.1"
        because:
          en: The site lies too high. EN 1991-1-3 holds up to 1500 m, and with the French annex up to 2000 m
          nl: De locatie ligt te hoog. EN 1991-1-3 geldt tot 1500 m, en met de Franse bijlage tot 2000 m
    examples:
      - {given: {ground_snow: 0.7 kN/m2, design_life: 100 year, snow_variation: 0.8}, expect: 0.7992 kN/m2}
      - {given: {ground_snow: 0.7 kN/m2, design_life: 15 year}, expect: 0.700 kN/m2}
      - {given: {ground_snow: 0.7 kN/m2, design_life: 100 year}, refused: snow_variation}
      - {given: {ground_snow: 5 kN/m2, altitude: 1501 m}, refused: 1500 m}
  C_esl:
    title: {en: Coefficient for exceptional snowfall, nl: Coëfficiënt voor uitzonderlijke sneeuwval}
    clause: "4.3"
    national: true
    value: 2.0
  s_Ad:
    title: {en: Exceptional snow load on the ground, nl: Uitzonderlijke sneeuwbelasting op de grond}
    clause: "4.3"
    national: true
    unit: kN/m2
    formula: C_esl * s_k
