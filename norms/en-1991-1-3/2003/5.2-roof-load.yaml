# Snow acts vertically, per square metre of plan.
scope: snow
uses: [building]
inputs:
  topography:
    title: {en: Exposure of the site, nl: Ligging}
    help:
      en: Sheltered where higher ground, trees or buildings surround the roof
      nl: Sheltered als hoger terrein, bomen of gebouwen het dak omringen
    also_called: [exposure]
    clause: 5.2(7), table 5.1
    type: choice
    choices: [windswept, normal, sheltered]
    aliases: {open: windswept, normaal: normal, beschut: sheltered}
    default: normal
    assumption:
      en: The roof is not sheltered by higher ground, trees or buildings. A sheltered roof keeps more snow
      nl: Het dak ligt niet beschut door hoger terrein, bomen of gebouwen. Op een beschut dak blijft meer sneeuw liggen

functions:
  on_roof:
    title: {en: Snow load for a shape coefficient, nl: Sneeuwbelasting bij een vormcoëfficiënt}
    clause: 5.2, eq. 5.1
    symbol: s
    parameters: [mu]
    unit: kN/m2
    formula: mu * C_e * C_t * s_k + s_added

rules:
  C_e:
    title: {en: Exposure coefficient, nl: Blootstellingscoëfficiënt}
    clause: 5.2(7), table 5.1
    national: true
    by: topography
    rows: {windswept: 0.8, normal: 1.0, sheltered: 1.2}
    examples:
      - {given: {topography: windswept}, expect: 0.80}
      - {given: {topography: sheltered}, expect: 1.20}
  C_t:
    title: {en: Thermal coefficient, nl: Warmtecoëfficiënt}
    clause: 5.2(8)
    national: true
    value: 1.0
  s_added:
    title: {en: Addition for rain on snow, nl: Toeslag voor regen op sneeuw}
    clause: {en: "5.2, which sets none", nl: "5.2, dat er geen geeft"}
    symbol: s_add
    national: true
    value: 0 kN/m2
  s:
    title: {en: Snow load on the roof, nl: Sneeuwbelasting op het dak}
    clause: 5.2, eq. 5.1
    unit: kN/m2
    formula: on_roof(mu_1)
    examples:
      - given: {roof: duopitch, pitch: 8.5 deg, ground_snow: 0.65 kN/m2}
        expect: 0.52 kN/m2
        source: Steel Buildings in Europe, single-storey, part 3, appendix A
  s_half:
    title: {en: Snow load on a slope that the wind has half cleared, nl: Sneeuwbelasting op een half leeggewaaid dakvlak}
    clause: 5.3.3, figure 5.3
    unit: kN/m2
    formula: on_roof(0.5 * mu_1)
  s_other:
    title: {en: Snow load on the other slope, nl: Sneeuwbelasting op het andere dakvlak}
    clause: 5.3.3, figure 5.3
    unit: kN/m2
    formula: on_roof(mu_other)
    examples:
      - {given: {roof: duopitch, pitch: 20 deg, other_pitch: 45 deg, ground_snow: 1 kN/m2}, expect: 0.400 kN/m2}
  s_A:
    title: {en: Accidental snow load on the roof, nl: Buitengewone sneeuwbelasting op het dak}
    clause: 5.2, 4.3
    unit: kN/m2
    formula: mu_1 * C_e * C_t * s_Ad + s_added
    examples:
      - given: {roof: duopitch, pitch: 8.5 deg, ground_snow: 0.65 kN/m2}
        expect: 1.04 kN/m2
        source: Steel Buildings in Europe, single-storey, part 3, appendix A

words:
  windswept: {en: windswept, nl: open}
  normal: {en: normal, nl: normaal}
  sheltered: {en: sheltered, nl: beschut}
  half: {en: half, nl: half}
  other: {en: other, nl: ander}
