# The duration of each fundamental combination of actions.
scope: combined
uses: [member, loading, basis]
replace:
  loading.actions.duration:
    clause: 2.3.1.2, table 2.2
    default: if loading.permanent then "permanent" else timber.duration_of(basis.row_i)
rules:
  action_duration:
    title: {en: Load-duration class of an action, nl: Belastingduurklasse van een belasting}
    clause: 2.3.1.2, table 2.2
    formula: actions.duration
    valid:
      - require: not permanent or action_duration == "permanent"
        because:
          en: A permanent action has a permanent duration. Leave its duration out
          nl: Een blijvende belasting heeft een blijvende duur. Laat de duurklasse weg
  acts:
    title: {en: Whether an action takes part, nl: Of een belasting meedoet}
    clause: 3.1.3(2)
    formula: factor_design > 0
  duration:
    title: {en: Duration of the shortest load, nl: Duurklasse van de kortste belasting}
    clause: 3.1.3(2)
    formula: >-
      if any(acts and action_duration == "instantaneous" over actions) then "instantaneous"
      else if any(acts and action_duration == "short" over actions) then "short"
      else if any(acts and action_duration == "medium" over actions) then "medium"
      else if any(acts and action_duration == "long" over actions) then "long" else "permanent"
    examples:
      - {given: {acts: true, actions: [{name: dead, kind: permanent}, {name: goods, kind: E}]}, expect: long}
      - given: {acts: true, actions: [{name: floor, kind: A}, {name: gust, kind: wind, duration: instantaneous}]}
        expect: instantaneous
  psi_2:
    title: {en: Quasi-permanent factor for the final moduli, nl: Quasi-blijvende factor voor de eindwaarden van de moduli}
    clause: 2.3.2.2(2)
    formula: >-
      if any(acts and not permanent over actions)
      then max((if acts and not permanent then psi_2_i else 0) over actions) else 1
