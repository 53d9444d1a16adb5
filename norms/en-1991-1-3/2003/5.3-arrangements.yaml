# The ways in which snow can lie on one slope. They exclude each other. Each is a load that starts at
# s_start against the wall, the parapet or the valley, and falls linearly to s_end over l_drift.
scope: snow
uses: [building]
axes:
  arrangement:
    title: {en: Arrangement of the snow, nl: Verdeling van de sneeuw}
    clause: 5.3, 6.2
    members: [undrifted, halved, valley, step, parapet]
    usual: undrifted

functions:
  s_at:
    title: {en: Snow load at a distance on plan from the start of the drift, nl: Sneeuwbelasting op een horizontale afstand van het begin van de ophoping}
    clause: 5.3, 6.2
    symbol: s
    parameters: [x]
    unit: kN/m2
    formula: if is_drift then s_end + (s_start - s_end) * max(1 - x / l_drift, 0) else s_end
    examples:
      - {given: {x: 3 m, arrangement: step, roof: flat, ground_snow: 1 kN/m2, step_height: 3 m, mu_w: 4}, expect: 2.400 kN/m2}
      - {given: {x: 1 m, arrangement: valley, roof: duopitch, pitch: 45 deg, slope_width: 4 m, ground_snow: 1 kN/m2}, expect: 1.300 kN/m2}
      - {given: {x: 3 m, arrangement: halved, roof: duopitch, pitch: 20 deg, ground_snow: 1 kN/m2}, expect: 0.400 kN/m2}

rules:
  drift_known:
    title: {en: The rules for drifted snow are known, nl: De regels voor opgewaaide sneeuw zijn bekend}
    clause: 5.3, 6.2
    national: true
    mechanics: true
    formula: "true"
  has_drift:
    title: {en: Snow drifts on this roof, nl: Op dit dak hoopt sneeuw zich op}
    clause: 5.3.4, 5.3.6, 6.2
    formula: valley or has_step or has_parapet
  within_scope:
    title: {en: The norm's arrangements cover this roof, nl: De verdelingen van de norm dekken dit dak}
    clause: 5.3.3, 5.3.6, 6.2
    formula: (slope <= alpha_flat or not (has_step or has_parapet)) and (drift_known or shape != "duopitch")
    examples:
      - {given: {roof: monopitch, pitch: 20 deg, step_height: 2 m}, expect: false}
      - {given: {roof: duopitch, pitch: 20 deg}, expect: true}
  is_drift:
    title: {en: The arrangement is a drift, nl: De verdeling is een ophoping}
    clause: 5.3.4, 5.3.6, 6.2
    mechanics: true
    formula: arrangement in ["valley", "step", "parapet"]
  occurs:
    title: {en: The arrangement occurs on this roof, nl: De verdeling komt op dit dak voor}
    clause: 5.3, 6.2
    mechanics: true
    formula: >-
      arrangement == "undrifted"
      or arrangement == "halved" and shape == "duopitch"
      or arrangement == "valley" and valley
      or arrangement == "step" and has_step
      or arrangement == "parapet" and has_parapet
  mu_start:
    title: {en: Shape coefficient at the start of the drift, nl: Vormcoëfficiënt aan het begin van de ophoping}
    clause: 5.3.4, 5.3.6, 6.2
    symbol: mu_2_i
    formula: if arrangement == "valley" then mu_valley else if arrangement == "step" then mu_step else mu_parapet
  l_drift:
    title: {en: Length of the drift on plan, nl: Stuiflengte in horizontale projectie}
    clause: 5.3.4, 5.3.6, 6.2
    symbol: l_s_i
    unit: m
    formula: if arrangement == "valley" then slope_width else if arrangement == "step" then l_step else l_parapet
  s_start:
    title: {en: Snow load at the start, nl: Sneeuwbelasting aan het begin}
    clause: 5.2, eq. 5.1
    unit: kN/m2
    formula: if is_drift then on_roof(mu_start) else s_end
    examples:
      - {given: {arrangement: undrifted, roof: flat, ground_snow: 1 kN/m2}, expect: 0.800 kN/m2}
  s_end:
    title: {en: Snow load beyond the drift, nl: Sneeuwbelasting voorbij de ophoping}
    clause: 5.2, eq. 5.1
    unit: kN/m2
    formula: if arrangement == "halved" then s_half else s

  mu_2:
    title: {en: Highest shape coefficient of a drift, nl: Hoogste vormcoëfficiënt van een ophoping}
    clause: 5.3.4, 5.3.6, 6.2
    formula: max(mu_start over arrangement where occurs and is_drift)
  worst_drift:
    title: {en: Deepest drift, nl: Hoogste ophoping}
    clause: 5.3.4, 5.3.6, 6.2
    formula: first(arrangement over arrangement where occurs and is_drift and mu_start == mu_2)
  l_s:
    title: {en: Length of the deepest drift, nl: Stuiflengte van de hoogste ophoping}
    clause: 5.3.4, 5.3.6, 6.2
    unit: m
    formula: first(l_drift over arrangement where arrangement == worst_drift)
  s_max:
    title: {en: Highest snow load in a drift, nl: Hoogste sneeuwbelasting in een ophoping}
    clause: 5.2, eq. 5.1
    unit: kN/m2
    formula: on_roof(mu_2)
  s_edge:
    title: {en: Snow load where the lower roof cuts the drift off, nl: Sneeuwbelasting waar het lage dak de ophoping afsnijdt}
    clause: 5.3.6
    unit: kN/m2
    formula: on_roof(mu_step - (mu_step - mu_1) * lower_width / l_step)
  l_drawn:
    title: {en: Length of roof that is drawn, nl: Getekende daklengte}
    clause: {en: For the figure, nl: Voor de figuur}
    mechanics: true
    symbol: l
    unit: m
    formula: if worst_drift == "valley" then l_s else if worst_drift == "step" then min(lower_width, 2 * l_s) else 2 * l_s
    examples:
      - {given: {roof: duopitch, pitch: -20 deg, slope_width: 4 m}, expect: 4.0 m}
      - {given: {roof: flat, step_height: 2 m, upper_width: 9 m, lower_width: 3 m, s_k: 1 kN/m2}, expect: 3.0 m}
      - {given: {roof: flat, parapet_height: 1 m, s_k: 1 kN/m2}, expect: 10.0 m}

figures:
  drift:
    title: {en: Drifted snow on plan, nl: Opgehoopte sneeuw in horizontale projectie}
    when: has_drift and (worst_drift != "valley" or given(slope_width))
    along:
      name: x
      title: {en: "Distance from the wall, parapet or valley", nl: "Afstand tot de gevel, dakrand of kiel"}
      unit: m
      from: 0 m
      to: l_drawn
      breaks: [l_s]
    panels:
      - title: {en: Snow load, nl: Sneeuwbelasting}
        unit: kN/m2
        from: 0 kN/m2
        curves: [{value: first(s_at(x) over arrangement where arrangement == worst_drift), filled: true}]

words:
  undrifted: {en: undrifted, nl: gelijkmatig}
  halved: {en: half cleared by the wind, nl: half leeggewaaid}
  parapet: {en: at the parapet, nl: bij de dakrand}
  start: {en: start, nl: begin}
  end: {en: end, nl: eind}
  edge: {en: edge, nl: rand}
