# The drifts that lie on one roof member, taken as one arrangement: an even load, and a triangle at each end.
# The halved arrangement needs no place: on one slope it lies between full snow and none.
scope: snow
uses: [building, roofing]
covers:
  timber-roof:
    supply:
      roofing.s: s
      roofing.has_drift: has_drift
      roofing.s_even: max(s, s_beside)
      roofing.s_heap: if has_drift then max((if rises then s_near - s_even else 0) over arrangement) else 0
      roofing.l_heap: max(l_above over arrangement where rises)
      envelope.parapet_all_round: not (parapet_side in ["left", "right"])
    checks: [snow_shape]
    not_checked:
      - when: not has_drift
        text: {en: "drift at taller buildings, parapets and valleys", nl: "ophoping bij hogere gebouwen, dakranden en kielen"}
      - when: sum(1 over arrangement where occurs and is_drift) > 1
        text: {en: drifts that overlap, nl: ophopingen die elkaar overlappen}
      - when: exceptional_snow
        text: {en: exceptional snowfall, nl: uitzonderlijke sneeuwval}
      - when: overhangs
        text: {en: snow that overhangs the eaves, nl: sneeuw die over de dakvoet hangt}
      - when: snow_held and slope > 5 deg
        text: {en: the force of held snow on its guards, nl: de kracht van vastgehouden sneeuw op de sneeuwvangers}
    warnings:
      - when: has_step and not given(step_side) or has_parapet and not given(parapet_side)
        text:
          en: The member is taken to lie along the wall or parapet, with the drift over its whole length. If it runs towards it, give step_side or parapet_side.
          nl: Aangenomen is dat de staaf langs de gevel of dakrand ligt, met de ophoping over de hele lengte. Geef step_side of parapet_side op als ze ernaartoe loopt.
    valid:
      - require: given(step_height) or not (given(step_side) or given(step_distance))
        because:
          en: A taller building counts only with its step_height
          nl: Een hoger gebouw telt alleen mee met zijn step_height
      - require: given(parapet_height) or not (given(parapet_side) or given(parapet_distance))
        because:
          en: A parapet counts only with its parapet_height
          nl: Een dakrand telt alleen mee met zijn parapet_height
      - require: valley or not given(valley_distance)
        because:
          en: The valley_distance counts only with a valley
          nl: De valley_distance telt alleen mee met een kiel (valley)
inputs:
  step_side:
    title: {en: Where the taller building stands, nl: Waar het hogere gebouw staat}
    help: &side {en: "At an end of the member, or along it", nl: "Aan een einde van de staaf, of erlangs"}
    type: choice
    choices: [left, right, along]
    aliases: {links: left, rechts: right, langs: along, parallel: along}
    default: along
  step_distance:
    title: {en: Distance to the taller building, nl: Afstand tot het hogere gebouw}
    help: &distance
      en: On plan, from the member's nearest end, or from its centre line if it lies along it
      nl: In horizontale projectie, vanaf het dichtstbijzijnde einde van de staaf, of vanaf haar hartlijn als ze erlangs ligt
    symbol: d_s
    unit: m
    range: 0 m <= x <= 500 m
    default: 0 m
  parapet_side:
    title: {en: Where the parapet stands, nl: Waar de dakrand staat}
    help: *side
    type: choice
    choices: [left, right, both, along]
    aliases: {links: left, rechts: right, beide: both, langs: along, parallel: along}
    default: along
  parapet_distance:
    title: {en: Distance to the parapet, nl: Afstand tot de dakrand}
    help: *distance
    symbol: d_p
    unit: m
    range: 0 m <= x <= 500 m
    default: 0 m
  valley_distance:
    title: {en: Distance to the valley, nl: Afstand tot de kiel}
    help: *distance
    symbol: d_v
    unit: m
    range: 0 m <= x <= 500 m
    default: 0 m
rules:
  lies:
    title: {en: Where a drift lies on the member, nl: Waar een ophoping op de staaf ligt}
    clause: &drifts 5.3.4, 5.3.6, 6.2
    mechanics: true
    formula: >-
      if not (occurs and is_drift) then "none"
      else if arrangement == "step" then step_side else if arrangement == "parapet" then parapet_side
      else if is_rafter then "left" else "along"
  x_near:
    title: {en: Distance from the start of a drift to the loaded strip, nl: Afstand van het begin van een ophoping tot de belaste strook}
    clause: *drifts
    symbol: x
    unit: m
    formula: >-
      max((if arrangement == "step" then step_distance else if arrangement == "parapet" then parapet_distance else valley_distance)
      - (if lies == "along" then joist.spacing / 2 else 0), 0)
  s_near:
    title: {en: Highest load of a drift on the member, nl: Hoogste belasting van een ophoping op de staaf}
    clause: *drifts
    symbol: s_0
    unit: kN/m2
    formula: s_at(x_near)
  s_beside:
    title: {en: Load of the drifts along the member, nl: Belasting van de ophopingen langs de staaf}
    clause: *drifts
    symbol: s_par
    unit: kN/m2
    formula: max((if lies == "along" then s_near else 0) over arrangement)
  rises:
    title: {en: Whether a drift rises towards an end, nl: Of een ophoping naar een einde oploopt}
    clause: *drifts
    mechanics: true
    formula: (lies == "both" or lies == side) and s_near > s_even
  l_above:
    title: {en: Length over which a drift exceeds the even load, nl: Lengte waarover een ophoping de gelijkmatige belasting overtreft}
    clause: *drifts
    symbol: l_d
    unit: m
    formula: l_drift * (s_near - s_even) / (s_start - s_end)
checks:
  snow_shape:
    title: {en: Arrangement of the snow, nl: Verdeling van de sneeuw}
    clause: 5.3.3, 5.3.6, 6.2
    concern: strength
    require: slope <= alpha_flat
    not_applicable:
      - when: within_scope
        because: {en: The arrangements of the norm cover this roof, nl: De verdelingen van de norm dekken dit dak}
    inconclusive:
      - when: not within_scope
        because:
          en: The drift on this roof is not known. Those at a wall or a parapet hold up to 15 degrees, and an annex may have its own for a duopitch roof
          nl: De ophoping op dit dak is niet bekend. Die bij een gevel of dakrand gelden tot 15 graden, en een bijlage kan een eigen regel voor een zadeldak hebben
words:
  along: {en: along the member, nl: langs de staaf}
