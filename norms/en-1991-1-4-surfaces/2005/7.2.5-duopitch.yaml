# Only values of one sign are interpolated, and never between -5 and 5 degrees. A dash is no value.
scope: envelope
uses: [building]
tables:
  duo_0_10:
    title: {en: "Duopitch roof, suction at 0°, 10 m²", nl: "Zadeldak, zuiging bij 0°, 10 m²"}
    clause: table 7.4a
    symbol: c_pe_10
    national: true
    keys: {alpha: {match: linear, unit: deg}, part: word}
    columns: [F, G, H, I, J]
    rows:
      -45:   [-0.6, -0.6, -0.8, -0.7, -1.0]
      -30:   [-1.1, -0.8, -0.8, -0.6, -0.8]
      -15:   [-2.5, -1.3, -0.9, -0.5, -0.7]
      -5:    [-2.3, -1.2, -0.8, -0.6, -0.6]
      5:     [-1.7, -1.2, -0.6, -0.6, -0.6]
      15:    [-0.9, -0.8, -0.3, -0.4, -1.0]
      30:    [-0.5, -0.5, -0.2, -0.4, -0.5]
      45:    [ 0.0,  0.0,  0.0, -0.2, -0.3]
      60:    [ "-",  "-",  "-", -0.2, -0.3]
      75:    [ "-",  "-",  "-", -0.2, -0.3]
  duo_0_1:
    title: {en: "Duopitch roof, suction at 0°, 1 m²", nl: "Zadeldak, zuiging bij 0°, 1 m²"}
    clause: table 7.4a
    symbol: c_pe_1
    national: true
    keys: {alpha: {match: linear, unit: deg}, part: word}
    columns: [F, G, H, I, J]
    rows:
      -45:   [-0.6, -0.6, -0.8, -0.7, -1.5]
      -30:   [-2.0, -1.5, -0.8, -0.6, -1.4]
      -15:   [-2.8, -2.0, -1.2, -0.5, -1.2]
      -5:    [-2.5, -2.0, -1.2, -0.6, -0.6]
      5:     [-2.5, -2.0, -1.2, -0.6, -0.6]
      15:    [-2.0, -1.5, -0.3, -0.4, -1.5]
      30:    [-1.5, -1.5, -0.2, -0.4, -0.5]
      45:    [ 0.0,  0.0,  0.0, -0.2, -0.3]
      60:    [ "-",  "-",  "-", -0.2, -0.3]
      75:    [ "-",  "-",  "-", -0.2, -0.3]
  duo_pressure:
    title: {en: "Duopitch roof, pressure at 0°", nl: "Zadeldak, druk bij 0°"}
    clause: table 7.4a
    symbol: c_pe
    national: true
    keys: {alpha: {match: linear, unit: deg}, part: word}
    columns: [F, G, H, I, J]
    rows:
      -5:    [ "-",  "-",  "-",  0.2,  0.2]
      5:     [ 0.0,  0.0,  0.0,  "-",  0.2]
      15:    [ 0.2,  0.2,  0.2,  0.0,  0.0]
      30:    [ 0.7,  0.7,  0.4,  0.0,  0.0]
      45:    [ 0.7,  0.7,  0.6,  0.0,  0.0]
      60:    [ 0.7,  0.7,  0.7,  "-",  "-"]
      75:    [ 0.8,  0.8,  0.8,  "-",  "-"]
  duo_90_10:
    title: {en: "Duopitch roof at 90°, 10 m²", nl: "Zadeldak bij 90°, 10 m²"}
    clause: table 7.4b
    symbol: c_pe_10
    national: true
    keys: {alpha: {match: linear, unit: deg}, part: word}
    columns: [F, G, H, I]
    rows:
      -45:   [-1.4, -1.2, -1.0, -0.9]
      -30:   [-1.5, -1.2, -1.0, -0.9]
      -15:   [-1.9, -1.2, -0.8, -0.8]
      -5:    [-1.8, -1.2, -0.7, -0.6]
      5:     [-1.6, -1.3, -0.7, -0.6]
      15:    [-1.3, -1.3, -0.6, -0.5]
      30:    [-1.1, -1.4, -0.8, -0.5]
      45:    [-1.1, -1.4, -0.9, -0.5]
      60:    [-1.1, -1.2, -0.8, -0.5]
      75:    [-1.1, -1.2, -0.8, -0.5]
  duo_90_1:
    title: {en: "Duopitch roof at 90°, 1 m²", nl: "Zadeldak bij 90°, 1 m²"}
    clause: table 7.4b
    symbol: c_pe_1
    national: true
    keys: {alpha: {match: linear, unit: deg}, part: word}
    columns: [F, G, H, I]
    rows:
      -45:   [-2.0, -2.0, -1.3, -1.2]
      -30:   [-2.1, -2.0, -1.3, -1.2]
      -15:   [-2.5, -2.0, -1.2, -1.2]
      -5:    [-2.5, -2.0, -1.2, -1.2]
      5:     [-2.2, -2.0, -1.2, -0.6]
      15:    [-2.0, -2.0, -1.2, -0.5]
      30:    [-1.5, -2.0, -1.2, -0.5]
      45:    [-1.5, -2.0, -1.2, -0.5]
      60:    [-1.5, -2.0, -1.0, -0.5]
      75:    [-1.5, -2.0, -1.0, -0.5]

rules:
  duopitch_has:
    title: {en: A duopitch roof has the zone, nl: Een zadeldak heeft de zone}
    clause: figure 7.8
    mechanics: true
    formula: heading != "180" and roof_zone in ["F", "G", "H", "I"] or heading == "0" and roof_zone == "J"
  is_windward:
    title: {en: The zone lies on the windward slope, nl: De zone ligt op het dakvlak aan de loefzijde}
    clause: figure 7.8
    mechanics: true
    formula: roof_zone in ["F", "G", "H"]
  has_pressure:
    title: {en: The zone has a coefficient for pressure, nl: De zone heeft een coëfficiënt voor druk}
    clause: table 7.4a
    mechanics: true
    formula: >-
      heading == "0"
      and (is_windward and pitch > 0
           or not is_windward and pitch == -5 deg
           or roof_zone == "I" and 15 deg <= pitch <= 45 deg
           or roof_zone == "J" and 0 < pitch <= 45 deg)
  duopitch_low:
    title: {en: Lowest coefficient on a duopitch roof, nl: Laagste coëfficiënt op een zadeldak}
    clause: 7.2.5
    symbol: c_pe_low
    formula: >-
      if heading == "90" then for_area(duo_90_10(pitch, roof_zone), duo_90_1(pitch, roof_zone))
      else if is_windward and pitch > 45 deg then duo_pressure(pitch, roof_zone)
      else for_area(duo_0_10(pitch, roof_zone), duo_0_1(pitch, roof_zone))
  duopitch_high:
    title: {en: Highest coefficient on a duopitch roof, nl: Hoogste coëfficiënt op een zadeldak}
    clause: 7.2.5
    symbol: c_pe_high
    formula: if has_pressure then duo_pressure(pitch, roof_zone) else duopitch_low
