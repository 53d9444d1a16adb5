scope: joist
uses: [common, section, member, supports]
calculations:
  timber-joist-floor:
    title: {en: Timber joist floor, nl: Houten balklaag}
    description:
      en: Equal joists over one or more spans, with or without cantilevers, under a deck that holds their top edge.
      nl: Gelijke balken over een of meer velden, met of zonder uitkragingen, aan de bovenzijde gesteund door het vloerhout.
    # Rules that know one span, such as those for vibration, read the longest.
    defaults: {span: if given(spans) then max(spans over spans) else required()}
    supply:
      member.L: if given(spans) then min(spans over spans) else span
      member.L_limit: layout.l_limit
      layout.span_count: if given(spans) then sum(1 over spans) else 1
      layout.span_length: typed_span(position(layout.part))
      layout.length_left: if given(cantilever_left) then cantilever_left else 0
      layout.length_right: if given(cantilever_right) then cantilever_right else 0
    results:
      G_k: G_k
    valid:
      - require: not (given(spans) and given(span))
        because: {en: "Give either span or spans, not both", nl: "Geef span of spans op, niet beide"}
      - require: L >= 2 * depth
        because:
          en: Beam theory needs a span of at least twice the depth
          nl: De liggertheorie vraagt een overspanning van ten minste tweemaal de hoogte
      - require: spacing >= width
        because:
          en: The joists overlap. The spacing is measured centre to centre
          nl: De balken overlappen. De afstand wordt hart op hart gemeten
      - require: (not given(end_left) or end_left == "pinned") and (not given(end_right) or end_right == "pinned")
        because:
          en: Joists lie on pinned supports. Give cantilever_left or cantilever_right for a free end, and use timber-beam for a fixed one
          nl: Balken liggen op scharnierende opleggingen. Geef cantilever_left of cantilever_right op voor een vrij einde, en gebruik timber-beam voor een inklemming
      - require: layout.is_simple or not given(camber) or camber == 0
        because:
          en: A camber is covered only in one span without cantilevers
          nl: Een zeeg is alleen gedekt in één veld zonder uitkragingen
    sections:
      - {title: {en: Loads, nl: Belastingen}, show: [G_k, imposed_load, point_load]}
      - title: {en: Forces, nl: Krachtsverdeling}
        show: [M_Ed, V_Ed, R_Ed]
        figures: true
    figures: [unity_by_span]
    sizing:
      sections: stock.beam_sizes
      minimise: section.A
      capacities: [span, imposed_load]
      columns: {spacing: [300 mm, 400 mm, 500 mm, 600 mm]}
inputs:
  spacing:
    title: {en: Joist spacing, nl: Hart-op-hartafstand}
    also_called: [h.o.h., hoh, h.o.h.-afstand, hoh-afstand, hart op hart, balkafstand, centres, c/c]
    symbol: s
    unit: mm
    range: 50 mm <= x <= 5000 mm
  deck_thickness:
    title: {en: Thickness of the deck, nl: Dikte van het vloerhout}
    also_called: [vloerhoutdikte, dikte vloerhout, dikte beschot]
    help:
      en: For stiffness only. Its weight belongs in the layers or the dead load
      nl: Alleen voor de stijfheid. Het gewicht hoort bij de lagen of de rustende belasting
    symbol: t_deck
    unit: mm
    range: 3 mm <= x <= 300 mm
  deck_modulus:
    title: {en: Modulus of the deck across the joists, nl: Elasticiteitsmodulus van het vloerhout}
    also_called: [E vloerhout, E beschot]
    symbol: E_deck
    unit: N/mm2
    range: 100 N/mm2 <= x <= 50000 N/mm2
  layers:
    title: {en: Layers, nl: Opbouw}
    also_called: [lagen, vloeropbouw, layers of the floor]
    help:
      en: Everything that the joists carry for good, the deck included
      nl: Alles wat blijvend op de balken rust, ook het vloerhout
    type: list
    optional: true
    fields:
      thickness:
        title: {en: Thickness, nl: Dikte}
        symbol: d_i
        unit: mm
        range: 0 mm < x <= 1000 mm
      unit_weight:
        title: {en: Unit weight, nl: Volumiek gewicht}
        symbol: gamma_i
        unit: kN/m3
        range: 0 kN/m3 <= x <= 120 kN/m3
      width:
        title: {en: Width of a batten, nl: Breedte van een lat}
        symbol: b_i
        unit: mm
        range: 5 mm <= x <= 2000 mm
      spacing:
        title: {en: Spacing of the battens, nl: Hart-op-hartafstand van de latten}
        symbol: s_i
        unit: mm
        range: 5 mm <= x <= 5000 mm
      load:
        title: {en: Weight per area, nl: Gewicht per oppervlakte}
        symbol: g
        unit: kN/m2
        range: 0 kN/m2 <= x <= 25 kN/m2
      build_up:
        title: {en: Common build-up, nl: Gangbare opbouw}
        type: choice
        choices_from: [build_up.weights]
    forms: [[thickness, unit_weight], [thickness, unit_weight, width, spacing], [load], [build_up]]
  dead_load:
    title: {en: Dead load besides the joists and layers, nl: Rustende belasting naast balken en lagen}
    also_called: [rustende belasting, permanente belasting, blijvende belasting, permanent load]
    symbol: G_extra
    unit: kN/m2
    range: 0 kN/m2 <= x <= 25 kN/m2
    default: if given(layers) then 0 else required()
    help:
      en: Give this, or layers, or both
      nl: Geef deze, of de lagen (layers), of beide
    examples:
      - {given: {}, refused: dead_load}
  # Each norm gives the next three their defaults.
  imposed_load:
    title: {en: Imposed load, nl: Opgelegde belasting}
    also_called: [veranderlijke belasting, variabele belasting, nuttige belasting, live load]
    symbol: q_k
    unit: kN/m2
    range: 0 kN/m2 <= x <= 50 kN/m2
  point_load:
    title: {en: Concentrated load, nl: Geconcentreerde belasting}
    also_called: [puntlast]
    symbol: Q_k
    unit: kN
    range: 0 kN <= x <= 100 kN
  partitions:
    title: {en: Movable partitions, nl: Verplaatsbare scheidingswanden}
    also_called: [scheidingswanden, lichte scheidingswanden]
    symbol: q_p
    unit: kN/m2
    range: 0 kN/m2 <= x <= 5 kN/m2
    default: 0 kN/m2
