# The loads on one joist and their effects. The uniform and the concentrated load do not act together.
# One span has closed formulas; joist-spans.yaml holds the rest.
scope: joist
uses: [common, section, member, basis, layout]
inputs:
  load_duration:
    title: {en: Duration of the imposed loads, nl: Belastingduurklasse van de opgelegde belasting}
    also_called: [belastingduur, belastingduurklasse]
    clause: 2.3.1.2, table 2.2
    type: choice
    choices: [permanent, long, medium, short, instantaneous]
    aliases: {blijvend: permanent, lang: long, middellang: medium, kort: short, zeer kort: instantaneous}
    default: timber.duration_of(psi_row(imposed.category))
axes:
  load_case:
    title: {en: Load case, nl: Belastinggeval}
    clause: 3.1.3(2); EN 1991-1-1, 6.3.1.2
    members: [permanent load, uniform load, point load]
  seat:
    title: {en: Support, nl: Oplegging}
    clause: &geometry {en: Geometry, nl: Geometrie}
    # The two supports of one span are alike.
    to: if is_simple then 1 else span_count + 1
    noun: support
    first_name: if is_simple then "" else "left"
    last_name: if is_simple then "" else "right"
functions:
  at_seat:
    title: {en: Value at a support, nl: Waarde bij een oplegging}
    clause: *geometry
    symbol: S
    mechanics: true
    parameters: [value]
    formula: sum(value over loading.support where position(loading.support) == position(seat))
