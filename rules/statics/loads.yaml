# The actions on a beam or a column, and the loads that make them up.
scope: loading
uses: [member, layout]
needs:
  psi_0:
    title: {en: Combination factor of an action, nl: Combinatiefactor van een belasting}
  q_factor:
    title: {en: Factor on the line loads of an action, nl: Factor op de lijnlasten van een belasting}
    clause: {en: Loads as entered, nl: Belastingen zoals ingevoerd}
    symbol: psi_t
  any_beam:
    title: {en: Whether the rules cover any supports and every form of load, nl: Of de regels alle opleggingen en lastvormen dekken}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    type: flag
    mechanics: true
    default: false
  N_along:
    title: {en: Axial force that an action causes in a sloping member, nl: Normaalkracht door een belasting in een hellende staaf}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    symbol: N
    unit: kN
    mechanics: true
    default: 0 kN
  N_own:
    title: {en: Axial force from the weight of a sloping member, nl: Normaalkracht door het gewicht van een hellende staaf}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    symbol: N_g
    unit: kN
    mechanics: true
    default: 0 kN
  added_roams:
    title: {en: Whether a load that the calculation adds may stand anywhere, nl: Of een last die de berekening toevoegt overal kan staan}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    type: flag
    mechanics: true
    default: false
  made_for_life:
    title: {en: Whether the calculation derives its loads for the working life, nl: Of de berekening haar lasten voor de levensduur afleidt}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    type: flag
    mechanics: true
    default: false
