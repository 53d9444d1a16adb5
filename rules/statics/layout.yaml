# A straight beam, divided by its supports into fields: spans and cantilevers. Span k runs from support k to
# support k + 1. Positions count from the left end. A calculation that supplies none of the needs has one span.
scope: layout
uses: [member, loading]
mechanics: true
needs:
  span_count:
    title: {en: Number of spans between supports, nl: Aantal velden tussen opleggingen}
    clause: {en: Geometry, nl: Geometrie}
    symbol: n
    default: 1
  span_length:
    title: {en: Length of a span, nl: Lengte van een veld}
    clause: {en: Geometry, nl: Geometrie}
    symbol: L
    unit: m
    default: L
  length_left:
    title: {en: Length before the first support, nl: Lengte voor de eerste oplegging}
    clause: {en: Geometry, nl: Geometrie}
    symbol: c_1
    unit: m
    default: 0 m
  length_right:
    title: {en: Length past the last support, nl: Lengte voorbij de laatste oplegging}
    clause: {en: Geometry, nl: Geometrie}
    symbol: c_2
    unit: m
    default: 0 m
  fixed_left:
    title: {en: Whether the left end is fixed, nl: Of het linker einde is ingeklemd}
    clause: {en: Geometry, nl: Geometrie}
    type: flag
    default: false
  fixed_right:
    title: {en: Whether the right end is fixed, nl: Of het rechter einde is ingeklemd}
    clause: {en: Geometry, nl: Geometrie}
    type: flag
    default: false
axes:
  field:
    title: {en: Field that is checked, nl: Getoetst veld}
    clause: {en: Geometry, nl: Geometrie}
    from: if length_left > 0 then 0 else 1
    to: if length_right > 0 then span_count + 1 else span_count
    noun: span
    first_name: if length_left > 0 then "left cantilever" else ""
    last_name: if length_right > 0 then "right cantilever" else ""
  part:
    title: {en: Field that is loaded, nl: Belast veld}
    clause: {en: Geometry, nl: Geometrie}
    same_as: field
functions:
  lies_in:
    title: {en: Whether a position lies in a field, nl: Of een plaats in een veld ligt}
    clause: {en: Geometry, nl: Geometrie}
    parameters: [x, a, l]
    # A support belongs to the field on its left.
    formula: l > 0 and (a < x or a == 0) and x <= a + l
rules:
  is_simple:
    title: {en: Whether it is one span between two pins, nl: Of het één veld tussen twee scharnieren is}
    clause: {en: Geometry, nl: Geometrie}
    formula: span_count == 1 and length_left + length_right == 0 and not (fixed_left or fixed_right)
  l_part:
    title: {en: Length of a field, nl: Lengte van een veld}
    clause: {en: Geometry, nl: Geometrie}
    symbol: l
    unit: m
    formula: if position(part) == 0 then length_left else if position(part) > span_count then length_right else span_length
  x_part:
    title: {en: Start of a field, nl: Begin van een veld}
    clause: {en: Geometry, nl: Geometrie}
    symbol: x_0
    unit: m
    formula: if is_simple then 0 else previous(running_sum(l_part over part) over part else 0)
  length:
    title: {en: Length of the beam, nl: Lengte van de ligger}
    clause: {en: Geometry, nl: Geometrie}
    symbol: L_tot
    unit: m
    formula: if is_simple then L else sum(l_part over part)
  l_field:
    title: {en: Length of a field, nl: Lengte van een veld}
    clause: {en: Geometry, nl: Geometrie}
    symbol: l
    unit: m
    formula: if is_simple then L else l_part[part = field]
  x_field:
    title: {en: Start of a field, nl: Begin van een veld}
    clause: {en: Geometry, nl: Geometrie}
    symbol: x_0
    unit: m
    formula: if is_simple then 0 else x_part[part = field]
  is_cantilever:
    title: {en: Whether a field is a cantilever, nl: Of een veld uitkraagt}
    clause: {en: Geometry, nl: Geometrie}
    formula: not is_simple and (position(field) == 0 or position(field) > span_count)
  longest:
    title: {en: Longest field, nl: Langste veld}
    clause: {en: Geometry, nl: Geometrie}
    symbol: l_max
    unit: m
    formula: if is_simple then L else max(l_part over part)
  l_limit:
    title: {en: Length by which a deflection is limited, nl: Lengte waaraan een doorbuiging wordt getoetst}
    clause: {en: A cantilever counts twice its length, nl: Een uitkraging telt met tweemaal haar lengte}
    symbol: L_ref
    mechanics: false
    unit: m
    formula: if is_cantilever then 2 * l_field else l_field
  l_buckling:
    title: {en: Buckling length of the whole beam, nl: Kniklengte van de hele ligger}
    clause: {en: Dunkerley's lower bound on the buckling load, nl: Ondergrens van Dunkerley voor de kniklast}
    symbol: l_k
    unit: m
    # The cantilever bends, it turns with its span, and that span buckles. Fixed ends are not counted on.
    formula: >-
      if length_left + length_right == 0 then longest
      else if span_count == 0 then 2 * longest
      else sqrt(4 * (length_left + length_right)^2 + pi^2 / 3 * (length_left + length_right) * longest + longest^2)
    examples:
      - {given: {span_count: 0, length_right: 2 m, L: 2 m}, expect: 4.00 m}
  x_support:
    title: {en: Position of a support, nl: Plaats van een oplegging}
    clause: {en: Geometry, nl: Geometrie}
    symbol: x_s
    unit: m
    formula: sum(l_part over part where position(part) < position(support))
  l_before:
    title: {en: Length of the field before a support, nl: Lengte van het veld voor een oplegging}
    clause: {en: Geometry, nl: Geometrie}
    symbol: l_1
    unit: m
    formula: sum(l_part over part where position(part) == position(support) - 1)
  l_after:
    title: {en: Length of the field after a support, nl: Lengte van het veld na een oplegging}
    clause: {en: Geometry, nl: Geometrie}
    symbol: l_2
    unit: m
    formula: sum(l_part over part where position(part) == position(support))
  is_fixed:
    title: {en: Whether a support is fixed, nl: Of een oplegging is ingeklemd}
    clause: {en: Geometry, nl: Geometrie}
    formula: support == "left" and fixed_left or support == "right" and fixed_right
  is_inner:
    title: {en: Whether a support lies between two spans, nl: Of een oplegging tussen twee velden ligt}
    clause: {en: Geometry, nl: Geometrie}
    formula: 1 < position(support) <= span_count
words:
  span: {en: span, nl: veld}
  left cantilever: {en: left cantilever, nl: uitkraging links}
  right cantilever: {en: right cantilever, nl: uitkraging rechts}
