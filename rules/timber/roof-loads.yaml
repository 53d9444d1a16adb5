# From loads on the roof to loads per metre of member. Weight, snow and maintenance act vertically, and wind
# square to the roof. The spacing is measured in the plane of the roof.
scope: roofing
uses: [layout]
needs:
  s:
    title: {en: Undrifted snow on plan, nl: Gelijkmatige sneeuw in horizontale projectie}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    unit: kN/m2
  has_drift:
    title: {en: Whether snow drifts on the roof, nl: Of sneeuw zich op het dak ophoopt}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    type: flag
    mechanics: true
  s_even:
    title: {en: Drifted snow over the whole member, nl: Opgehoopte sneeuw over de hele staaf}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    unit: kN/m2
  s_heap:
    title: {en: Further drifted snow at an end, nl: Verdere opgehoopte sneeuw aan een einde}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    unit: kN/m2
  l_heap:
    title: {en: Length of that snow on plan, nl: Lengte van die sneeuw in horizontale projectie}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    unit: m
  w_min:
    title: {en: Lowest net wind pressure, nl: Laagste netto winddruk}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    unit: kN/m2
  w_max:
    title: {en: Highest net wind pressure, nl: Hoogste netto winddruk}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    unit: kN/m2
  w_eaves_min:
    title: {en: Lowest net wind pressure on an overhang, nl: Laagste netto winddruk op een overstek}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    unit: kN/m2
  w_eaves_max:
    title: {en: Highest net wind pressure on an overhang, nl: Hoogste netto winddruk op een overstek}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    unit: kN/m2
inputs:
  # Each norm gives these two their defaults.
  maintenance_load:
    title: {en: Maintenance load on plan, nl: Onderhoudsbelasting in horizontale projectie}
    help:
      en: Never acts with snow or wind. Give the load of a terrace under actions and loads
      nl: Werkt nooit samen met sneeuw of wind. Geef de belasting van een dakterras op onder actions en loads
    also_called: [onderhoudsbelasting]
    symbol: q_k_H
    unit: kN/m2
    range: 0 kN/m2 <= x <= 5 kN/m2
  maintenance_point_load:
    title: {en: Point load for maintenance, nl: Puntlast voor onderhoud}
    help: {en: One member carries all of it, nl: Eén staaf draagt haar geheel}
    symbol: Q_k_H
    unit: kN
    range: 0 kN <= x <= 20 kN
axes:
  side:
    title: {en: End of the member, nl: Einde van de staaf}
    clause: &geometry {en: Geometry, nl: Geometrie}
    members: [left, right]
functions:
  from_plan:
    title: {en: Line load from a load on plan, nl: Lijnlast uit een belasting in horizontale projectie}
    clause: &strip {en: Load on the strip that a member carries, nl: Belasting op de strook die een staaf draagt}
    symbol: q
    parameters: [p]
    unit: kN/m
    formula: if alpha == 0 then p * joist.spacing else p * joist.spacing * cos(alpha)
    examples:
      - given: {p: 1.2 kN/m2, alpha: 23.6 deg, joist.spacing: 3 m}
        expect: 3.3 kN/m
        source: Limtreboka, example 9
  reach:
    title: {en: Length of the member under the drift at an end, nl: Lengte van de staaf onder de ophoping aan een einde}
    clause: *geometry
    symbol: l_d
    mechanics: true
    parameters: [end]
    unit: m
    formula: (if s_heap > 0 then min(l_sloping, length) else length)[side = end]
  q_heap:
    title: {en: Line load of the drift at a distance from an end, nl: Lijnlast van de ophoping op een afstand van een einde}
    clause: *strip
    symbol: q_d
    parameters: [end, x]
    unit: kN/m
    formula: (if s_heap > 0 then from_plan(s_heap) * (1 - x / l_sloping) else 0)[side = end]
  q_eaves_down:
    title: {en: Further wind pressure on an overhang, nl: Verdere winddruk op een overstek}
    clause: *strip
    symbol: q_o_down
    mechanics: true
    parameters: [c]
    unit: kN/m
    formula: if c > 0 then max(w_eaves_max * joist.spacing - q_down, 0) else 0
  q_eaves_up:
    title: {en: Further wind suction on an overhang, nl: Verdere windzuiging op een overstek}
    clause: *strip
    symbol: q_o_up
    mechanics: true
    parameters: [c]
    unit: kN/m
    formula: if c > 0 then min(w_eaves_min - min(w_min, 0), 0) * joist.spacing else 0
