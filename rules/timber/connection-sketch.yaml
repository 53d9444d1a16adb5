# The fasteners in each timber member, with its grain from left to right and the loaded end and edge at the right and top.
scope: pattern
uses: [connection]
mechanics: true
axes:
  in_row:
    title: {en: Fastener in a row, nl: Verbindingsmiddel in een rij}
    clause: {en: Geometry, nl: Geometrie}
    to: per_row
  of_rows:
    title: {en: Row, nl: Rij}
    clause: {en: Geometry, nl: Geometrie}
    to: rows
rules:
  shown:
    title: {en: Whether a distance is drawn to scale, nl: Of een afstand op schaal is getekend}
    clause: {en: Geometry, nl: Geometrie}
    formula: is_given and not is_absent
  size:
    title: {en: Distance as drawn, nl: Afstand zoals getekend}
    clause: {en: Geometry, nl: Geometrie}
    unit: mm
    formula: if shown then a else 5 * diameter
    examples:
      - {given: {shown: true, a: 90 mm}, expect: 90 mm}
      - {given: {shown: false, diameter: 12 mm}, expect: 60 mm}
  along:
    title: {en: Place in a row, nl: Plaats in een rij}
    clause: {en: Geometry, nl: Geometrie}
    unit: mm
    formula: (position(in_row) - 1) * size[distance = "a_1"]
  across:
    title: {en: Place of a row, nl: Plaats van een rij}
    clause: {en: Geometry, nl: Geometrie}
    unit: mm
    formula: (position(of_rows) - 1) * size[distance = "a_2"]
  x:
    title: {en: Place along the grain, nl: Plaats in de vezelrichting}
    clause: {en: Geometry, nl: Geometrie}
    unit: mm
    formula: along * cos(skew) + (max(across over of_rows) - across) * sin(skew)
  y:
    title: {en: Place across the grain, nl: Plaats dwars op de vezel}
    clause: {en: Geometry, nl: Geometrie}
    unit: mm
    formula: along * sin(skew) + across * cos(skew)
  x_last:
    title: {en: Place of the last fastener, nl: Plaats van het laatste verbindingsmiddel}
    clause: {en: Geometry, nl: Geometrie}
    unit: mm
    formula: max(x over in_row, of_rows)
  y_last:
    title: {en: Place of the highest fastener, nl: Plaats van het hoogste verbindingsmiddel}
    clause: {en: Geometry, nl: Geometrie}
    unit: mm
    formula: max(y over in_row, of_rows)
  left:
    title: {en: Place of the unloaded end, nl: Plaats van het onbelaste eind}
    clause: {en: Geometry, nl: Geometrie}
    unit: mm
    formula: -size[distance = "a_3_c"]
  right:
    title: {en: Place of the loaded end, nl: Plaats van het belaste eind}
    clause: {en: Geometry, nl: Geometrie}
    unit: mm
    formula: x_last + size[distance = "a_3_t"]
  bottom:
    title: {en: Place of the unloaded edge, nl: Plaats van de onbelaste rand}
    clause: {en: Geometry, nl: Geometrie}
    unit: mm
    formula: -size[distance = "a_4_c"]
  top:
    title: {en: Place of the loaded edge, nl: Plaats van de belaste rand}
    clause: {en: Geometry, nl: Geometrie}
    unit: mm
    formula: y_last + size[distance = "a_4_t"]
