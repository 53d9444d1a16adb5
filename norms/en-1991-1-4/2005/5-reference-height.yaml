scope: wind
variants:
  for_life:
    title: {en: For the working life, nl: Voor de levensduur}
    symbol: t
    with: {return_period: envelope.life}
rules:
  q_top:
    title: {en: Peak pressure at the top, nl: Extreme stuwdruk aan de top}
    clause: 4.5, 5.2
    symbol: q_p
    unit: kN/m2
    formula: if building.has_parapet then peak_pressure(height + building.parapet_height) else q_p
replace:
  envelope.peak_pressure:
    clause: 4.5, 5.2
    default: if life > 50 year and not given(wind.return_period) then wind.q_top[wind.for_life] else wind.q_top
    examples:
      - {given: {height: 9 m, parapet_height: 1 m, terrain: III, basic_wind_speed: 26 m/s}, expect: 0.7221 kN/m2}
