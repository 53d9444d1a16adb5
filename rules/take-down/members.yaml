# What beams and columns hand on to the members below them: characteristic forces, action by action.
# In a word, {part} and {carrier} stand for the names of the two parts, and {name} for the value called name.
scope: take_down
uses: [member, layout, loading]
mechanics: true
rules:
  is_dead:
    title: {en: Whether an action takes the self-weight along, nl: Of een belasting het eigen gewicht meeneemt}
    clause: &equilibrium {en: Vertical equilibrium, nl: Verticaal evenwicht}
    # Any further permanent action keeps its name, as it may be favourable where this one is not.
    formula: >-
      permanent and (if any(permanent and actions == "dead" over actions) then actions == "dead"
      else actions == first(actions over actions where permanent))
  action:
    title: {en: Name of an action in the project, nl: Naam van een belasting in het project}
    clause: &by_action {en: Loads by action, nl: Lasten per belastinggeval}
    formula: if is_dead then "dead" else actions
  duration:
    title: {en: Load-duration class where one was stated, nl: Belastingduurklasse als die is opgegeven}
    clause: *by_action
    formula: if given(actions.duration) and not permanent then actions.duration else ""
  group:
    title: {en: Group where one was stated, nl: Groep als die is opgegeven}
    clause: *by_action
    formula: if given(actions.group) then actions.group else ""
  stays_apart:
    title: {en: Whether an action never leads together with others, nl: Of een belasting nooit samen met andere overheerst}
    clause: *by_action
    formula: given(actions.level) and actions.level == "none" or any(given(loads.others) and loads.others == actions over loads)
  carries:
    title: {en: Whether a variable action is carried, nl: Of een veranderlijke belasting wordt gedragen}
    clause: *by_action
    formula: any(given(actions.level) over actions)
  load_count:
    title: {en: Number of loads of an action, nl: Aantal lasten van een belasting}
    clause: *by_action
    formula: sum(1 over loads where loads.action == actions)
  # What a roof hands on comes in pairs, so a load too many under snow was typed. It matters once the two differ.
  lacks_snow:
    title: {en: Whether snow is missing under the drift, nl: Of er sneeuw ontbreekt onder de ophoping}
    clause: *by_action
    formula: >-
      carries and sum(load_count over actions where actions == "snow") > sum(load_count over actions where actions == "drift")
      and any(loads.action == "drift" and not any(is_twin over other_load) over loads)
  is_twin:
    title: {en: Whether the even snow has the same load, nl: Of de gelijkmatige sneeuw dezelfde last heeft}
    clause: *by_action
    formula: >-
      loads.action[loads = other_load] == "snow" and loads.q[loads = other_load] == loads.q
      and loads.F[loads = other_load] == loads.F and loads.N[loads = other_load] == loads.N
  joint_lacks_snow:
    title: {en: Whether snow is missing under the drift, nl: Of er sneeuw ontbreekt onder de ophoping}
    clause: *by_action
    formula: >-
      carries and sum(1 over connection.loads where connection.loads.action == "snow")
      > sum(1 over connection.loads where connection.loads.action == "drift") > 0
  is_alternative:
    title: {en: Whether a carried floor load is one of a group, nl: Of een gedragen vloerbelasting er een van een groep is}
    clause: *by_action
    formula: >-
      given(actions.level) and group != "" and not stays_apart and not (actions.kind in ["H", "snow", "wind"])
      and any(loads.action == actions and (loads.q > 0 or loads.F > 0 or loads.N > 0) over loads)
  # Beams
  beam_level:
    title: {en: Level of the actions on a beam, nl: Niveau van de belastingen op een ligger}
    clause: *by_action
    # All beams and floors that rest on one member lie on one storey.
    formula: if permanent then "" else if stays_apart then "none" else "{carrier}"
  beam_action:
    title: {en: Name of an action below a beam, nl: Naam van een belasting onder een ligger}
    clause: *by_action
    # A point load that may stand anywhere stands on one beam at a time. Its group keeps these places apart.
    formula: if is_roaming and group != "" then "{name} @ {part}" else action
  # The extreme in the sense of its own loads keeps the action's name, so that it adds up with that of other paths.
  is_upward:
    title: {en: Whether all loads of an action lift, nl: Of alle lasten van een belasting optillen}
    clause: *by_action
    formula: all(q_k <= 0 and F_k <= 0 over loads) and any(q_k < 0 or F_k < 0 over loads)
  R_reversed:
    title: {en: Reaction against the sense of the loads, nl: Oplegreactie tegen de richting van de lasten in}
    clause: *equilibrium
    mechanics: false
    unit: kN
    formula: if is_upward then beam.R_k_max else beam.R_k_min
  reverses:
    title: {en: Whether some pattern of an action reverses a reaction, nl: Of een patroon van een belasting een oplegreactie omkeert}
    clause: *equilibrium
    formula: (is_free or is_roaming) and abs(R_reversed) > 0.001 N
  reversed_action:
    title: {en: Name of that pattern, nl: Naam van dat patroon}
    clause: *by_action
    formula: if is_upward then "{name} (max)" else "{name} (min)"
  beam_group:
    title: {en: Group of an action and of its reversed pattern, nl: Groep van een belasting en van haar omgekeerde patroon}
    clause: *by_action
    formula: if group == "" and any(reverses over support) then actions else group
  R:
    title: {en: Reaction that is handed on, nl: Doorgegeven oplegreactie}
    clause: *equilibrium
    mechanics: false
    unit: kN
    formula: if is_dead then R_k + R_own else if is_upward then beam.R_k_min else beam.R_k_max
  # Columns
  N:
    title: {en: Axial load that is handed on, nl: Doorgegeven normaalkracht}
    clause: *equilibrium
    mechanics: false
    unit: kN
    formula: if is_dead then N_k + self_weight * L else N_k
  column_level:
    title: {en: Level of an action on a column, nl: Niveau van een belasting op een kolom}
    clause: *by_action
    formula: if permanent then "" else if stays_apart then "none" else if given(actions.level) then actions.level else actions
  is_outweighed:
    title: {en: Whether a concentrated load cannot govern further down, nl: Of een puntlast lager in het gebouw niet maatgevend kan zijn}
    clause: *by_action
    # Leaving it out keeps the combinations of a tall stack of floors few.
    formula: >-
      stays_apart and N_k > 0 and group != "" and any(not stays_apart[actions = rival] and group[actions = rival] == group
      and actions.kind[actions = rival] == actions.kind and duration[actions = rival] == duration and N_k[actions = rival] >= N_k over rival)
