scope: envelope
axes:
  wall_zone:
    title: {en: Zone of the walls, nl: Zone van de gevels}
    clause: figure 7.5
    members: [A, B, C, D, E]

tables:
  walls_10:
    title: {en: "Walls by height over depth, 10 m²", nl: "Gevels naar hoogte gedeeld door diepte, 10 m²"}
    clause: table 7.1
    symbol: c_pe_10
    national: true
    keys: {ratio: {match: linear, outside: clamp}, part: word}
    columns: [A, B, C, D, E]
    rows:
      0.25:  [-1.2, -0.8, -0.5,  0.7, -0.3]
      1:     [-1.2, -0.8, -0.5,  0.8, -0.5]
      5:     [-1.2, -0.8, -0.5,  0.8, -0.7]
  walls_1:
    title: {en: "Walls by height over depth, 1 m²", nl: "Gevels naar hoogte gedeeld door diepte, 1 m²"}
    clause: table 7.1
    symbol: c_pe_1
    national: true
    keys: {ratio: {match: linear, outside: clamp}, part: word}
    columns: [A, B, C, D, E]
    rows:
      0.25:  [-1.4, -1.1, -0.5,  1.0, -0.3]
      1:     [-1.4, -1.1, -0.5,  1.0, -0.5]
      5:     [-1.4, -1.1, -0.5,  1.0, -0.7]

functions:
  c_wall:
    title: {en: External pressure coefficient of a wall, nl: Uitwendige drukcoëfficiënt van een gevel}
    clause: 7.2.2
    symbol: c_pe
    parameters: [ratio, part]
    formula: for_area(walls_10(ratio, part), walls_1(ratio, part))

rules:
  h_over_d:
    title: {en: Height over depth, nl: Hoogte gedeeld door diepte}
    clause: table 7.1
    symbol: r_h
    formula: wind.height / wind.depth
    warnings:
      - when: h_over_d > 5
        text:
          en: Table 7.1 ends at a height of 5 times the depth. For the force on the whole building use building-wind
          nl: Tabel 7.1 eindigt bij een hoogte van 5 maal de diepte. Gebruik building-wind voor de kracht op het hele gebouw
  wall_counts:
    title: {en: The zone counts, nl: De zone telt mee}
    clause: 7.2.2
    mechanics: true
    formula: not given(zone) or zone == wall_zone
    valid:
      - require: not given(zone) or zone in ["A", "B", "C", "D", "E"]
        because: {en: A wall has the zones A to E, nl: Een gevel heeft de zones A tot en met E}
  c_wall_zone:
    title: {en: Coefficient of a zone, nl: Coëfficiënt van een zone}
    clause: 7.2.2
    symbol: c_pe
    # The side walls have the same coefficients in every row, so they need no depth.
    formula: c_wall(if wall_zone in ["D", "E"] then h_over_d else 1, wall_zone)
  c_wall_min:
    title: {en: Lowest external pressure coefficient, nl: Laagste uitwendige drukcoëfficiënt}
    clause: 7.2.2
    symbol: c_pe_min
    formula: min(c_wall_zone over wall_zone where wall_counts)
    examples:
      - {given: {zone: E, height: 30 m, depth: 10 m}, expect: -0.60}
      - {given: {zone: A, area: 1 m2}, expect: -1.40}
      - {given: {zone: F}, refused: zones A to E}
  c_wall_max:
    title: {en: Highest external pressure coefficient, nl: Hoogste uitwendige drukcoëfficiënt}
    clause: 7.2.2
    symbol: c_pe_max
    formula: max(c_wall_zone over wall_zone where wall_counts)
    examples:
      - {given: {height: 5 m, depth: 40 m}, expect: 0.70}