rules:
  q_dead:
    title: {en: Weight of the build-up on a member, nl: Gewicht van de opbouw op een staaf}
    clause: *strip
    symbol: q_G
    unit: kN/m
    formula: (sum(joist.layer_weight over joist.layers) + joist.dead_load) * joist.spacing
  q_snow:
    title: {en: Undrifted snow on a member, nl: Gelijkmatige sneeuw op een staaf}
    clause: *strip
    symbol: q_S
    unit: kN/m
    formula: from_plan(s)
  further_drifts:
    title: {en: Number of further loads of drifted snow, nl: Aantal verdere lasten van opgehoopte sneeuw}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    symbol: n_d
    mechanics: true
    formula: sum(1 over loading.loads where loading.loads.action == "drift") - 3
  drifts:
    title: {en: Whether the member has drifted snow, nl: Of de staaf opgehoopte sneeuw heeft}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    mechanics: true
    formula: has_drift or further_drifts > 0
  q_drift:
    title: {en: Drifted snow over the whole member, nl: Opgehoopte sneeuw over de hele staaf}
    clause: *strip
    symbol: q_S_2
    unit: kN/m
    formula: if drifts then from_plan(s_even) else 0
  s_highest:
    title: {en: Highest snow load on the member, nl: Hoogste sneeuwbelasting op de staaf}
    clause: {en: Superposition, nl: Superpositie}
    symbol: s_max
    unit: kN/m2
    formula: s_even + max(s_heap over side)
  l_sloping:
    title: {en: Length of a drift along the member, nl: Lengte van een ophoping langs de staaf}
    clause: *geometry
    symbol: l_d
    mechanics: true
    unit: m
    formula: if is_rafter then l_heap / cos(alpha) else l_heap
  q_maintenance:
    title: {en: Maintenance load on a member, nl: Onderhoudsbelasting op een staaf}
    clause: *strip
    symbol: q_H
    unit: kN/m
    formula: from_plan(maintenance_load)
  q_down:
    title: {en: Wind pressure on a member, nl: Winddruk op een staaf}
    clause: *strip
    symbol: q_W_max
    unit: kN/m
    formula: max(w_max, 0) * joist.spacing
  G_unsure:
    title: {en: Weight of named build-ups that may be absent, nl: Gewicht van benoemde opbouwen dat kan ontbreken}
    clause: {en: Range of a guide value, nl: Spreiding van een richtwaarde}
    unit: kN/m2
    formula: >-
      sum(joist.layer_weight - build_up.weights(joist.layers.build_up).least over joist.layers where given(joist.layers.build_up))
    examples:
      - {given: {joist.layers: [{build_up: steel deck}, {load: 1 kN/m2}]}, expect: 0.130 kN/m2}
  q_up:
    title: {en: "Wind suction on a member, and weight that may be absent", nl: "Windzuiging op een staaf, en gewicht dat kan ontbreken"}
    clause: *strip
    symbol: q_W_min
    unit: kN/m
    formula: (if G_unsure > 0 then min(w_min, 0) - G_unsure * cos(alpha) else min(w_min, 0)) * joist.spacing
  # A load of zero still needs a length.
  x_left:
    title: {en: End of the load on the left overhang, nl: Einde van de last op het linker overstek}
    clause: *geometry
    symbol: x_l
    mechanics: true
    unit: m
    formula: if length_left > 0 then length_left else length
  x_right:
    title: {en: Start of the load on the right overhang, nl: Begin van de last op het rechter overstek}
    clause: *geometry
    symbol: x_r
    mechanics: true
    unit: m
    formula: if length_right > 0 then length - length_right else 0
words:
  up: {en: up, nl: omhoog}
  even: {en: even, nl: gelijk}
  heap: {en: heap, nl: hoop}
  eaves: {en: eaves, nl: overstek}
  unsure: {en: unsure, nl: onzeker}