axes:
  rival:
    title: {en: Other action, nl: Andere belasting}
    clause: *by_action
    same_as: actions
covers:
  timber-beam:
    valid: &arrangements
      - require: not lacks_snow
        because: &both
          en: Snow also lies there while it drifts. Give each load of the action snow under drift as well, here or on the part that it comes from
          nl: Sneeuw ligt er ook tijdens de ophoping. Geef elke last van het geval snow ook onder drift op, hier of op het onderdeel waar ze vandaan komt
    warnings: &slips
      - when: carries and unit_weight == 0
        text:
          en: With a unit_weight of zero the member's own weight is left out, here and below it. Carried loads do not include it.
          nl: Met een unit_weight van nul telt het eigen gewicht niet mee, hier en eronder. De gedragen lasten bevatten het niet.
      # One floor has two alternatives: its uniform and its concentrated load.
      - when: carries and is_alternative and sum(1 over rival where is_alternative[actions = rival] and group[actions = rival] == group) > 2
        text:
          en: Several carried floor loads share a group, so only one of them acts at a time. Give each floor a group of its own.
          nl: Meerdere gedragen vloerbelastingen delen een groep, zodat er steeds maar één werkt. Geef elke vloer een eigen groep.
    carrying:
      label: &timber_label ["{width} × {depth}", "{strength_class}"]
      hands_on: &from_beam
        by: support
        axis: support
        gives:
          - when: R != 0
            values:
              force: R
              name: action
              action: beam_action
              kind: actions.kind
              duration: duration
              group: beam_group
              level: beam_level
          - when: reverses
            values:
              force: R_reversed
              name: action
              action: reversed_action
              kind: actions.kind
              duration: duration
              group: beam_group
              level: beam_level
          - when: not any(permanent over actions) and R_own != 0
            values: {force: R_own, action: '"dead"', kind: '"permanent"'}
        refused:
          - when: is_fixed
            because:
              en: The moment of a fixed end is not handed on. Type the force and the moment as loads
              nl: Het moment van een inklemming wordt niet doorgegeven. Geef de kracht en het moment als lasten op
          - when: tilt != 0
            because:
              en: The reactions of a tilted section are not vertical. Resolve them, and type them as loads
              nl: De oplegreacties van een scheve doorsnede zijn niet verticaal. Ontbind ze en geef ze als lasten op
        warnings:
          - when: is_biaxial or any(N_k != 0 over actions)
            text: &horizontal
              en: Its horizontal reactions are not handed on.
              nl: De horizontale reacties worden niet doorgegeven.
      takes_in: &on_beam
        list: loads
        named: &actions
          actions: {name: "{action}", kind: "{kind}", duration: "{duration}", group: "{group}", level: "{level}"}
        unites: &levels {level: none}
        forms:
          - value: force
            with: [at]
            may_have: [contact_length, contact_width]
            member: {action: "{action}", F: "{force}", at: "{at}", contact_length: "{contact_length}", contact_width: "{contact_width}"}
          - {value: line, member: {action: "{action}", q: "{line}"}}
          - {value: line, with: [from, to], shared: true, member: {action: "{action}", q: "{line}", from: "{from}", to: "{to}"}}
          - {value: strip, with: [at, width], shared: true, member: {action: "{action}", F: "{strip} * ({width})", at: "{at}"}}
          # The concentrated load of a floor stands in one place, wherever along its edge that is.
          - {value: point, may_have: [from, to], once: true, member: {action: "{action}", F: "{point}", at: anywhere}}
          - {value: point, with: [at, width], once: true, member: {action: "{action}", F: "{point}", at: anywhere}}
  steel-beam:
    valid: *arrangements
    warnings: *slips
    carrying: {label: &steel_label ["{section}", "{steel_grade}"], hands_on: *from_beam, takes_in: *on_beam}
  timber-column:
    valid: *arrangements
    warnings: *slips
    carrying:
      label: *timber_label
      hands_on: &from_column
        by: support
        outlets: [foot]
        gives:
          - when: N != 0 and not is_outweighed
            values: {force: N, action: action, kind: actions.kind, duration: duration, group: group, level: column_level}
          - when: not any(permanent over actions) and self_weight > 0
            values: {force: {value: self_weight * L, unit: kN}, action: '"dead"', kind: '"permanent"'}
        warnings:
          - {when: transverse or column.eccentricity_y != 0 or column.eccentricity_z != 0, text: *horizontal}
      takes_in: &on_column
        list: loads
        named: *actions
        unites: *levels
        forms:
          - {value: force, member: {action: "{action}", N: "{force}"}}
          - {value: strip, with: [width], shared: true, member: {action: "{action}", N: "{strip} * ({width})"}}
          - {value: point, with: [width], once: true, member: {action: "{action}", N: "{point}"}}
  steel-column:
    valid: *arrangements
    warnings: *slips
    carrying: {label: *steel_label, hands_on: *from_column, takes_in: *on_column}
  # A joint passes a force that the member behind it carries as well.
  timber-connection:
    valid:
      - {require: not joint_lacks_snow, because: *both}
      - require: not carries or given(connection.angle_1) or given(connection.angle_2)
        because:
          en: A carried reaction is vertical, and so lies across the grain of a beam. Give angle_1 or angle_2
          nl: Een gedragen oplegreactie is verticaal en staat dus dwars op de vezel van een ligger. Geef angle_1 of angle_2 op
    carrying:
      label: ["{fastener} {diameter}"]
      takes_in:
        list: loads
        named: *actions
        unites: *levels
        forms:
          - {value: force, shared: true, member: {action: "{action}", F: "{force}"}}
          - {value: each, shared: true, member: {action: "{action}", F: "{each}"}}
          - {value: strip, with: [width], shared: true, member: {action: "{action}", F: "{strip} * ({width})"}}
          - {value: point, may_have: [width], once: true, member: {action: "{action}", F: "{point}"}}
words:
  foot: {en: foot, nl: voet}
  dead: {en: dead, nl: blijvend}
