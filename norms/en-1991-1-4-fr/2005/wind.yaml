scope: wind
inputs:
  wind_area:
    title: {en: Wind region, nl: Windgebied}
    help:
      en: From the map in the annex. Or give basic_wind_speed
      nl: Volgens de kaart in de bijlage. Of geef basic_wind_speed
    clause: 4.2
    type: choice
    choices_from: [wind_areas]
    also_called: [wind_zone, wind_region]
  relief:
    title: {en: Kind of relief, nl: Soort reliëf}
    help:
      en: Varied where obstacles of many heights and shapes surround the site, isolated for a single hill or cliff
      nl: Varied als er obstakels van allerlei hoogte en vorm om de locatie liggen, isolated bij één heuvel of klif
    clause: 4.3.3
    type: choice
    choices: [varied, isolated]
    default: varied
    assumption:
      en: The relief is taken as varied, which gives a higher pressure than a single hill or cliff
      nl: Het reliëf is als wisselend aangenomen, wat een hogere stuwdruk geeft dan één heuvel of klif

tables:
  wind_areas:
    title: {en: Basic wind speed by region, nl: Basiswindsnelheid per gebied}
    clause: 4.2
    keys: {area: word}
    unit: m/s
    rows: {1: 22, 2: 24, 3: 26, 4: 28}

replace:
  wind.basic_wind_speed:
    default: wind_areas(wind_area)
    examples:
      - {given: {wind_area: 1}, expect: 22 m/s}
      - {given: {wind_area: 3}, expect: 26 m/s}
      - {given: {wind_area: 4}, expect: 28 m/s}
  wind.K_prob:
    source: {en: The course EC1 Vent of IUT en ligne, nl: De cursus EC1 Vent van IUT en ligne}
    value: 0.15
  wind.terrains:
    clause: 4.3.2
    rows:
      0: [0.005, 1]
      II: [0.05, 2]
      IIIa: [0.2, 5]
      IIIb: [0.5, 9]
      IV: [1, 15]
  wind.k_I:
    clause: eq. 4.19-NA, eq. 4.20-NA
    formula: (if orography_factor > 1 and relief == "varied" then orography_factor else 1) * (1 - 0.0002 * (log10(z_0 in m) + 3)^6)
    corrections:
      - since: 0.2.0
        reason:
          en: The turbulence of a single hill was used on varied relief too, where the pressure came out too low
          nl: De turbulentie van één heuvel werd ook bij wisselend reliëf gebruikt, waardoor de stuwdruk te laag was
    examples:
      - {given: {wind_area: 2, terrain: IIIb, orography_factor: 1.15}, formula: peak_pressure(10 m), expect: 0.659 kN/m2}
      - {given: {wind_area: 2, terrain: IIIb, orography_factor: 1.15, relief: isolated}, formula: peak_pressure(10 m), expect: 0.600 kN/m2}
      - {given: {terrain: IIIa}, expect: 0.9703}
      - {given: {terrain: IV}, expect: 0.8542}
      - {given: {terrain: 0}, expect: 1.0000}
      - {given: {terrain: II}, expect: 0.9952}
      - {given: {terrain: IIIb}, expect: 0.9227}
  wind.rho:
    value: 1.225 kg/m3
    examples:
      - {given: {wind_area: 2, terrain: IIIa}, formula: peak_pressure(10 m), expect: 0.6476 kN/m2}

words:
  varied: {en: varied, nl: wisselend}
  isolated: {en: a single hill or cliff, nl: één heuvel of klif}
