scope: imposed
uses: [common]
inputs:
  category:
    title: {en: Category of use, nl: Gebruiksklasse}
    clause: 6.3.1.1, table 6.1
    help:
      en: Follows from the use. Give it where the use leaves it open
      nl: Volgt uit de gebruiksfunctie. Geef de klasse op als de functie die openlaat
    type: choice
    choices: [A, B, C, C1, C2, C3, C4, C5, D, D1, D2, E, E1, H]
    default: >-
      if given(sub_category) then category_of(sub_category)
      else if has(category_of, use) then category_of(use) else required()
    valid:
      - require: not given(sub_category) or category == category_of(sub_category)
        because:
          en: The sub_category belongs to another category. Give one of the two
          nl: De sub_category hoort bij een andere categorie. Geef één van beide op
    examples:
      - {given: {use: C}, expect: C}
      - {given: {use: D}, expect: D}
      - {given: {use: E}, expect: E}
      - {given: {use: H}, expect: H}
      - {given: {use: hotel}, expect: A}
      - {given: {use: education}, expect: C1}
      - {given: {use: sport}, expect: C4}
      - {given: {use: retail}, expect: D}
      - {given: {use: storage}, expect: E1}
      - {given: {use: industrial}, expect: E}
      - {given: {use: health}, refused: category}
      - {given: {sub_category: A-stairs}, expect: A}
      - {given: {sub_category: A-balcony, category: B}, refused: another category}
  sub_category:
    title: {en: Row of the table of imposed loads, nl: Rij van de tabel met opgelegde belastingen}
    clause: 6.3.1.2, table 6.2
    help:
      en: For stairs, balconies and the finer classes of a national annex
      nl: Voor trappen, balkons en de fijnere klassen van een nationale bijlage
    type: choice
    choices_from: [floor_loads]
    optional: true
  partition_weight:
    title: {en: Weight of movable partitions per length of wall, nl: Gewicht van verplaatsbare wanden per lengte}
    clause: 6.3.1.2(8)
    symbol: g_wall
    unit: kN/m
    range: 0 kN/m < x <= 20 kN/m
    optional: true
    valid:
      - require: partition_weight <= 3 kN/m
        clause: 6.3.1.2(9)
        because:
          en: A partition above 3 kN/m is not spread over the floor. Check the member under it as a beam
          nl: Een wand boven 3 kN/m wordt niet over de vloer gespreid. Toets de balk eronder als ligger
tables:
  category_of:
    title: {en: Category for a use, nl: Gebruiksklasse bij een functie}
    clause: 6.3.1.1, table 6.1
    keys: {use: word}
    unit: word
    rows: {A: A, B: B, C: C, C1: C1, C2: C2, C3: C3, C4: C4, C5: C5, D: D, D1: D1, D2: D2, E: E, E1: E1, H: H,
           residential: A, hotel: A, office: B, education: C1, meeting: C, sport: C4, retail: D,
           storage: E1, industrial: E, A-stairs: A, A-balcony: A}
  floor_loads:
    title: {en: Imposed loads on floors, nl: Opgelegde belastingen op vloeren}
    clause: 6.3.1.2, table 6.2; 6.3.2.2, table 6.4; 6.3.4.2, table 6.10
    national: true
    keys: {category: word}
    fields: {q_k: kN/m2, Q_k: kN}
    rows:
      A: [2, 2]
      A-stairs: [2, 2]
      A-balcony: [2.5, 2]
      B: [3, 4.5]
      C1: [3, 4]
      C2: [4, 4]
      C3: [5, 4]
      C4: [5, 7]
      C5: [5, 4.5]
      D1: [4, 4]
      D2: [5, 7]
      E1: [7.5, 7]
      H: [0.4, 1]
    unconfirmed: [A-stairs, A-balcony, H]
    examples:
      - {formula: 'floor_loads("A-stairs").q_k', expect: 2.00 kN/m2}
      - {formula: 'floor_loads("A-balcony").q_k', expect: 2.50 kN/m2}
      - {formula: 'floor_loads("H").q_k', expect: 0.40 kN/m2}
  partition_load:
    title: {en: Uniform load for movable partitions, nl: Gelijkmatig verdeelde belasting voor verplaatsbare wanden}
    clause: 6.3.1.2(8)
    keys:
      weight: {match: band, unit: kN/m}
    unit: kN/m2
    rows: {x <= 1: 0.5, 1 < x <= 2: 0.8, 2 < x <= 3: 1.2}
    examples:
      - {given: {weight: 1 kN/m}, expect: 0.50 kN/m2}
      - {given: {weight: 1.1 kN/m}, expect: 0.80 kN/m2}
      - {given: {weight: 3 kN/m}, expect: 1.20 kN/m2}
