# Lengths on plan, for the wind on the face that is `width` wide.
scope: envelope
uses: [building]
rules:
  has_sizes:
    title: {en: The building's sizes are given, nl: De afmetingen van het gebouw zijn opgegeven}
    clause: "7.2"
    mechanics: true
    formula: given(wind.width) and given(wind.depth) and given(wind.height)
  e:
    title: {en: Length that scales the zones, nl: Lengte die de zones bepaalt}
    clause: figures 7.5 to 7.8
    unit: m
    formula: min(wind.width, 2 * wind.height)
  l_A:
    title: {en: Length of zone A, nl: Lengte van zone A}
    clause: figure 7.5
    unit: m
    formula: min(e / 5, wind.depth)
  l_B:
    title: {en: Length of zone B, nl: Lengte van zone B}
    clause: figure 7.5
    unit: m
    formula: min(e, wind.depth) - l_A
  l_C:
    title: {en: Length of zone C, nl: Lengte van zone C}
    clause: figure 7.5
    unit: m
    formula: wind.depth - l_A - l_B
  l_edge:
    title: {en: "Depth of zones F, G and J", nl: "Diepte van de zones F, G en J"}
    clause: figures 7.6 to 7.8
    unit: m
    formula: min(e / 10, wind.depth)
  b_F:
    title: {en: Width of zone F, nl: Breedte van zone F}
    clause: figures 7.6 to 7.8
    unit: m
    formula: e / 4
  zone_fits:
    title: {en: The building is deep enough for the zone, nl: Het gebouw is diep genoeg voor de zone}
    clause: figures 7.5 to 7.8
    mechanics: true
    formula: >-
      not (zone == "B" and l_B == 0 or zone == "C" and wind.depth <= e or zone == "H" and wind.depth <= e / 10
           or zone == "I" and wind.depth <= e / 2 and (roof_kind != "duopitch" or given(direction) and direction == 90 deg))