rules:
  psi_0:
    title: {en: Combination factor, nl: Combinatiefactor}
    clause: EN 1990, table A1.1
    formula: psi_0_of(imposed.category)
  psi_1:
    title: {en: Factor for the frequent value, nl: Factor voor de frequente waarde}
    clause: EN 1990, table A1.1
    formula: psi(psi_row(imposed.category)).psi_1
  psi_2:
    title: {en: Factor for the quasi-permanent value, nl: Factor voor de quasi-blijvende waarde}
    clause: EN 1990, table A1.1
    formula: psi(psi_row(imposed.category)).psi_2
  psi_t:
    title: {en: Factor for the working life, nl: Levensduurfactor}
    clause: EN 1990, A1.1
    formula: life_factor(psi_0)
  k_r:
    title: {en: Share of a point load that one joist takes, nl: Deel van een puntlast dat één balk draagt}
    clause: {en: Spreading of a point load by the deck, nl: Spreiding van een puntlast door het vloerhout}
    national: true
    value: 1
  p_k:
    title: {en: Imposed load on a joist, nl: Opgelegde belasting op een balk}
    clause: EN 1991-1-1, 6.3.1.2
    unit: kN/m
    formula: psi_t * (imposed_load + partitions) * spacing
    warnings:
      - when: rhythmic and not given(imposed_load) and not (imposed.category in ["C4", "C5"])
        text:
          en: The imposed load follows use, and rhythmic does not raise it. A floor for dancing or gymnastics is category C4.
          nl: De opgelegde belasting volgt uit use, en rhythmic verhoogt die niet. Een vloer voor dans of gymnastiek valt in categorie C4.
  F_k:
    title: {en: Point load on a joist after spreading, nl: Puntlast op een balk na spreiding}
    clause: EN 1991-1-1, 6.3.1.2
    unit: kN
    formula: k_r * point_load
  duration:
    title: {en: Duration of the shortest load, nl: Duurklasse van de kortste belasting}
    clause: 3.1.3(2)
    formula: if load_case == "permanent load" then "permanent" else load_duration

  # Ultimate limit state
  g_d:
    title: {en: Design permanent load, nl: Rekenwaarde van de blijvende belasting}
    clause: EN 1990, 6.4.3.2
    unit: kN/m
    formula: gamma_G * g_k
  p_d:
    title: {en: Design imposed load, nl: Rekenwaarde van de opgelegde belasting}
    clause: EN 1990, 6.4.3.2
    unit: kN/m
    formula: if load_case == "uniform load" then gamma_Q * leading_share(psi_0) * p_k else 0
  q_d:
    title: {en: Design line load, nl: Rekenwaarde van de lijnlast}
    clause: EN 1990, 6.4.3.2
    unit: kN/m
    formula: g_d + p_d
  Q_d:
    title: {en: Design point load, nl: Rekenwaarde van de puntlast}
    clause: EN 1990, 6.4.3.2
    unit: kN
    formula: if load_case == "point load" then gamma_Q * leading_share(psi_0) * point_load else 0
  F_d:
    title: {en: Design point load after spreading, nl: Rekenwaarde van de puntlast na spreiding}
    clause: EN 1990, 6.4.3.2
    unit: kN
    formula: k_r * Q_d
  M_Ed:
    title: {en: Design moment, nl: Rekenwaarde van het moment}
    clause: &theory {en: Beam theory, nl: Liggertheorie}
    unit: kNm
    formula: if is_simple then q_d * span^2 / 8 + F_d * span / 4 else joist_spans.M_largest
    # A replacement keeps this, so that one written for a single span cannot hide a cantilever.
    valid:
      - require: is_simple or M_Ed >= joist_spans.M_largest
        because: &one_span
          en: A pack replaces this rule by one that gives too little for several spans or a cantilever
          nl: Een pakket vervangt deze regel door een die bij meer velden of een uitkraging te weinig geeft
    assumption:
      en: The deck holds the top of the joists against lateral buckling. The deck itself is not checked.
      nl: Het vloerhout steunt de bovenzijde van de balken tegen kip. Het vloerhout zelf is niet getoetst.
  V_support:
    title: {en: Shear with the point load one depth from the support, nl: Dwarskracht met de puntlast op één balkhoogte van de oplegging}
    clause: 6.1.7(3)
    symbol: V_0
    unit: kN
    formula: q_d * span / 2 + Q_d * (span - depth) / span
  V_red:
    title: {en: Load that goes straight to the support, nl: Belasting die direct naar de oplegging gaat}
    clause: 6.1.7(3)
    unit: kN
    formula: q_d * timber.l_red
  V_Ed:
    title: {en: Design shear force, nl: Rekenwaarde van de dwarskracht}
    clause: 6.1.7
    unit: kN
    formula: >-
      if not is_simple then joist_spans.V_largest
      else if timber.shear_reduction and timber.line_load_reduction then V_support - V_red else V_support
    valid:
      - {require: is_simple or V_Ed >= joist_spans.V_largest, because: *one_span}
    corrections:
      - since: 0.2.0
        reason:
          en: Line load was deducted also where the national annex does not allow it
          nl: Lijnlast werd ook afgetrokken waar de nationale bijlage dat niet toestaat
    examples:
      - given: {shear_reduction: true, q_d: 2 kN/m, Q_d: 0 kN, span: 4 m, member.L: 4 m, depth: 200 mm, bearing_length: 100 mm}
        expect: 3.500 kN
  R_Ed:
    title: {en: Design reaction, nl: Rekenwaarde van de oplegreactie}
    clause: *theory
    unit: kN
    formula: if is_simple then q_d * span / 2 + Q_d else joist_spans.R_largest
    valid:
      - {require: is_simple or R_Ed >= joist_spans.R_largest, because: *one_span}
  l_1:
    title: {en: Clear distance between the bearings, nl: Vrije afstand tussen de opleggingen}
    clause: 6.1.5(1)
    unit: mm
    formula: L - contact_length
    assumption:
      en: For bearing, the whole point load stands over the support, with k_c,90 as for a uniform load.
      nl: Voor de oplegdruk staat de hele puntlast boven de oplegging, met k_c,90 als bij een verdeelde belasting.

  # Over all combinations
  M_sagging:
    title: {en: Largest sagging moment, nl: Grootste veldmoment}
    clause: *theory
    mechanics: true
    unit: kNm
    formula: max((if is_simple then M_Ed else joist_spans.M_in_span) over equation, load_case, field)
  M_hogging:
    title: {en: Largest hogging moment, nl: Grootste steunpuntsmoment}
    clause: *theory
    mechanics: true
    unit: kNm
    formula: if is_simple then 0 else max(joist_spans.M_over_support over equation, load_case, field)
  V_max:
    title: {en: Largest shear force, nl: Grootste dwarskracht}
    clause: *theory
    mechanics: true
    unit: kN
    formula: if is_simple then R_max else max(V_Ed over equation, load_case)
  R_max:
    title: {en: Largest design reaction, nl: Grootste rekenwaarde van de oplegreactie}
    clause: *theory
    mechanics: true
    unit: kN
    formula: max(R_Ed over equation, load_case, seat)

  # Characteristic reactions, for the members below
  R_G_k:
    title: {en: Reaction from the permanent load, nl: Oplegreactie door de blijvende belasting}
    clause: *theory
    unit: kN
    formula: if is_simple then g_k * span / 2 else g_k * at_seat(unit_load.l_all)
  R_Q_k:
    title: {en: Reaction from the uniform imposed load, nl: Oplegreactie door de verdeelde opgelegde belasting}
    clause: *theory
    unit: kN
    formula: if is_simple then p_k * span / 2 else p_k * at_seat(unit_load.l_most)
  R_Q_k_min:
    title: {en: Smallest reaction from the uniform imposed load, nl: Kleinste oplegreactie door de verdeelde opgelegde belasting}
    clause: *theory
    unit: kN
    formula: p_k * at_seat(unit_load.l_least)
  q_creep:
    title: {en: Line load that stands for creep, nl: Lijnlast die de kruip vertegenwoordigt}
    clause: 2.2.3(5)
    unit: kN/m
    formula: timber.k_def_total * (g_k + psi_2 * p_k)
  R_creep:
    title: {en: Reaction from the load that stands for creep, nl: Oplegreactie door de kruipbelasting}
    clause: *theory
    unit: kN
    formula: if is_simple then q_creep * span / 2 else timber.k_def_total * (R_G_k + psi_2 * R_Q_k)
