scope: wind
inputs:
  wind_area:
    title: {en: Wind area, nl: Windgebied}
    help:
      en: From the map in the annex. Or give basic_wind_speed
      nl: Volgens de kaart in de bijlage. Of geef basic_wind_speed
    clause: 4.2
    type: choice
    choices_from: [wind_areas]
    also_called: [wind_zone, wind_region]
    aliases: {1: I, 2: II, 3: III}
    valid:
      - require: not (wind_area == "III" and terrain == "kust")
        clause: 4.3.2
        because:
          en: Wind area III has no coastal terrain (kust). Choose onbebouwd or bebouwd, or area I or II
          nl: Windgebied III heeft geen kust. Kies onbebouwd of bebouwd, of gebied I of II

tables:
  wind_areas:
    title: {en: Wind climate by area, nl: Windklimaat per gebied}
    clause: 4.2
    keys: {area: word}
    fields: {v_b_0: m/s, K: ""}
    rows:
      I: [29.5, 0.2]
      II: [27.0, 0.234]
      III: [24.5, 0.281]

replace:
  wind.basic_wind_speed:
    default: wind_areas(wind_area).v_b_0
  wind.K_prob:
    formula: if given(wind_area) then wind_areas(wind_area).K else 0.2
    warnings:
      - when: not given(wind_area) and return_period != 50 year
        text:
          en: Without a wind area the recommended K = 0.2 converts the wind to another return period
          nl: Zonder windgebied is de wind met de aanbevolen K = 0,2 naar een andere herhalingstijd omgerekend
    examples:
      - {given: {wind_area: II, terrain: onbebouwd, return_period: 1 year}, formula: c_prob, expect: 0.7230}
      - {given: {wind_area: III, terrain: kust}, refused: no coastal terrain}
      - {given: {basic_wind_speed: 27 m/s}, expect: 0.200}
  wind.terrains:
    clause: 4.3.2
    rows:
      kust: [0.005, 1]
      onbebouwd: [0.2, 4]
      bebouwd: [0.5, 7]
    examples:
      - given: {wind_area: I, terrain: kust}
        formula: peak_pressure(10 m)
        expect: 1.58 kN/m2
        source: The annex's table of peak velocity pressures
      - given: {wind_area: III, terrain: bebouwd}
        formula: peak_pressure(100 m)
        expect: 1.22 kN/m2
        source: The annex's table of peak velocity pressures
  wind.procedure:
    formula: '"annex-C"'
  wind.c_s_c_d_min:
    clause: {en: On the structural factor, nl: Bij de bouwwerkfactor}
    evidence: unconfirmed
    value: 0.85
    examples:
      - {given: {c_s_c_d_0: 0.8}, formula: c_s_c_d, expect: 0.850}

words:
  kust: {en: coast, nl: kust}
  onbebouwd: {en: open country, nl: onbebouwd}
  bebouwd: {en: built-up, nl: bebouwd}
