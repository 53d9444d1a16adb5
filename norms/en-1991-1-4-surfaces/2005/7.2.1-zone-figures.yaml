# Plans with the wind from the left. A pitched roof without a direction is drawn for 0 degrees.
scope: envelope
uses: [building, wind]
rules:
  along_ridge:
    title: {en: The wind blows along the ridge, nl: De wind waait langs de nok}
    clause: figures 7.7 and 7.8
    formula: roof_kind != "flat" and given(direction) and direction == 90 deg
  across_ridge:
    title: {en: The wind blows across a ridge, nl: De wind waait dwars op een nok}
    clause: figure 7.8
    formula: roof_kind == "duopitch" and not along_ridge
  corners_differ:
    title: {en: One corner lies higher than the other, nl: De ene hoek ligt hoger dan de andere}
    clause: figure 7.7
    formula: roof_kind == "monopitch" and along_ridge
  x_H:
    title: {en: End of zone H, nl: Einde van zone H}
    clause: figures 7.6 to 7.8
    unit: m
    formula: if across_ridge then depth / 2 else if roof_kind == "flat" or along_ridge then min(e / 2, depth) else depth
    examples:
      - {given: {roof: monopitch, pitch: 10 deg, depth: 12 m}, expect: 12.0 m}
      - {given: {roof: monopitch, pitch: 10 deg, direction: 90 deg, depth: 12 m, e: 8 m}, expect: 4.0 m}
  x_I:
    title: {en: Start of zone I, nl: Begin van zone I}
    clause: figures 7.6 to 7.8
    unit: m
    formula: if across_ridge then min(x_H + l_edge, depth) else x_H
    examples:
      - {given: {roof: duopitch, pitch: 30 deg, depth: 12 m, e: 8 m}, expect: 6.8 m}
      - {given: {roof: flat, depth: 12 m, e: 8 m}, expect: 4.0 m}
  l_F:
    title: {en: Depth of zones F and G on their slope, nl: Diepte van de zones F en G op hun dakvlak}
    clause: figures 7.6 to 7.8
    unit: m
    formula: min(l_edge, x_H)

figures:
  roof_zones:
    title: {en: Zones of the roof on plan, nl: Zones van het dak in bovenaanzicht}
    when: has_sizes and shape != "wall"
    drawing:
      unit: m
      rectangles:
        - {width: l_F, height: b_F, title: F, shade: 0.8, when: not corners_differ}
        - {y: width - b_F, width: l_F, height: b_F, title: F, shade: 0.8, when: not corners_differ}
        - {width: l_F, height: b_F, title: {en: F low, nl: F laag}, shade: 0.8, when: corners_differ}
        - {y: width - b_F, width: l_F, height: b_F, title: {en: F up, nl: F hoog}, shade: 0.8, when: corners_differ}
        - {y: b_F, width: l_F, height: width - 2 * b_F, title: G, shade: 0.55}
        - {x: l_F, width: x_H - l_F, height: width, title: H, shade: 0.3, when: x_H > l_F}
        - {x: x_H, width: x_I - x_H, height: width, title: J, shade: 0.55, when: across_ridge}
        - {x: x_I, width: depth - x_I, height: width, title: I, shade: 0.1, when: x_I < depth}
      lines:
        - &wind {x: -0.3 * width, y: width / 2, to_x: -0.08 * width, to_y: width / 2, arrow: true, title: wind}
      dimensions:
        - {to_x: l_F}
        - {x: l_F, to_x: x_H, when: x_H > l_F}
        - {x: x_H, to_x: depth, when: x_H < depth}
        - {x: depth, to_x: depth, to_y: b_F}
        - {x: depth, to_x: depth, y: b_F, to_y: width - b_F}
        - {x: depth, to_x: depth, y: width - b_F, to_y: width}
  wall_zones:
    title: {en: Zones of the walls on plan, nl: Zones van de gevels in bovenaanzicht}
    when: has_sizes and shape == "wall"
    drawing:
      unit: m
      rectangles:
        - {width: depth, height: width}
        - {y: width, width: l_A, height: width / 8, title: A, shade: 0.8}
        - {x: l_A, y: width, width: l_B, height: width / 8, title: B, shade: 0.5, when: l_B > 0}
        - {x: l_A + l_B, y: width, width: l_C, height: width / 8, title: C, shade: 0.25, when: depth > e}
      labels:
        - {x: depth / 12, y: width / 2, title: D}
        - {x: depth * 11 / 12, y: width / 2, title: E}
      lines: [*wind]
      dimensions:
        - {to_x: l_A}
        - {x: l_A, to_x: l_A + l_B, when: l_B > 0}
        - {x: l_A + l_B, to_x: depth, when: depth > e}
        - {x: depth, to_x: depth, to_y: width}