rules:
  floor_category:
    title: {en: Category that sets the floor loads, nl: Gebruiksklasse die de vloerbelasting bepaalt}
    clause: 6.3.1.1, table 6.1
    symbol: category
    # An annex may have a row for a use, such as hotel bedrooms.
    formula: >-
      if given(sub_category) then sub_category
      else if has(floor_loads, use) and has(category_of, use) and category_of(use) == category then use else category
    warnings:
      - when: category == "H"
        text:
          en: The loads are those for upkeep of a flat roof. Snow, wind and rainwater may be higher, and are not applied.
          nl: De belastingen gelden voor onderhoud van een plat dak. Sneeuw, wind en regenwater kunnen hoger zijn en zijn niet aangebracht.
    valid:
      - require: has(floor_loads, floor_category)
        because:
          en: This use does not settle the floor loads. Give a category such as C3, D1 or E1, or give imposed_load and point_load
          nl: Dit gebruik legt de vloerbelasting niet vast. Geef een category zoals C3, D1 of E1, of geef imposed_load en point_load
    examples:
      - {given: {use: office}, expect: B}
      - {given: {sub_category: A-balcony}, expect: A-balcony}
      - {given: {use: meeting}, refused: does not settle}
replace:
  joist.imposed_load:
    clause: 6.3.1.2, table 6.2
    default: imposed.floor_loads(imposed.floor_category).q_k
    warnings:
      - when: >-
          given(imposed_load) and not (given(use) or given(imposed.category) or given(imposed.sub_category))
          and has(imposed.floor_loads, "A") and imposed_load > imposed.floor_loads("A").q_k
        text:
          en: The imposed load is above that of a dwelling, yet no use was given. The combination factors, creep, load duration and point load are a dwelling's. Give use.
          nl: De opgelegde belasting is hoger dan die van een woning, maar er is geen use opgegeven. Combinatiefactoren, kruip, belastingduur en puntlast zijn die van een woning. Geef use op.
    examples:
      - {given: {use: B}, expect: 3.0 kN/m2}
      - {given: {use: C1}, expect: 3.0 kN/m2}
      - {given: {use: C2}, expect: 4.0 kN/m2}
      - {given: {use: C3}, expect: 5.0 kN/m2}
      - {given: {use: D1}, expect: 4.0 kN/m2}
      - {given: {use: E1}, expect: 7.5 kN/m2}
  joist.point_load:
    clause: 6.3.1.2, table 6.2
    default: imposed.floor_loads(imposed.floor_category).Q_k
    examples:
      - {given: {use: C4}, expect: 7.0 kN}
      - {given: {use: C5}, expect: 4.5 kN}
      - {given: {use: D2}, expect: 7.0 kN}
  joist.partitions:
    clause: 6.3.1.2(8)
    default: if given(imposed.partition_weight) then imposed.partition_load(imposed.partition_weight) else 0
    examples:
      - {given: {partition_weight: 1.5 kN/m}, expect: 0.80 kN/m2}
      - {given: {partition_weight: 3.5 kN/m}, refused: above 3 kN/m}
words:
  A-stairs: {en: stairs of a dwelling, nl: trap van een woning}
  A-balcony: {en: balcony of a dwelling, nl: balkon van een woning}
