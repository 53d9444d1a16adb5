# How a case describes the supports of a beam. A calculation hands these on to the needs of layout.yaml.
scope: supports
uses: [common]
inputs:
  spans:
    title: {en: Spans, nl: Overspanningen}
    help:
      en: From left to right, between the centres of the supports. In place of span
      nl: Van links naar rechts, hart op hart van de opleggingen. In plaats van span
    symbol: L
    also_called: [velden]
    type: list
    unit: m
    range: 0.1 m <= x <= 60 m
    optional: true
  cantilever_left:
    title: {en: Cantilever on the left, nl: Uitkraging links}
    help: {en: The length past the first support, nl: De lengte voorbij de eerste oplegging}
    symbol: c_1
    also_called: [overstek links]
    unit: m
    range: 0 m <= x <= 20 m
    optional: true
  cantilever_right:
    title: {en: Cantilever on the right, nl: Uitkraging rechts}
    help: {en: The length past the last support, nl: De lengte voorbij de laatste oplegging}
    symbol: c_2
    also_called: [overstek rechts]
    unit: m
    range: 0 m <= x <= 20 m
    optional: true
  end_left:
    title: {en: Left end, nl: Linker einde}
    help: {en: Pinned if left out, nl: Scharnierend als het ontbreekt}
    type: choice
    choices: [pinned, fixed, free]
    aliases: {hinged: pinned, clamped: fixed, scharnier: pinned, inklemming: fixed}
    optional: true
  end_right:
    title: {en: Right end, nl: Rechter einde}
    help: {en: Pinned if left out, nl: Scharnierend als het ontbreekt}
    type: choice
    choices: [pinned, fixed, free]
    aliases: {hinged: pinned, clamped: fixed, scharnier: pinned, inklemming: fixed}
    optional: true
functions:
  typed_span:
    title: {en: Length of a span as entered, nl: Lengte van een veld zoals ingevoerd}
    clause: {en: Geometry, nl: Geometrie}
    symbol: L
    mechanics: true
    parameters: [n]
    unit: m
    formula: if given(spans) then sum(spans over spans where position(spans) == n) else span
rules:
  typed_count:
    title: {en: Number of spans as entered, nl: Aantal velden zoals ingevoerd}
    clause: {en: Geometry, nl: Geometrie}
    symbol: n
    mechanics: true
    formula: if given(spans) then sum(1 over spans) else 1
    valid:
      - require: not (given(spans) and given(span))
        because: {en: "Give either span or spans, not both", nl: "Geef span of spans op, niet beide"}
  left_is:
    title: {en: Left end, nl: Linker einde}
    clause: {en: Geometry, nl: Geometrie}
    mechanics: true
    formula: if given(end_left) then end_left else "pinned"
    valid:
      - require: left_is == "pinned" or not given(cantilever_left) or cantilever_left == 0
        because: &no_cantilever
          en: A cantilever runs past a pinned support, not past a fixed or a free end
          nl: Een uitkraging loopt door voorbij een scharnierende oplegging, niet voorbij een ingeklemd of vrij einde
  right_is:
    title: {en: Right end, nl: Rechter einde}
    clause: {en: Geometry, nl: Geometrie}
    mechanics: true
    formula: if given(end_right) then end_right else "pinned"
    valid:
      - require: right_is == "pinned" or not given(cantilever_right) or cantilever_right == 0
        because: *no_cantilever
  # A span with a free end is a cantilever.
  count:
    title: {en: Number of spans between supports, nl: Aantal velden tussen opleggingen}
    clause: {en: Geometry, nl: Geometrie}
    symbol: n
    mechanics: true
    formula: typed_count - (if left_is == "free" then 1 else 0) - (if right_is == "free" then 1 else 0)
    valid:
      - require: count >= 1 or count == 0 and (left_is == "fixed" or right_is == "fixed")
        because:
          en: The beam is a mechanism. It needs two supports, or one fixed end
          nl: De ligger is een mechanisme. Er zijn twee opleggingen nodig, of één inklemming
    examples:
      - {given: {spans: [3 m, 4 m, 1 m], end_right: free}, expect: 2.0}
      - {given: {span: 2 m, end_right: free}, refused: mechanism}
  span_length:
    title: {en: Length of a span, nl: Lengte van een veld}
    clause: {en: Geometry, nl: Geometrie}
    symbol: L
    mechanics: true
    unit: m
    formula: typed_span(position(layout.part) + (if left_is == "free" then 1 else 0))
  length_left:
    title: {en: Length before the first support, nl: Lengte voor de eerste oplegging}
    clause: {en: Geometry, nl: Geometrie}
    symbol: c_1
    mechanics: true
    unit: m
    formula: if left_is == "free" then typed_span(1) else if given(cantilever_left) then cantilever_left else 0
  length_right:
    title: {en: Length past the last support, nl: Lengte voorbij de laatste oplegging}
    clause: {en: Geometry, nl: Geometrie}
    symbol: c_2
    mechanics: true
    unit: m
    formula: if right_is == "free" then typed_span(typed_count) else if given(cantilever_right) then cantilever_right else 0
  shortest:
    title: {en: Shortest span, nl: Kortste overspanning}
    clause: {en: Geometry, nl: Geometrie}
    symbol: L
    mechanics: true
    unit: m
    formula: >-
      if not given(spans) then span else min(spans over spans where count == 0
      or not (left_is == "free" and position(spans) == 1 or right_is == "free" and position(spans) == typed_count))
words:
  pinned: {en: pinned, nl: scharnierend}
  fixed: {en: fixed, nl: ingeklemd}
  free: {en: free, nl: vrij}
