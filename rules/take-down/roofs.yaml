# What a roof hands on: vertical reactions, per length of edge for joists and rafters, and per member for purlins.
# Its actions keep their names, so that one snow arrangement or one wind acts on all roofs at once.
scope: roof_edge
uses: [layout, loading, take_down]
mechanics: true
rules:
  V:
    title: {en: Vertical reaction that is handed on, nl: Doorgegeven verticale oplegreactie}
    clause: &equilibrium {en: Vertical equilibrium, nl: Verticaal evenwicht}
    mechanics: false
    unit: kN
    # While snow drifts on another roof, a roof without a drift keeps its even snow.
    formula: >-
      if is_dead then roofing.V_k + roofing.V_own
      else if actions == "drift" and not roofing.drifts then roofing.V_k_max[actions = "snow"]
      else if is_upward then roofing.V_k_min else roofing.V_k_max
  V_reversed:
    title: {en: Vertical reaction against the sense of the loads, nl: Verticale oplegreactie tegen de richting van de lasten in}
    clause: *equilibrium
    mechanics: false
    unit: kN
    formula: if is_upward then roofing.V_k_max else roofing.V_k_min
  r:
    title: {en: Reaction per length of the edge, nl: Oplegreactie per lengte van de rand}
    clause: *equilibrium
    mechanics: false
    unit: kN/m
    formula: V / joist.spacing
  r_reversed:
    title: {en: That reaction per length of the edge, nl: Die oplegreactie per lengte van de rand}
    clause: *equilibrium
    mechanics: false
    unit: kN/m
    formula: V_reversed / joist.spacing
  is_purlin:
    title: {en: Whether each member rests on its own, nl: Of elke staaf apart oplegt}
    clause: *equilibrium
    formula: roofing.member == "purlin"
  roof_action:
    title: {en: Name of an action below a roof, nl: Naam van een belasting onder een dak}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    formula: if actions == "point load" then "{part} (Q)" else action
  level:
    title: {en: Level of the actions on a roof, nl: Niveau van de belastingen op een dak}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    formula: if is_roaming then "none" else beam_level
covers:
  timber-roof:
    carrying:
      label: ["{width} × {depth}", "{strength_class}", "@ {spacing}"]
      hands_on:
        by: support
        axis: support
        gives:
          # A beam applies its own factor for the working life to a line load.
          - when: not is_purlin and not is_roaming and V != 0
            values:
              line: {value: r / q_factor, unit: kN/m}
              strip: r
              each: V
              action: action
              kind: actions.kind
              duration: duration
              group: beam_group
              level: level
          - when: not is_purlin and not is_roaming and reverses
            values:
              line: {value: r_reversed / q_factor, unit: kN/m}
              strip: r_reversed
              each: V_reversed
              name: action
              action: reversed_action
              kind: actions.kind
              duration: duration
              group: beam_group
              level: level
          - when: not is_purlin and is_roaming and V > 0
            values: {point: V, action: roof_action, kind: actions.kind, duration: duration, group: group, level: level}
          - when: is_purlin and V != 0
            values: {force: V, action: roof_action, kind: actions.kind, duration: duration, group: beam_group, level: level}
          - when: is_purlin and reverses
            values:
              force: V_reversed
              name: roof_action
              action: reversed_action
              kind: actions.kind
              duration: duration
              group: beam_group
              level: level
        refused:
          - when: is_fixed
            because:
              en: The moment of a fixed end is not handed on. Type the force and the moment as loads
              nl: Het moment van een inklemming wordt niet doorgegeven. Geef de kracht en het moment als lasten op
        warnings:
          - when: roofing.alpha != 0
            text:
              en: Only its vertical reactions are handed on. See R_horizontal for what the wind and the slope add.
              nl: Alleen de verticale reacties worden doorgegeven. Zie R_horizontal voor wat de wind en de helling toevoegen.
          - when: not is_purlin and is_roaming and reverses
            text:
              en: Where its concentrated load lifts a support, that uplift is not handed on.
              nl: Waar de geconcentreerde belasting een oplegging optilt, wordt die trek niet doorgegeven.
words:
  "snow, wind": {en: "snow, wind", nl: "sneeuw, wind"}