words:
  permanent load: {en: permanent load, nl: blijvende belasting}
figures:
  sketch:
    title:
      en: Characteristic loads on one joist. The point load acts on one field, in place of the uniform imposed load
      nl: Karakteristieke lasten op één balk. De puntlast werkt op één veld, in plaats van de gelijkmatige opgelegde belasting
    along: {name: x, title: {en: Position, nl: Plaats}, unit: m, from: 0 m, to: layout.length}
    panels:
      - supports: [x_support]
        arrows:
          - {at: 0 m, to: layout.length, value: g_k, unit: kN/m, title: {en: permanent, nl: blijvend}}
          - {at: 0 m, to: layout.length, value: p_k, unit: kN/m, title: {en: imposed, nl: opgelegd}}
          - {at: unit_load.x_c, value: point_load, unit: kN}
  lines:
    title:
      en: Moment and shear, each in the combination and with the place of the point load that govern its check
      nl: Momenten- en dwarskrachtenlijn, elk bij de combinatie en de plaats van de puntlast die maatgevend zijn
    when: is_simple
    along: {name: x, title: {en: Position, nl: Plaats}, unit: m, from: 0 m, to: span, breaks: [depth, span / 2]}
    panels:
      - title: {en: Moment, nl: Moment}
        unit: kNm
        downward: true
        at: bending
        curves: [{value: "q_d * x * (span - x) / 2 + F_d * min(x, span - x) / 2", filled: true}]
      - title: {en: Shear force, nl: Dwarskracht}
        unit: kN
        at: shear
        curves: [{value: q_d * (span / 2 - x) + Q_d * ((if x < depth then span else 0) - depth) / span, filled: true}]
