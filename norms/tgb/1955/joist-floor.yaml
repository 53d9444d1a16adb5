scope: tgb_joist
uses: [tgb, common, section, unit_load]
covers:
  timber-joist-floor:
    supply:
      floor_edge.kind: if given(category) then category else if dwelling then "A" else "E"
      member.density: rho_mean
      tgb.M: M_q
      tgb.f_p: if layout.is_simple then deflection(p) else largest_deflection(0, p)
      tgb.f_q: if layout.is_simple then deflection(q) else largest_deflection(g, p)
      tgb.l_checked: layout.l_limit
      tgb.on_cantilever: layout.is_cantilever
      tgb.axially_loaded: "false"
      tgb.notched: "false"
    checks: [bending, deflection_imposed]
    governing:
      bending: [pattern_M]
    not_checked:
      - text: {en: shear, nl: afschuiving}
      - text: {en: bearing, nl: oplegdruk}
      - text: {en: creep, nl: kruip}
      - text: {en: fire, nl: brand}
      - text: {en: connections, nl: verbindingen}
      - text: {en: notches and holes, nl: kepen en sparingen}
      - text: {en: point loads, nl: puntlasten}
      - text: {en: the deck, nl: het vloerhout}
      - when: not layout.is_simple
        text: {en: lateral buckling, nl: kip}
      - when: joist.has_cantilever
        text: {en: a wall or balustrade on the cantilever, nl: een wand of balustrade op de uitkraging}
      - when: not layout.is_simple and R_uplift > 0
        text: {en: anchoring against uplift, nl: verankering tegen opwippen}
    results:
      G_k: g
      p: p
      q: q
      M_Ed: {value: M_q, at: bending}
      M_sagging: M_sagging
      M_hogging: M_hogging
      V_max: V_max
      R_max: R_max
      R_G_k: {value: R_g, when: not layout.is_simple}
      R_Q_k: {value: R_p, when: not layout.is_simple}
      R_uplift: {value: R_uplift, when: not layout.is_simple and R_uplift > 0}
      sigma_m_d: {value: sigma_q, at: bending}
      f_m_d: sigma_bar
      u_permanent: f_g
      u_imposed: f_p
      u_total: f_q
# A case written for the Eurocode may set its loads through these two. Ignoring them would leave load out.
inputs:
  category:
    title: {en: Category of use, nl: Gebruiksklasse}
    clause: EN 1991-1-1, 6.3.1.1
    help: {en: With any category but A give imposed_load, nl: Geef bij een andere klasse dan A imposed_load op}
    type: choice
    choices: [A, B, C, C1, C2, C3, C4, C5, D, D1, D2, E, E1, H]
    optional: true
  partition_weight:
    title: {en: Weight of movable partitions per length of wall, nl: Gewicht van verplaatsbare wanden per lengte}
    clause: EN 1991-1-1, 6.3.1.2(8)
    help:
      en: These rules cannot spread it over the floor, so give partitions as well
      nl: Deze regels spreiden het niet over de vloer, dus geef ook partitions op
    symbol: g_wall
    unit: kN/m
    range: 0 kN/m < x <= 20 kN/m
    optional: true
replace:
  joist.imposed_load:
    clause: {en: "Paper, 1.2", nl: "Artikel, 1.2"}
    help:
      en: Known for dwellings and dance floors. Give it for any other use
      nl: Bekend voor woonhuis- en dansvloeren. Geef deze op bij elk ander gebruik
    default: if rhythmic then 500 kgf/m2 else if dwelling then 200 kgf/m2 else required()
    examples:
      - {given: {use: residential}, expect: 200.0 kgf/m2}
      - {given: {use: sport, rhythmic: true}, expect: 500.0 kgf/m2}
      - {given: {use: office}, refused: imposed_load}
      - {given: {category: B}, refused: imposed_load}
  joist.partitions:
    clause: {en: Not in the paper, nl: Niet in het artikel}
    default: if given(partition_weight) then required() else 0
    examples:
      - {given: {use: A}, expect: 0.0 kgf/m2}
      - {given: {partition_weight: 2 kN/m}, refused: partitions}
