scope: envelope
uses: [building]
inputs:
  eaves_radius:
    title: {en: Radius of curved eaves, nl: Straal van een afgeronde dakrand}
    clause: 7.2.3
    symbol: r
    unit: m
    range: 0 m <= x <= 20 m
    optional: true
  mansard_pitch:
    title: {en: Pitch of mansard eaves, nl: Helling van een afgeschuinde dakrand}
    clause: 7.2.3
    symbol: alpha_m
    unit: deg
    range: 30 deg <= x <= 60 deg
    optional: true

tables:
  sharp_eaves:
    title: {en: Flat roof with sharp eaves, nl: Plat dak met scherpe dakrand}
    clause: table 7.2
    national: true
    keys: {part: word}
    fields: {c_pe_10: "", c_pe_1: ""}
    rows: {F: [-1.8, -2.5], G: [-1.2, -2.0], H: [-0.7, -1.2], I: [-0.2, -0.2]}
  parapet_10:
    title: {en: "Flat roof by parapet over height, 10 m²", nl: "Plat dak naar dakrand gedeeld door hoogte, 10 m²"}
    clause: table 7.2
    symbol: c_pe_10
    national: true
    keys: {ratio: {match: linear, outside: clamp}, part: word}
    columns: [F, G, H, I]
    rows:
      0.025: [-1.6, -1.1, -0.7, -0.2]
      0.05:  [-1.4, -0.9, -0.7, -0.2]
      0.1:   [-1.2, -0.8, -0.7, -0.2]
  parapet_1:
    title: {en: "Flat roof by parapet over height, 1 m²", nl: "Plat dak naar dakrand gedeeld door hoogte, 1 m²"}
    clause: table 7.2
    symbol: c_pe_1
    national: true
    keys: {ratio: {match: linear, outside: clamp}, part: word}
    columns: [F, G, H, I]
    rows:
      0.025: [-2.2, -1.8, -1.2, -0.2]
      0.05:  [-2.0, -1.6, -1.2, -0.2]
      0.1:   [-1.8, -1.4, -1.2, -0.2]
  curved_10:
    title: {en: "Flat roof by radius over height, 10 m²", nl: "Plat dak naar straal gedeeld door hoogte, 10 m²"}
    clause: table 7.2
    symbol: c_pe_10
    national: true
    keys: {ratio: {match: linear, outside: clamp}, part: word}
    columns: [F, G, H, I]
    rows:
      0.05:  [-1.0, -1.2, -0.4, -0.2]
      0.1:   [-0.7, -0.8, -0.3, -0.2]
      0.2:   [-0.5, -0.5, -0.3, -0.2]
  curved_1:
    title: {en: "Flat roof by radius over height, 1 m²", nl: "Plat dak naar straal gedeeld door hoogte, 1 m²"}
    clause: table 7.2
    symbol: c_pe_1
    national: true
    keys: {ratio: {match: linear, outside: clamp}, part: word}
    columns: [F, G, H, I]
    rows:
      0.05:  [-1.5, -1.8, -0.4, -0.2]
      0.1:   [-1.2, -1.4, -0.3, -0.2]
      0.2:   [-0.8, -0.8, -0.3, -0.2]
  mansard_10:
    title: {en: "Flat roof with mansard eaves, 10 m²", nl: "Plat dak met afgeschuinde dakrand, 10 m²"}
    clause: table 7.2
    symbol: c_pe_10
    national: true
    keys: {alpha: {match: linear, unit: deg}, part: word}
    columns: [F, G, H, I]
    rows:
      30:    [-1.0, -1.0, -0.3, -0.2]
      45:    [-1.2, -1.3, -0.4, -0.2]
      60:    [-1.3, -1.3, -0.5, -0.2]
  mansard_1:
    title: {en: "Flat roof with mansard eaves, 1 m²", nl: "Plat dak met afgeschuinde dakrand, 1 m²"}
    clause: table 7.2
    symbol: c_pe_1
    national: true
    keys: {alpha: {match: linear, unit: deg}, part: word}
    columns: [F, G, H, I]
    rows:
      30:    [-1.5, -1.5, -0.3, -0.2]
      45:    [-1.8, -1.9, -0.4, -0.2]
      60:    [-1.9, -1.9, -0.5, -0.2]

rules:
  eaves:
    title: {en: Kind of eaves, nl: Soort dakrand}
    clause: table 7.2
    national: true
    # Below the table's first row, or without a height, eaves count as sharp, which is on the safe side.
    formula: >-
      if given(mansard_pitch) then "mansard"
      else if has_parapet and parapet_all_round and given(wind.height) and parapet_height >= 0.025 * wind.height then "parapet"
      else if given(eaves_radius) and eaves_radius >= 0.05 * wind.height then "curved"
      else "sharp"
    valid:
      - require: not (given(mansard_pitch) and given(eaves_radius)) and not (has_parapet and (given(mansard_pitch) or given(eaves_radius)))
        because:
          en: Give only one of parapet_height, eaves_radius and mansard_pitch
          nl: Geef maar één van parapet_height, eaves_radius en mansard_pitch
  flat_low:
    title: {en: Suction on a flat roof, nl: Zuiging op een plat dak}
    clause: 7.2.3
    symbol: c_pe_low
    formula: >-
      if eaves == "parapet"
      then for_area(parapet_10(parapet_height / wind.height, roof_zone), parapet_1(parapet_height / wind.height, roof_zone))
      else if eaves == "curved"
      then for_area(curved_10(eaves_radius / wind.height, roof_zone), curved_1(eaves_radius / wind.height, roof_zone))
      else if eaves == "mansard" then for_area(mansard_10(mansard_pitch, roof_zone), mansard_1(mansard_pitch, roof_zone))
      else for_area(sharp_eaves(roof_zone).c_pe_10, sharp_eaves(roof_zone).c_pe_1)
    examples:
      - {given: {roof_zone: F, parapet_height: 0.75 m, height: 10 m}, expect: -1.30}
      - {given: {roof_zone: F, parapet_height: 0.2 m, height: 10 m}, expect: -1.80}
      - {given: {roof_zone: F, parapet_height: 0.25 m, height: 10 m}, expect: -1.60}
      - {given: {roof_zone: G, eaves_radius: 0.75 m, height: 10 m}, expect: -1.00}
      - {given: {roof_zone: G, eaves_radius: 3 m, height: 10 m}, expect: -0.50}
      - {given: {roof_zone: G, mansard_pitch: 40 deg}, expect: -1.20}
      - {given: {roof_zone: H, mansard_pitch: 60 deg}, expect: -0.50}
  flat_high:
    title: {en: Pressure on a flat roof, nl: Druk op een plat dak}
    clause: 7.2.3, table 7.2
    symbol: c_pe_high
    formula: if roof_zone == "I" then 0.2 else flat_low

words:
  sharp: {en: sharp, nl: scherp}
  parapet: {en: parapet, nl: dakrand}
  curved: {en: curved, nl: afgerond}
  mansard: {en: mansard, nl: afgeschuind}
