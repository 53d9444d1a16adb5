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
      else if actions == "drift" and not roofing.has_drift then roofing.V_k_max[actions = "snow"] else roofing.V_k_max
  r:
    title: {en: Reaction per length of the edge, nl: Oplegreactie per lengte van de rand}
    clause: *equilibrium
    mechanics: false
    unit: kN/m
    formula: V / joist.spacing
  r_min:
    title: {en: Lowest reaction per length of the edge, nl: Laagste oplegreactie per lengte van de rand}
    clause: *equilibrium
    mechanics: false
    unit: kN/m
    formula: roofing.V_k_min / joist.spacing
  is_purlin:
    title: {en: Whether each member rests on its own, nl: Of elke staaf apart oplegt}
    clause: *equilibrium
    formula: roofing.member == "purlin"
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
          - when: not is_purlin and not is_roaming and has_uplift
            values:
              line: {value: r_min / q_factor, unit: kN/m}
              strip: r_min
              each: roofing.V_k_min
              name: action
              action: '"{name} (min)"'
              kind: actions.kind
              duration: duration
              group: beam_group
              level: level
          - when: not is_purlin and is_roaming and V > 0
            values: {point: V, action: action, kind: actions.kind, duration: duration, group: group, level: level}
          - when: is_purlin and V != 0
            values: {force: V, action: action, kind: actions.kind, duration: duration, group: beam_group, level: level}
          - when: is_purlin and has_uplift
            values:
              force: roofing.V_k_min
              name: action
              action: '"{name} (min)"'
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