figures:
  member_1:
    title: {en: "Fasteners in member 1, with the grain lying level", nl: "Verbindingsmiddelen in deel 1, met de vezel liggend"}
    when: is_timber[part = "member 1"]
    drawing:
      unit: mm
      rectangles:
        - x: left[part = "member 1"]
          y: bottom[part = "member 1"]
          width: right[part = "member 1"] - left[part = "member 1"]
          height: top[part = "member 1"] - bottom[part = "member 1"]
          shade: 0.15
          dashed: true
      lines:
        - {when: 'shown[part = "member 1"][distance = "a_3_t"]', x: 'right[part = "member 1"]', y: 'bottom[part = "member 1"]', to_y: 'top[part = "member 1"]'}
        - {when: 'shown[part = "member 1"][distance = "a_3_c"]', x: 'left[part = "member 1"]', y: 'bottom[part = "member 1"]', to_y: 'top[part = "member 1"]'}
        - {when: 'shown[part = "member 1"][distance = "a_4_t"]', x: 'left[part = "member 1"]', y: 'top[part = "member 1"]', to_x: 'right[part = "member 1"]'}
        - {when: 'shown[part = "member 1"][distance = "a_4_c"]', x: 'left[part = "member 1"]', y: 'bottom[part = "member 1"]', to_x: 'right[part = "member 1"]'}
        - title: F
          when: sheared
          arrow: true
          x: x_last[part = "member 1"] / 2
          y: y_last[part = "member 1"] / 2
          to_x: x_last[part = "member 1"] / 2 + 3 * diameter * cos(alpha[part = "member 1"])
          to_y: y_last[part = "member 1"] / 2 + 3 * diameter * sin(alpha[part = "member 1"])
      dots: [{x: 'x[part = "member 1"]', y: 'y[part = "member 1"]', diameter: diameter}]
      dimensions:
        - {when: 'shown[part = "member 1"][distance = "a_3_c"]', x: 'left[part = "member 1"]', to_x: 0 mm}
        - {when: 'shown[part = "member 1"][distance = "a_3_t"]', x: 'x_last[part = "member 1"]', to_x: 'right[part = "member 1"]'}
        - {when: 'shown[part = "member 1"][distance = "a_4_c"]', y: 'bottom[part = "member 1"]', to_y: 0 mm}
        - {when: 'shown[part = "member 1"][distance = "a_4_t"]', y: 'y_last[part = "member 1"]', to_y: 'top[part = "member 1"]'}
        - {when: 'shown[part = "member 1"][distance = "a_1"] and skew[part = "member 1"] == 0', to_x: a_1}
        - {when: 'shown[part = "member 1"][distance = "a_2"] and skew[part = "member 1"] == 0', to_y: a_2}
        - {when: 'shown[part = "member 1"][distance = "a_1"] and skew[part = "member 1"] == 90 deg', to_y: a_1}
        - {when: 'shown[part = "member 1"][distance = "a_2"] and skew[part = "member 1"] == 90 deg', to_x: a_2}
  member_2:
    title: {en: "Fasteners in member 2, with the grain lying level", nl: "Verbindingsmiddelen in deel 2, met de vezel liggend"}
    when: is_timber[part = "member 2"] and (own_distances[part = "member 2"] or row_member == "member 2")
    drawing:
      unit: mm
      rectangles:
        - x: left[part = "member 2"]
          y: bottom[part = "member 2"]
          width: right[part = "member 2"] - left[part = "member 2"]
          height: top[part = "member 2"] - bottom[part = "member 2"]
          shade: 0.15
          dashed: true
      lines:
        - {when: 'shown[part = "member 2"][distance = "a_3_t"]', x: 'right[part = "member 2"]', y: 'bottom[part = "member 2"]', to_y: 'top[part = "member 2"]'}
        - {when: 'shown[part = "member 2"][distance = "a_3_c"]', x: 'left[part = "member 2"]', y: 'bottom[part = "member 2"]', to_y: 'top[part = "member 2"]'}
        - {when: 'shown[part = "member 2"][distance = "a_4_t"]', x: 'left[part = "member 2"]', y: 'top[part = "member 2"]', to_x: 'right[part = "member 2"]'}
        - {when: 'shown[part = "member 2"][distance = "a_4_c"]', x: 'left[part = "member 2"]', y: 'bottom[part = "member 2"]', to_x: 'right[part = "member 2"]'}
        - title: F
          when: sheared
          arrow: true
          x: x_last[part = "member 2"] / 2
          y: y_last[part = "member 2"] / 2
          to_x: x_last[part = "member 2"] / 2 + 3 * diameter * cos(alpha[part = "member 2"])
          to_y: y_last[part = "member 2"] / 2 + 3 * diameter * sin(alpha[part = "member 2"])
      dots: [{x: 'x[part = "member 2"]', y: 'y[part = "member 2"]', diameter: diameter}]
      dimensions:
        - {when: 'shown[part = "member 2"][distance = "a_3_c"]', x: 'left[part = "member 2"]', to_x: 0 mm}
        - {when: 'shown[part = "member 2"][distance = "a_3_t"]', x: 'x_last[part = "member 2"]', to_x: 'right[part = "member 2"]'}
        - {when: 'shown[part = "member 2"][distance = "a_4_c"]', y: 'bottom[part = "member 2"]', to_y: 0 mm}
        - {when: 'shown[part = "member 2"][distance = "a_4_t"]', y: 'y_last[part = "member 2"]', to_y: 'top[part = "member 2"]'}
        - {when: 'shown[part = "member 2"][distance = "a_1"] and skew[part = "member 2"] == 0', to_x: a_1}
        - {when: 'shown[part = "member 2"][distance = "a_2"] and skew[part = "member 2"] == 0', to_y: a_2}
        - {when: 'shown[part = "member 2"][distance = "a_1"] and skew[part = "member 2"] == 90 deg', to_y: a_1}
        - {when: 'shown[part = "member 2"][distance = "a_2"] and skew[part = "member 2"] == 90 deg', to_x: a_2}
