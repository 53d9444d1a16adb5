# Floors of one category are no independent actions: of those that a column carries, two count in full.
# A floor is known as a storey by its axial load, so that this holds for a member of any kind and material.
scope: basis
uses: [loading]
needs:
  N_floor:
    title: {en: Axial load of an action, nl: Normaalkracht van een belasting}
    clause: EN 1991-1-1, 6.3.1.2(11)
    symbol: N_k
    unit: kN
    mechanics: true
    default: N_k
  is_rest:
    title: {en: Whether an action is the rest of a total, nl: Of een belasting de rest van een totaal is}
    clause: {en: Loads given as totals, nl: Als totalen opgegeven lasten}
    type: flag
    mechanics: true
    default: any(given(loads.others) and loads.others == actions over loads)
axes:
  other_action:
    title: {en: Other action, nl: Andere belasting}
    clause: EN 1991-1-1, 6.3.1.2(11)
    same_as: actions
rules:
  is_floor:
    title: {en: Whether an action is the imposed load of one floor, nl: Of een belasting de opgelegde belasting van één vloer is}
    clause: EN 1991-1-1, 6.3.1.2(11)
    mechanics: true
    # The rest of a total is momentary by the user's own choice.
    formula: row_i in ["A", "B", "C", "D", "E"] and not is_rest
  may_join:
    title: {en: Whether two actions can act together, nl: Of twee belastingen samen kunnen werken}
    clause: {en: Groups of actions, nl: Groepen van belastingen}
    mechanics: true
    formula: >-
      other_action != actions and not (given(actions.group) and given(actions.group)[actions = other_action]
      and actions.group == actions.group[actions = other_action])
  is_storey:
    title: {en: Whether a floor rests on the member's head, nl: Of een vloer op de kop van de staaf rust}
    clause: EN 1991-1-1, 6.3.1.2(11)
    mechanics: true
    formula: is_floor and N_floor > 0
  has_levels:
    title: {en: Whether any action states its level, nl: Of een belasting haar niveau vermeldt}
    clause: EN 1991-1-1, 3.3.1(2)
    mechanics: true
    formula: any(given(actions.level) over actions)
  level_i:
    title: {en: Level of an action, nl: Niveau van een belasting}
    clause: EN 1991-1-1, 3.3.1(2)
    mechanics: true
    formula: if permanent or is_rest then "none" else if given(actions.level) then actions.level else ""
  is_fellow:
    title: {en: Whether two actions are parts of one, nl: Of twee belastingen delen van één belasting zijn}
    clause: EN 1991-1-1, 3.3.1(2)
    mechanics: true
    # Only storeys on a column are told apart by their level. Snow on two roofs is one action, and so are
    # two floors on a beam, whatever their categories.
    formula: >-
      may_join and (row_i[actions = other_action] == row_i or is_floor and is_floor[actions = other_action])
      and level_i != "none" and level_i[actions = other_action] != "none"
      and (level_i != "" or level_i[actions = other_action] != "")
      and (level_i == level_i[actions = other_action] or not (is_storey and is_storey[actions = other_action]))
  is_stranger:
    title: {en: Whether two actions of one kind are combined apart, nl: Of twee belastingen van één soort apart worden gecombineerd}
    clause: EN 1991-1-1, 3.3.1(2)
    mechanics: true
    formula: may_join and row_i[actions = other_action] == row_i and not (has_levels and given(actions.level)[actions = other_action])
  with_leader:
    title: {en: Whether an action counts with the one that leads, nl: Of een belasting met de overheersende meetelt}
    clause: EN 1991-1-1, 3.3.1(2)
    mechanics: true
    formula: >-
      leads(combination)
      or has_levels and chosen(combination) and any(is_fellow and leads(combination)[actions = other_action] over other_action)
  leading_row:
    title: {en: Category of the storey that leads, nl: Categorie van de overheersende verdieping}
    clause: EN 1991-1-1, 6.3.1.2(11)
    mechanics: true
    formula: >-
      if any(leads(combination) and is_storey over actions)
      then first(row_i over actions where leads(combination)) else "none"
  N_storey:
    title: {en: Load of a further storey of that category, nl: Belasting van een volgende verdieping van die categorie}
    clause: EN 1991-1-1, 6.3.1.2(11)
    mechanics: true
    unit: kN
    formula: >-
      if not (is_storey and chosen(combination) and not with_leader and row_i == leading_row) then 0
      else if not has_levels then N_floor
      else N_floor + sum(N_floor[actions = other_action] over other_action where is_fellow and chosen(combination)[actions = other_action])
  second_storey:
    title: {en: Whether it is the heaviest further storey, nl: Of het de zwaarste volgende verdieping is}
    clause: EN 1991-1-1, 6.3.1.2(11)
    mechanics: true
    formula: N_storey > 0 and actions == first(actions over actions where N_storey == max(N_storey over actions))
  with_second:
    title: {en: Whether an action lies on that storey, nl: Of een belasting op die verdieping ligt}
    clause: EN 1991-1-1, 6.3.1.2(11)
    mechanics: true
    formula: >-
      second_storey
      or has_levels and chosen(combination) and any(is_fellow and second_storey[actions = other_action] over other_action)
  alpha_i:
    title: {en: Reduction of a leading action for its extent, nl: Reductie van een overheersende belasting voor haar omvang}
    clause: EN 1991-1-1, 6.3.1.2(10) and (11)
    symbol: alpha
    mechanics: true
    value: 1
  in_full:
    title: {en: Whether a variable action counts in full, nl: Of een veranderlijke belasting volledig meetelt}
    clause: 6.4.3.2(3); EN 1991-1-1, 6.3.1.2(11)
    mechanics: true
    formula: with_leader or is_storey and with_second
    warnings:
      - when: is_storey and second_storey
        text:
          en: Each imposed action with an axial load is taken as one storey, unless several state one level. Of the leading category the two heaviest count in full, and the rest with psi_0.
          nl: Elke opgelegde belasting met een normaalkracht geldt als één verdieping, tenzij er meer hetzelfde niveau (level) hebben. Van de overheersende categorie tellen de twee zwaarste volledig mee, en de rest met psi_0.
      - when: >-
          is_floor and not is_storey and psi_0_i < 1 and level_i == ""
          and any(is_stranger and is_floor[actions = other_action] over other_action)
        text:
          en: Two actions have the same category, and only one of them counts in full at a time. Loads of one floor, or of two storeys, belong in one action.
          nl: Twee belastinggevallen hebben dezelfde categorie, en er telt er steeds maar één volledig mee. Lasten van één vloer, of van twee verdiepingen, horen in één geval.
      - when: actions.kind in ["snow", "wind"] and level_i == "" and any(is_stranger over other_action)
        text:
          en: Of two actions of snow, or of wind, only one counts in full at a time. Loads that act together belong in one action, and alternatives in one group.
          nl: Van twee belastinggevallen met sneeuw, of met wind, telt er steeds maar één volledig mee. Lasten die samen werken horen in één geval, en alternatieven in één groep.
      - when: >-
          is_floor and psi_0_i < 1 and any(actions.kind in ["snow", "wind"] and psi_0_i > 0 over actions)
          and any(may_join and is_floor[actions = other_action] and row_i[actions = other_action] != row_i
          and not (has_levels and is_fellow) over other_action)
        text:
          en: Imposed loads of several categories are combined as separate actions. Beside snow or wind, EN 1991-1-1, 3.3.1(2) as recalled makes them one action.
          nl: Opgelegde belastingen van meer categorieën zijn als aparte belastingen gecombineerd. Naast sneeuw of wind maakt EN 1991-1-1, 3.3.1(2), uit het geheugen, er één belasting van.
    examples:
      - given:
          actions: [{name: first, kind: A}, {name: second, kind: A}, {name: third, kind: A}]
          N_floor: 10 kN
          is_floor: true
        formula: max(sum((if in_full then 1 else 0) over actions) over combination)
        expect: 2.0
