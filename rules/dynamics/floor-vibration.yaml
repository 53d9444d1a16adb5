scope: dynamics
uses: [common]
calculations:
  floor-vibration:
    title: {en: Floor vibration, nl: Vloertrillingen}
    description:
      en: The comfort of a floor of any material under walking, from its frequency, modal mass and damping
      nl: Het comfort van een vloer van elk materiaal bij lopen, uit frequentie, modale massa en demping

inputs:
  model:
    title: {en: Model of the floor, nl: Schematisering van de vloer}
    help:
      en: Take given for a frequency and modal mass that you already know, and modes for several of them
      nl: Kies given als frequentie en modale massa al bekend zijn, en modes voor meerdere trilvormen
    type: choice
    choices: [given, beam, plate, orthotropic-plate, self-weight, slab-on-beams, modes]
  supports:
    title: {en: Supports, nl: Opleggingen}
    help:
      en: >-
        A beam is pinned, clamped, clamped-pinned or a cantilever. A plate rests on four edges, pinned
        unless the word says otherwise; its sides are as long as the span, its ends as the floor is wide
      nl: >-
        Een ligger is pinned, clamped, clamped-pinned of cantilever. Een plaat ligt op vier randen,
        scharnierend tenzij anders genoemd; de zijden (sides) hebben de lengte van de overspanning, de
        einden (ends) die van de vloerbreedte
    type: choice
    choices: [pinned, clamped, clamped-pinned, cantilever,
              clamped-side, clamped-sides, clamped-side-and-end, clamped-side-and-ends]
    aliases: {scharnierend: pinned, ingeklemd: clamped, uitkraging: cantilever}
    optional: true
  thickness:
    title: {en: Thickness of the plate, nl: Dikte van de plaat}
    also_called: [dikte]
    symbol: t
    unit: mm
    range: 5 mm <= x <= 2000 mm
    optional: true
  modulus:
    title: {en: Modulus of elasticity, nl: Elasticiteitsmodulus}
    also_called: [E-modulus]
    symbol: E
    unit: N/mm2
    range: 500 N/mm2 <= x <= 250000 N/mm2
    optional: true
  poisson:
    title: {en: Poisson's ratio, nl: Dwarscontractiecoëfficiënt}
    symbol: nu
    range: 0 <= x <= 0.5
    optional: true
  second_moment:
    title: {en: Second moment of area of the beam, nl: Traagheidsmoment van de ligger}
    symbol: I
    unit: cm4
    range: 1 cm4 <= x <= 10 m4
    optional: true
  stiffness_along:
    title: {en: Bending stiffness along the span, nl: Buigstijfheid in de overspanningsrichting}
    help: {en: Per metre of width, nl: Per meter breedte}
    symbol: EI_y
    unit: kN*m2/m
    range: 1 kN*m2/m <= x <= 100000000 kN*m2/m
    optional: true
  stiffness_across:
    title: {en: Bending stiffness across the span, nl: Buigstijfheid in dwarsrichting}
    help: {en: Per metre of span, nl: Per meter overspanning}
    symbol: EI_x
    unit: kN*m2/m
    range: 0 kN*m2/m <= x <= 100000000 kN*m2/m
    optional: true
  mass_per_length:
    title: {en: Mass per length, nl: Massa per lengte}
    help: {en: The beam with the floor that it carries, nl: De ligger met de vloer die erop rust}
    symbol: m_l
    unit: kg/m
    range: 2 kg/m <= x <= 50000 kg/m
    optional: true
  mass_per_area:
    title: {en: Mass per area, nl: Massa per oppervlakte}
    help: {en: With finishes and furniture, nl: Met afwerking en meubilair}
    symbol: m_A
    unit: kg/m2
    range: 10 kg/m2 <= x <= 6000 kg/m2
    optional: true
  deflection:
    title: {en: Deflection under the floor's own weight, nl: Doorbuiging door het eigen gewicht}
    help:
      en: The largest elastic deflection under the weight of all the mass that vibrates, without creep
      nl: De grootste elastische doorbuiging door het gewicht van alle meetrillende massa, zonder kruip
    symbol: delta_max
    unit: mm
    range: 0.01 mm <= x <= 500 mm
    optional: true
  beam_deflection:
    title: {en: Deflection of the beams, nl: Doorbuiging van de liggers}
    help: {en: "Elastic, under the weight of mass_per_area", nl: "Elastisch, door het gewicht van mass_per_area"}
    symbol: delta_x
    unit: mm
    range: 0.01 mm <= x <= 500 mm
    optional: true
  slab_deflection:
    title: {en: Deflection of the slab between the beams, nl: Doorbuiging van de plaat tussen de liggers}
    help:
      en: Elastic, under the weight of mass_per_area, with the beams held rigid
      nl: Elastisch, door het gewicht van mass_per_area, bij starre liggers
    symbol: delta_y
    unit: mm
    range: 0.01 mm <= x <= 500 mm
    optional: true
  parts:
    title: {en: Parts of one mode, nl: Delen van één trilvorm}
    help:
      en: In place of frequency, the frequency of each part (slab, beam, girder) with the others held rigid
      nl: In plaats van frequency, de frequentie van elk deel (plaat, ligger, moerbalk) als de rest star is
    type: list
    optional: true
    fields:
      frequency:
        title: {en: Frequency of the part, nl: Frequentie van het deel}
        symbol: f_i
        unit: Hz
        range: 1 Hz <= x <= 1000 Hz
  nodes:
    title: {en: Nodes of the mode shape, nl: Knopen van de trilvorm}
    help:
      en: In place of modal_mass, the nodes of a finite element model, the one that moves most among them
      nl: In plaats van modal_mass, de knopen van een elementenmodel, met de knoop die het meest beweegt
    type: list
    optional: true
    fields:
      mass:
        title: {en: Mass at the node, nl: Massa in de knoop}
        symbol: M_i
        unit: kg
        range: 0 kg <= x <= 1000000 kg
      displacement:
        title: {en: Vertical displacement to any scale, nl: Verticale verplaatsing op willekeurige schaal}
        symbol: u_i
        range: -1000000 <= x <= 1000000

words:
  given: {en: given, nl: opgegeven}
  beam: {en: beam, nl: ligger}
  plate: {en: plate, nl: plaat}
  orthotropic-plate: {en: orthotropic plate, nl: orthotrope plaat}
  self-weight: {en: self-weight method, nl: eigengewichtmethode}
  slab-on-beams: {en: slab on beams, nl: plaat op liggers}
  modes: {en: several modes, nl: meerdere trilvormen}
  pinned: {en: pinned, nl: scharnierend}
  clamped: {en: clamped, nl: ingeklemd}
  clamped-pinned: {en: clamped and pinned, nl: ingeklemd en scharnierend}
  cantilever: {en: cantilever, nl: uitkraging}
  clamped-side: {en: one side clamped, nl: één zijde ingeklemd}
  clamped-sides: {en: both sides clamped, nl: beide zijden ingeklemd}
  clamped-side-and-end: {en: one side and one end clamped, nl: één zijde en één einde ingeklemd}
  clamped-side-and-ends: {en: one side and both ends clamped, nl: één zijde en beide einden ingeklemd}
