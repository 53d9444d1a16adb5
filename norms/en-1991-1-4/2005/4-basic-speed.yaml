scope: wind
inputs:
  basic_wind_speed:
    title: {en: Fundamental value of the basic wind speed, nl: Fundamentele waarde van de basiswindsnelheid}
    also_called: [wind_speed, basiswindsnelheid]
    help:
      en: The 10-minute mean at 10 m above open country that returns once in 50 years
      nl: Het tienminutengemiddelde op 10 m boven open terrein dat eens in de 50 jaar voorkomt
    clause: 4.2(1)
    symbol: v_b_0
    national: true
    unit: m/s
    range: 10 m/s <= x <= 70 m/s
  return_period:
    title: {en: Return period of the design wind, nl: Herhalingstijd van de ontwerpwind}
    also_called: [herhalingstijd]
    clause: 4.2(2)
    symbol: T_r
    unit: year
    range: 1 year <= x <= 10000 year
    default: 50 year
  direction_factor:
    title: {en: Direction factor, nl: Windrichtingsfactor}
    clause: 4.2(2)
    symbol: c_dir
    national: true
    range: 0.5 <= x <= 1.2
    default: 1
  season_factor:
    title: {en: Season factor, nl: Seizoensfactor}
    clause: 4.2(2)
    symbol: c_season
    national: true
    range: 0.5 <= x <= 1
    default: 1

rules:
  K_prob:
    title: {en: Shape parameter of the extreme winds, nl: Vormparameter van de extreme wind}
    clause: 4.2(2)
    symbol: K
    national: true
    value: 0.2
  n_prob:
    title: {en: Exponent of the probability factor, nl: Exponent van de waarschijnlijkheidsfactor}
    clause: 4.2(2)
    symbol: n
    national: true
    value: 0.5
  p:
    title: {en: Yearly probability of exceedance, nl: Jaarlijkse overschrijdingskans}
    clause: 4.2(2)
    formula: if return_period >= 2 year then 1 year / return_period else 1 - exp(-1)
    valid:
      - require: return_period == 1 year or return_period >= 2 year
        because:
          en: The return period must be 1 year, or 2 years or more
          nl: De herhalingstijd moet 1 jaar zijn, of 2 jaar of meer
    warnings:
      - when: return_period < 2 year
        text:
          en: The 1-year wind is the speed exceeded once a year on average, so p = 1 - 1/e
          nl: De eenjaarswind is de snelheid die gemiddeld eens per jaar wordt overschreden, dus p = 1 - 1/e
    examples:
      - {given: {return_period: 50 year}, expect: 0.0200}
      - {given: {return_period: 1 year}, expect: 0.6321}
      - {given: {return_period: 1.5 year}, refused: 2 years or more}
  c_prob:
    title: {en: Probability factor, nl: Waarschijnlijkheidsfactor}
    clause: 4.2(2), eq. 4.2
    formula: ((1 - K_prob * ln(-ln(1 - p))) / (1 - K_prob * ln(-ln(0.98))))^n_prob
    examples:
      - {given: {return_period: 50 year}, expect: 1.0000}
      - {given: {return_period: 10 year}, expect: 0.9025}
      - {given: {return_period: 1 year}, expect: 0.7495}
  v_b:
    title: {en: Basic wind speed, nl: Basiswindsnelheid}
    clause: 4.2(2), eq. 4.1
    unit: m/s
    formula: direction_factor * season_factor * c_prob * basic_wind_speed
    examples:
      - {given: {basic_wind_speed: 25 m/s, direction_factor: 0.8, season_factor: 0.9}, expect: 18.00 m/s}
