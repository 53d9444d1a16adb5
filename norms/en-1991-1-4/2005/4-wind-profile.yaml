scope: wind
inputs:
  terrain:
    title: {en: Terrain category, nl: Terreincategorie}
    also_called: [terrein, omgeving]
    help:
      en: The roughness of the ground upwind, in the words of the national annex
      nl: De ruwheid van het terrein bovenwinds, in de woorden van de nationale bijlage
    clause: 4.3.2
    type: choice
    choices_from: [terrains]
  orography_factor:
    title: {en: Orography factor, nl: Orografiefactor}
    help:
      en: Above 1 on a hill or a cliff. One value serves for every height
      nl: Groter dan 1 op een heuvel of een klif. Eén waarde geldt voor elke hoogte
    clause: 4.3.3
    symbol: c_o
    range: 1 <= x <= 2
    default: 1

tables:
  terrains:
    title: {en: Terrain parameters, nl: Terreinparameters}
    clause: 4.3.2, table 4.1
    national: true
    keys: {category: word}
    fields: {z_0: m, z_min: m}
    rows:
      0: [0.003, 1]
      I: [0.01, 1]
      II: [0.05, 2]
      III: [0.3, 5]
      IV: [1, 10]

functions:
  profile_height:
    title: {en: Height at which the wind profile is read, nl: Hoogte waarop het windprofiel wordt afgelezen}
    clause: 4.3.2, eq. 4.4
    symbol: z_p
    parameters: [z]
    unit: m
    formula: max(z, z_min)
    valid:
      - require: z <= z_max
        because:
          en: EN 1991-1-4 covers heights up to 200 m
          nl: EN 1991-1-4 geldt voor hoogten tot 200 m
    examples:
      - {given: {z: 3 m, terrain: III}, expect: 5.0 m}
      - {given: {z: 201 m, terrain: III}, refused: 200 m}
  roughness_factor:
    title: {en: Roughness factor, nl: Ruwheidsfactor}
    clause: 4.3.2, eq. 4.4
    symbol: c_r
    parameters: [z]
    formula: k_r * ln(profile_height(z) / z_0)
  mean_speed:
    title: {en: Mean wind speed, nl: Gemiddelde windsnelheid}
    clause: 4.3.1, eq. 4.3
    symbol: v_m
    parameters: [z]
    unit: m/s
    formula: roughness_factor(z) * orography_factor * v_b
    examples:
      - {given: {z: 10 m, terrain: III, basic_wind_speed: 26 m/s}, expect: 19.637 m/s}
      - {given: {z: 3 m, terrain: III, basic_wind_speed: 26 m/s}, expect: 15.755 m/s}
  turbulence:
    title: {en: Turbulence intensity, nl: Turbulentie-intensiteit}
    clause: 4.4, eq. 4.7
    symbol: I_v
    parameters: [z]
    formula: k_I / (orography_factor * ln(profile_height(z) / z_0))
    examples:
      - {given: {z: 10 m, terrain: III}, expect: 0.2852}
      - {given: {z: 10 m, terrain: III, orography_factor: 1.25}, expect: 0.2281}
  peak_pressure:
    title: {en: Peak velocity pressure, nl: Extreme stuwdruk}
    clause: 4.5, eq. 4.8
    symbol: q_p
    parameters: [z]
    unit: kN/m2
    formula: (1 + 7 * turbulence(z)) * rho * mean_speed(z)^2 / 2
    examples:
      - {given: {z: 10 m, terrain: III, basic_wind_speed: 26 m/s}, expect: 0.7221 kN/m2}

rules:
  z_0:
    title: {en: Roughness length, nl: Ruwheidslengte}
    clause: 4.3.2, table 4.1
    unit: m
    formula: terrains(terrain).z_0
  z_min:
    title: {en: Lowest height of the wind profile, nl: Minimale hoogte van het windprofiel}
    clause: 4.3.2, table 4.1
    unit: m
    formula: terrains(terrain).z_min
  z_max:
    title: {en: Greatest height of the wind profile, nl: Maximale hoogte van het windprofiel}
    clause: 4.3.2
    value: 200 m
  k_r:
    title: {en: Terrain factor, nl: Terreinfactor}
    clause: 4.3.2, eq. 4.5
    formula: 0.19 * (z_0 / 0.05 m)^0.07
    examples:
      - {given: {terrain: II}, expect: 0.1900}
      - {given: {terrain: IV}, expect: 0.2343}
      - {given: {terrain: 0}, expect: 0.1560}
      - {given: {terrain: I}, expect: 0.1698}
  k_I:
    title: {en: Turbulence factor, nl: Turbulentiefactor}
    clause: 4.4
    national: true
    value: 1
  rho:
    title: {en: Density of the air, nl: Dichtheid van de lucht}
    clause: 4.5
    national: true
    value: 1.25 kg/m3

  v_m_e:
    title: {en: Mean wind speed at the given height, nl: Gemiddelde windsnelheid op de opgegeven hoogte}
    clause: 4.3.1, eq. 4.3
    symbol: v_m
    unit: m/s
    formula: mean_speed(height)
  I_v_e:
    title: {en: Turbulence intensity at the given height, nl: Turbulentie-intensiteit op de opgegeven hoogte}
    clause: 4.4, eq. 4.7
    symbol: I_v
    formula: turbulence(height)
  q_p:
    title: {en: Peak velocity pressure at the full height, nl: Extreme stuwdruk op de volle hoogte}
    clause: 4.5, eq. 4.8
    unit: kN/m2
    formula: peak_pressure(height)

figures:
  profile:
    title: {en: Wind profile, nl: Windprofiel}
    along:
      name: z
      title: {en: Height, nl: Hoogte}
      unit: m
      from: 0 m
      to: min(1.15 * height, z_max)
      breaks: [z_min]
      upright: true
    panels:
      - title: {en: Mean wind speed, nl: Gemiddelde windsnelheid}
        unit: m/s
        curves: [mean_speed(z)]
        points: [{at: height, value: v_m_e}]
      - title: {en: Peak velocity pressure, nl: Extreme stuwdruk}
        unit: kN/m2
        curves: [peak_pressure(z)]
        points: [{at: height, value: q_p}]