inputs:
  actions:
    title: {en: Actions, nl: Belastinggevallen}
    help:
      en: The loads of one action always act together
      nl: De lasten van één belastinggeval werken altijd samen
    type: list
    fields:
      kind:
        title: {en: Kind, nl: Soort}
        type: choice
        choices: [permanent, A, B, C, C1, C2, C3, C4, C5, D, D1, D2, E, E1, H, snow, wind]
        aliases: {residential: A, dwelling: A, hotel: A, office: B, meeting: C, education: C1, sport: C4, retail: D,
                  storage: E, industrial: E, blijvend: permanent, woning: A, kantoor: B, winkel: D, sneeuw: snow}
      duration:
        title: {en: Load-duration class, nl: Belastingduurklasse}
        help: {en: Follows from the kind if left out, nl: Volgt uit de soort als deze ontbreekt}
        type: choice
        choices: [permanent, long, medium, short, instantaneous]
        aliases: {blijvend: permanent, lang: long, middellang: medium, kort: short, zeer kort: instantaneous}
        optional: true
      group:
        title: {en: Group, nl: Groep}
        help:
          en: Actions of one group never act together, as two wind directions do not. Commas part several groups
          nl: Belastinggevallen van één groep werken nooit samen, zoals twee windrichtingen. Komma's scheiden meerdere groepen
        type: word
        optional: true
      level:
        title: {en: Level, nl: Niveau}
        mechanics: true
        help:
          en: Makes actions of one kind count in full together, as two floors of one storey do. The word none keeps one apart
          nl: Laat gevallen van één soort samen volledig meetellen, zoals twee vloeren van één verdieping. Het woord none houdt er een apart
        type: word
        optional: true
  loads:
    title: {en: Loads, nl: Lasten}
    help:
      en: Characteristic values, positive downward and in compression. Positions count from the left end
      nl: Karakteristieke waarden, positief omlaag en bij druk. Plaatsen tellen vanaf het linker einde
    type: list
    fields:
      action:
        title: {en: Action, nl: Belastinggeval}
        type: choice
        refers_to: actions
      q:
        title: {en: Line load, nl: Lijnlast}
        unit: kN/m
        range: -500 kN/m <= x <= 500 kN/m
        default: 0
      q_end:
        title: {en: Line load at its end, nl: Lijnlast aan het einde}
        help: {en: Makes the load run straight from q to this value, nl: Laat de last rechtlijnig van q naar deze waarde verlopen}
        symbol: q_2
        unit: kN/m
        range: -500 kN/m <= x <= 500 kN/m
        optional: true
      from:
        title: {en: Start of the line load, nl: Begin van de lijnlast}
        symbol: x_a
        unit: m
        range: 0 m <= x <= 500 m
        default: 0
      to:
        title: {en: End of the line load, nl: Einde van de lijnlast}
        symbol: x_b
        unit: m
        range: 0 m <= x <= 500 m
        optional: true
      F:
        title: {en: Point load, nl: Puntlast}
        unit: kN
        range: -2000 kN <= x <= 2000 kN
        default: 0
      at:
        title: {en: Position of the point load, nl: Plaats van de puntlast}
        help:
          en: Or anywhere, to try it along each span, at each tip and beside each support
          nl: Of overal, om hem te proberen langs elk veld, op elk uiteinde en naast elke oplegging
        words: [anywhere]
        symbol: x_F
        unit: m
        range: 0 m <= x <= 500 m
        default: 0
      contact_length:
        title: {en: Length over which the point load bears, nl: Lengte waarover de puntlast draagt}
        help:
          en: Along the member. One value serves all point loads at that position
          nl: Langs de staaf. Eén waarde geldt voor alle puntlasten op die plaats
        symbol: l_F
        unit: mm
        range: 10 mm <= x <= 2000 mm
        optional: true
      contact_width:
        title: {en: Width over which the point load bears, nl: Breedte waarover de puntlast draagt}
        help: {en: The member's width if left out, nl: De breedte van de staaf als deze ontbreekt}
        symbol: b_F
        unit: mm
        range: 10 mm <= x <= 2000 mm
        optional: true
      M:
        title: {en: Applied moment, nl: Koppel}
        help: {en: Positive clockwise, nl: Positief rechtsom}
        unit: kNm
        range: -5000 kNm <= x <= 5000 kNm
        optional: true
      direction:
        title: {en: Direction, nl: Richting}
        help:
          en: If left out, wind acts square to a tilted section and all else acts vertically
          nl: Als deze ontbreekt werkt wind loodrecht op een scheve doorsnede en al het andere verticaal
        type: choice
        choices: [vertical, square, sideways]
        optional: true
      N:
        title: {en: Axial load, nl: Normaalkracht}
        unit: kN
        range: -20000 kN <= x <= 20000 kN
        default: 0
      others:
        title: {en: Action for the rest of a total, nl: Belastinggeval voor de rest van een totaal}
        help:
          en: Makes q, F or N the total of one extreme and the other momentary loads, to be split over two actions
          nl: Maakt van q, F of N het totaal extreem plus momentaan, te splitsen over twee belastinggevallen
        type: choice
        refers_to: actions
        optional: true
      q_momentary:
        title: {en: Total of the momentary line loads, nl: Totaal van de momentane lijnlasten}
        symbol: q_mom
        unit: kN/m
        range: -500 kN/m <= x <= 500 kN/m
        optional: true
      F_momentary:
        title: {en: Total of the momentary point loads, nl: Totaal van de momentane puntlasten}
        symbol: F_mom
        unit: kN
        range: -2000 kN <= x <= 2000 kN
        optional: true
      N_momentary:
        title: {en: Total of the momentary axial loads, nl: Totaal van de momentane normaalkrachten}
        symbol: N_mom
        unit: kN
        range: -20000 kN <= x <= 20000 kN
        optional: true
    forms:
      - [q]
      - [q, from, to]
      - [F, at]
      - [N]
      - [q, q_momentary, others]
      - [q, from, to, q_momentary, others]
      - [F, at, F_momentary, others]
      - [N, N_momentary, others]
      - [q, q_end]
      - [q, q_end, from, to]
      - [M, at]
      - [F, at, contact_length]
      - [F, at, contact_length, contact_width]
axes:
  other_load:
    title: {en: Other load, nl: Andere last}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    same_as: loads
functions:
  part_of:
    title: {en: Part of a total, nl: Deel van een totaal}
    clause: {en: Loads given as totals, nl: Als totalen opgegeven lasten}
    symbol: r
    parameters: [part, total]
    formula: if part == total then 1 else part / total
    examples:
      - {given: {part: 0 kN, total: 0 kN}, expect: 1.00}
rules:
  permanent:
    title: {en: Whether an action is permanent, nl: Of een belasting blijvend is}
    clause: {en: Kind of action, nl: Soort belasting}
    formula: actions.kind == "permanent"
    valid:
      - require: not (permanent and given(actions.group))
        because:
          en: A permanent action always acts, so it cannot be in a group
          nl: Een blijvende belasting werkt altijd en kan dus niet in een groep staan
  x_start:
    title: {en: Start of a line load, nl: Begin van een lijnlast}
    clause: {en: Geometry, nl: Geometrie}
    symbol: x_a
    unit: m
    mechanics: true
    formula: loads.from
    valid:
      - require: any_beam or not (given(loads.q_end) or given(loads.M) or given(loads.direction) or roams)
        because:
          en: These rules cover uniform line loads and point loads at a given position, in one direction
          nl: Deze regels dekken gelijkmatige lijnlasten en puntlasten op een gegeven plaats, in één richting
  x_end:
    title: {en: End of a line load, nl: Einde van een lijnlast}
    clause: {en: Geometry, nl: Geometrie}
    symbol: x_b
    unit: m
    mechanics: true
    formula: if given(loads.to) then loads.to else layout.length
    valid:
      - require: not given(loads.to) or loads.to <= layout.length
        because:
          en: A line load runs off the member. It must end within its length
          nl: Een lijnlast loopt van de staaf af. Het einde moet binnen de lengte liggen
      - require: loads.from < x_end
        because:
          en: A line load must end after it starts
          nl: Het einde van een lijnlast moet na het begin liggen
    examples:
      - {given: {member.L: 4 m, loads: [{q: 1 kN/m, from: 1 m, to: 3 m}]}, expect: 3.00 m}
      - {given: {member.L: 4 m, loads: [{q: 1 kN/m, from: 1 m, to: 5 m}]}, refused: runs off the member}
  roams:
    title: {en: Whether a point load may stand anywhere, nl: Of een puntlast overal kan staan}
    clause: {en: Geometry, nl: Geometrie}
    mechanics: true
    formula: loads.at == "anywhere" or added_roams
    valid:
      - require: not (roams and given(loads.M))
        because: {en: An applied moment needs a position, nl: Een koppel heeft een plaats nodig}
  x_F:
    title: {en: Position of a point load, nl: Plaats van een puntlast}
    clause: {en: Geometry, nl: Geometrie}
    symbol: x_F
    unit: m
    mechanics: true
    formula: if roams then layout.length / 2 else loads.at
    valid:
      - require: x_F <= layout.length
        because:
          en: A point load stands off the member. It must lie within its length
          nl: Een puntlast staat naast de staaf. De plaats moet binnen de lengte liggen

  # A total "extreme + momentary" is Q_1 + psi_0 Q_i; the momentary total is psi_0 Q_1 + psi_0 Q_i.
  momentary_part:
    title: {en: Momentary total over the full total, nl: Momentaan totaal gedeeld door het volle totaal}
    clause: {en: Loads given as totals, nl: Als totalen opgegeven lasten}
    symbol: r_mom
    formula: >-
      if given(loads.q_momentary) then part_of(loads.q_momentary, loads.q)
      else if given(loads.F_momentary) then part_of(loads.F_momentary, loads.F)
      else part_of(loads.N_momentary, loads.N)
    valid:
      - require: loads.action != loads.others and not permanent[actions = loads.action] and not permanent[actions = loads.others]
        because:
          en: A total is split over two different variable actions
          nl: Een totaal wordt gesplitst over twee verschillende veranderlijke belastinggevallen
      - require: psi_0[actions = loads.action] < 1 and psi_0[actions = loads.others] > 0
        because:
          en: A total cannot be split where psi_0 is 1 for its action or 0 for the others. Give the loads apart
          nl: Een totaal is niet te splitsen als psi_0 1 is voor het eerste geval of 0 voor de rest. Geef de lasten apart op
      - require: psi_0[actions = loads.action] <= momentary_part <= 1
        because:
          en: The momentary total must lie between psi_0 times the full total and the full total
          nl: Het momentane totaal moet liggen tussen psi_0 maal het volle totaal en het volle totaal
  own_share:
    title: {en: Share of a load that belongs to its own action, nl: Deel van een last dat bij het eigen belastinggeval hoort}
    clause: {en: Loads given as totals, nl: Als totalen opgegeven lasten}
    symbol: s_1
    mechanics: true
    formula: if given(loads.others) then (1 - momentary_part) / (1 - psi_0[actions = loads.action]) else 1
  share:
    title: {en: Share of a load in an action, nl: Aandeel van een last in een belastinggeval}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    symbol: s
    mechanics: true
    formula: >-
      if loads.action == actions then own_share
      else if given(loads.others) and loads.others == actions then (1 - own_share) / psi_0 else 0
    warnings:
      - when: not any(loads.action == actions or given(loads.others) and loads.others == actions over loads)
        text:
          en: An action has no load. Check that no load is missing or stands under another action.
          nl: Een belastinggeval heeft geen last. Ga na of er een last ontbreekt of onder een ander geval staat.
      - when: >-
          actions.kind != "wind" and not given(actions.level) and any(loads.action == actions and (loads.q < 0 or loads.F < 0 or loads.N < 0) over loads)
          and not any(loads.action == actions and (loads.q > 0 or loads.F > 0 or loads.N > 0) over loads)
        text:
          en: All loads of a gravity action are negative, so they lift the member or pull on it. Downward and compression are positive.
          nl: Alle lasten van een zwaartekrachtsbelasting zijn negatief en tillen of trekken dus aan de staaf. Omlaag en druk zijn positief.
  q_k:
    title: {en: Characteristic line load, nl: Karakteristieke lijnlast}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    unit: kN/m
    mechanics: true
    formula: q_factor * share * in_plane * loads.q
  slope_k:
    title: {en: Rise of a characteristic line load per length, nl: Toename van een karakteristieke lijnlast per lengte}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    symbol: k
    mechanics: true
    unit: kN/m2
    formula: if given(loads.q_end) then q_factor * share * in_plane * (loads.q_end - loads.q) / (x_end - x_start) else 0
  F_k:
    title: {en: Characteristic point load, nl: Karakteristieke puntlast}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    unit: kN
    mechanics: true
    formula: share * in_plane * loads.F
  M_k:
    title: {en: Characteristic applied moment, nl: Karakteristiek koppel}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    unit: kNm
    formula: if given(loads.M) then share * in_plane * loads.M else 0
  N_k:
    title: {en: Characteristic axial load, nl: Karakteristieke normaalkracht}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    unit: kN
    formula: if N_along == 0 then sum(share * loads.N over loads) else sum(share * loads.N over loads) + N_along
    examples:
      - given:
          psi_0: 0.4
          actions: [{name: first, kind: A}, {name: rest, kind: A}]
          loads: [{action: first, others: rest, N: 1.5 kN, N_momentary: 0.75 kN}]
        formula: N_k[actions = "rest"]
        expect: 0.625 kN
  transverse:
    title: {en: Whether a load acts across the member, nl: Of er een last dwars op de staaf werkt}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    formula: any(loads.q != 0 or loads.F != 0 or given(loads.q_end) or given(loads.M) over loads)
figures:
  sketch:
    title: {en: Characteristic loads as entered, nl: Karakteristieke lasten zoals ingevoerd}
    along: {name: x, title: {en: Position, nl: Plaats}, unit: m, from: 0 m, to: layout.length}
    panels:
      - supports: [{at: x_support, clamped: is_fixed}]
        arrows:
          - {at: 0 m, to: layout.length, value: self_weight, unit: kN/m, title: {en: self-weight, nl: eigen gewicht}}
          - {at: x_start, to: x_end, value: loads.q, end_value: if given(loads.q_end) then loads.q_end else loads.q, unit: kN/m, label: loads.action}
          - {at: x_F, value: loads.F, unit: kN, label: loads.action}
          - {at: x_F, value: loads.M, when: given(loads.M), unit: kNm, label: loads.action, turning: true}
          - {at: layout.length, value: loads.N, unit: kN, label: loads.action, lengthwise: true}
words:
  left: {en: left, nl: links}
  right: {en: right, nl: rechts}
  anywhere: {en: anywhere, nl: overal}
