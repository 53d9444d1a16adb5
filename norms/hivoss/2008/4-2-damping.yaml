scope: hivoss
uses: [common]

inputs:
  damping:
    title: {en: Damping, nl: Demping}
    also_called: [damping_ratio, dempingsmaat]
    help:
      en: A percentage of critical damping. Or give floor_material, furniture and finishes, for table 3
      nl: Een percentage van de kritische demping. Of geef floor_material, furniture en finishes op, voor tabel 3
    clause: {en: "4.2, table 3", nl: "4.2, tabel 3"}
    symbol: D
    unit: "%"
    range: 1 % <= x <= 10 %
    default: if structure == "unknown" then required() else D_1 + D_2 + D_3
    examples:
      - {given: {structure: composite, furniture: open-plan-office, finishes: ceiling}, expect: 3.0 %}
      - {given: {structure: timber, use: A}, expect: 7.0 %}
      - {given: {structure: timber, use: B}, expect: 6.0 %}
      - {calculation: floor-vibration, given: {}, refused: damping}
  floor_material:
    title: {en: Material of the floor, nl: Materiaal van de vloer}
    type: choice
    choices: [timber, concrete, steel, composite]
    aliases: {wood: timber, hout: timber, beton: concrete, staal: steel, staal-beton: composite}
    optional: true
  furniture:
    title: {en: Furnishing, nl: Inrichting}
    help:
      en: A partitioned office has rooms for one to three people. Only a dwelling is furnished by default
      nl: Een partitioned-office heeft kamers voor één tot drie personen. Alleen een woning is standaard ingericht
    clause: {en: "4.2, table 3", nl: "4.2, tabel 3"}
    type: choice
    choices: [partitioned-office, paperless-office, open-plan-office, library, house, school, gymnasium, none]
    default: if use in ["A", "residential"] then "house" else "none"
    warnings:
      - when: not given(furniture) and furniture == "house"
        text:
          en: The floor is taken as furnished like a house, which adds 1 % of damping. For a bare floor give furniture as none
          nl: De vloer is ingericht als een woning aangenomen, wat 1 % demping toevoegt. Geef bij een kale vloer furniture als none op
  finishes:
    title: {en: Finishes, nl: Afbouw}
    clause: {en: "4.2, table 3", nl: "4.2, tabel 3"}
    type: choice
    choices: [none, ceiling, floating-screed, ceiling-and-screed]
    aliases: {plafond: ceiling, zwevende-dekvloer: floating-screed}
    default: none

rules:
  D_1:
    title: {en: Damping by the material, nl: Materiaaldemping}
    clause: {en: "4.2, table 3", nl: "4.2, tabel 3"}
    unit: "%"
    by: structure
    rows: {timber: 6 %, concrete: 2 %, steel: 1 %, composite: 1 %}
    examples:
      - {given: {structure: concrete}, expect: 2.0 %}
      - {given: {structure: steel}, expect: 1.0 %}
  D_2:
    title: {en: Damping by furniture, nl: Demping door meubilair}
    clause: {en: "4.2, table 3", nl: "4.2, tabel 3"}
    unit: "%"
    by: furniture
    rows:
      partitioned-office: 2 %
      paperless-office: 0 %
      open-plan-office: 1 %
      library: 1 %
      house: 1 %
      school: 0 %
      gymnasium: 0 %
      none: 0 %
    examples:
      - {given: {furniture: partitioned-office}, expect: 2.0 %}
      - {given: {furniture: paperless-office}, expect: 0.0 %}
      - {given: {furniture: library}, expect: 1.0 %}
      - {given: {furniture: school}, expect: 0.0 %}
      - {given: {furniture: gymnasium}, expect: 0.0 %}
  D_3:
    title: {en: Damping by finishes, nl: Demping door afbouw}
    clause: {en: "4.2, table 3", nl: "4.2, tabel 3"}
    unit: "%"
    by: finishes
    rows: {none: 0 %, ceiling: 1 %, floating-screed: 1 %, ceiling-and-screed: 2 %}
    warnings:
      - when: finishes == "ceiling-and-screed"
        text:
          en: Table 3 lists a ceiling and a floating screed apart. Their damping is taken to add up
          nl: Tabel 3 noemt plafond en zwevende dekvloer apart. Hun demping is hier opgeteld
    examples:
      - {given: {finishes: floating-screed}, expect: 1.0 %}
      - {given: {finishes: ceiling-and-screed}, expect: 2.0 %}

words:
  unknown: {en: not given, nl: niet opgegeven}
  timber: {en: timber, nl: hout}
  concrete: {en: concrete, nl: beton}
  steel: {en: steel, nl: staal}
  composite: {en: steel and concrete, nl: staal-beton}
  partitioned-office: {en: office with partitions, nl: kantoor met scheidingswanden}
  paperless-office: {en: paperless office, nl: papierloos kantoor}
  open-plan-office: {en: open-plan office, nl: kantoortuin}
  library: {en: library, nl: bibliotheek}
  house: {en: house, nl: woning}
  school: {en: school, nl: school}
  gymnasium: {en: gymnasium, nl: sportzaal}
  ceiling: {en: ceiling, nl: plafond}
  floating-screed: {en: floating screed, nl: zwevende dekvloer}
  ceiling-and-screed: {en: ceiling and floating screed, nl: plafond en zwevende dekvloer}