functions:
  deflection:
    title: {en: Elastic deflection from a uniform floor load, nl: Elastische doorbuiging door een gelijkmatig verdeelde vloerbelasting}
    clause: {en: Beam on two supports, nl: Ligger op twee steunpunten}
    symbol: f
    parameters: [load]
    unit: cm
    formula: 5 / 384 * load * joist.spacing * l^4 / EI
    # The paper's table 7 prints 1.26, 0.70 and 1.24 cm, probably for sections smaller than the nominal ones.
    examples:
      - {given: {load: 190 kgf/m2, span: 4.40 m, width: 52 mm, depth: 230 mm, joist.spacing: 625 mm}, expect: 1.10 cm, source: "Test floor A, recomputed"}
      - {given: {load: 190 kgf/m2, span: 2.30 m, width: 52 mm, depth: 115 mm, joist.spacing: 560 mm}, expect: 0.59 cm, source: "Test floor B, recomputed"}
      - {given: {load: 190 kgf/m2, span: 2.30 m, width: 165 mm, depth: 65 mm, joist.spacing: 575 mm}, expect: 1.05 cm, source: "Test floor C, recomputed"}
rules:
  dwelling:
    title: {en: Whether it is the floor of a dwelling, nl: Of het een woonhuisvloer is}
    clause: {en: "Paper, 1.2", nl: "Artikel, 1.2"}
    formula: use in ["A", "residential"] and (not given(category) or category == "A")
  g:
    title: {en: Permanent load, nl: Permanente belasting}
    clause: {en: Sum of the weights, nl: Som van de gewichten}
    unit: kgf/m2
    formula: joist.G_k
  p:
    title: {en: Imposed load, nl: Nuttige belasting}
    clause: {en: "Paper, 1.2", nl: "Artikel, 1.2"}
    unit: kgf/m2
    formula: joist.imposed_load + joist.partitions
    warnings:
      - when: joist.partitions > 0
        text:
          en: The paper is silent on partitions. They are counted in the imposed load p.
          nl: Het artikel zegt niets over scheidingswanden. Ze zijn bij de nuttige belasting p geteld.
      - when: given(joist.point_load) and joist.point_load > 0
        text:
          en: The point_load is not checked, because these rules load a floor uniformly. Check a real one with timber-beam.
          nl: De point_load is niet getoetst, want deze regels belasten een vloer gelijkmatig. Toets een werkelijke puntlast met timber-beam.
      - when: use in ["sport", "C4"] and not rhythmic
        text:
          en: A floor for dancing or gymnastics has a stricter limit. If this is one, set rhythmic.
          nl: Voor een dans- of gymnastiekvloer geldt een strengere eis. Zet in dat geval rhythmic aan.
    examples:
      - {given: {use: A, joist.partitions: 50 kgf/m2}, expect: 250.0 kgf/m2}
  q:
    title: {en: Total load, nl: Totale belasting}
    clause: {en: "Paper, 4.1", nl: "Artikel, 4.1"}
    unit: kgf/m2
    formula: g + p
  M_q:
    title: {en: Moment from the total load, nl: Moment door de totale belasting}
    clause: &theory {en: Beam theory, nl: Liggertheorie}
    unit: kgf*cm
    formula: if layout.is_simple then q * joist.spacing * l^2 / 8 else max(M_peak over combined.sense)
    examples:
      - {given: {q: 280 kgf/m2, joist.spacing: 50 cm, span: 4 m}, expect: 28000 kgf*cm}
  f_g:
    title: {en: Deflection from the permanent load, nl: Doorbuiging door de permanente belasting}
    clause: *theory
    unit: cm
    formula: if layout.is_simple then deflection(g) else largest_deflection(g, 0)