rules:
  has_cantilever:
    title: {en: Whether the joists have a cantilever, nl: Of de balken uitkragen}
    clause: {en: Geometry, nl: Geometrie}
    mechanics: true
    formula: layout.length_left + layout.length_right > 0
  short_over_long:
    title: {en: Shorter of two spans over the longer, nl: Kortste van twee overspanningen gedeeld door de langste}
    clause: {en: Geometry, nl: Geometrie}
    symbol: r_L
    formula: min(spans over spans) / max(spans over spans)
  layer_weight:
    title: {en: Weight of a layer, nl: Gewicht van een laag}
    clause: {en: Volume times unit weight, nl: Volume maal volumiek gewicht}
    symbol: G_layer
    unit: kN/m2
    formula: >-
      if given(layers.load) then layers.load
      else if given(layers.build_up) then build_up.weights(layers.build_up).weight
      else if given(layers.width) then layers.thickness * layers.unit_weight * layers.width / layers.spacing
      else layers.thickness * layers.unit_weight
    valid:
      - require: not given(layers.width) or layers.width <= layers.spacing
        because:
          en: The battens of a layer are wider than their spacing
          nl: De latten van een laag zijn breder dan hun hart-op-hartafstand
    warnings:
      - when: given(layers.build_up) and build_up.weights(layers.build_up).members == "included" and self_weight > 0
        text:
          en: A build-up includes the joists or purlins, whose weight is added as well. Give unit_weight as 0 kN/m3 to count it once.
          nl: Een opbouw bevat de balken of gordingen al, en hun gewicht telt nog eens mee. Geef unit_weight als 0 kN/m3 om het één keer te tellen.
    examples:
      - {given: {layers: [{build_up: gravel}]}, expect: 0.600 kN/m2}
      - {given: {layers: [{load: 0.3 kN/m2}]}, expect: 0.300 kN/m2}
      - {given: {layers: [{thickness: 30 mm, width: 60 mm, spacing: 300 mm, unit_weight: 5.5 kN/m3}]}, expect: 0.033 kN/m2}
  G_joists:
    title: {en: Weight of the joists, nl: Gewicht van de balken}
    clause: {en: Volume times unit weight, nl: Volume maal volumiek gewicht}
    unit: kN/m2
    formula: self_weight / spacing
  G_k:
    title: {en: Permanent load, nl: Blijvende belasting}
    clause: {en: Sum of the weights, nl: Som van de gewichten}
    unit: kN/m2
    formula: G_joists + sum(layer_weight over layers) + dead_load
    examples:
      - given: {width: 71 mm, depth: 221 mm, spacing: 600 mm, unit_weight: 5.5 kN/m3, dead_load: 1 kN/m2}
        expect: 1.144 kN/m2
  g_k:
    title: {en: Permanent load on a joist, nl: Blijvende belasting op een balk}
    clause: {en: Load on the strip that a joist carries, nl: Belasting op de strook die een balk draagt}
    unit: kN/m
    formula: G_k * spacing
  EI_L:
    title: {en: Stiffness of the floor along the joists, nl: Buigstijfheid van de vloer in de balkrichting}
    clause: {en: Stiffness per unit width, nl: Stijfheid per eenheid van breedte}
    unit: N*m2/m
    formula: EI / spacing
    examples:
      - {given: {width: 71 mm, depth: 196 mm, spacing: 600 mm, member.E: 9000 N/mm2}, expect: 668.2 kN*m2/m}
  I_deck:
    title: {en: Second moment of area of the deck, nl: Traagheidsmoment van het vloerhout}
    clause: {en: Rectangular section, nl: Rechthoekige doorsnede}
    unit: cm4/m
    formula: deck_thickness^3 / 12
  EI_T:
    title: {en: Stiffness of the floor across the joists, nl: Buigstijfheid van de vloer dwars op de balken}
    clause: {en: Stiffness per unit width, nl: Stijfheid per eenheid van breedte}
    unit: N*m2/m
    formula: deck_modulus * I_deck
    examples:
      - {given: {deck_thickness: 25 mm, deck_modulus: 5000 N/mm2}, expect: 6510.4 N*m2/m}
