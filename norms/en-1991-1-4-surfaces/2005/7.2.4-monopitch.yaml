scope: envelope
uses: [building]
tables:
  mono_0_10:
    title: {en: "Monopitch roof, suction at 0°, 10 m²", nl: "Lessenaarsdak, zuiging bij 0°, 10 m²"}
    clause: table 7.3a
    symbol: c_pe_10
    national: true
    keys: {alpha: {match: linear, unit: deg}, part: word}
    columns: [F, G, H]
    rows:
      5:     [-1.7, -1.2, -0.6]
      15:    [-0.9, -0.8, -0.3]
      30:    [-0.5, -0.5, -0.2]
      45:    [ 0.0,  0.0,  0.0]
  mono_0_1:
    title: {en: "Monopitch roof, suction at 0°, 1 m²", nl: "Lessenaarsdak, zuiging bij 0°, 1 m²"}
    clause: table 7.3a
    symbol: c_pe_1
    national: true
    keys: {alpha: {match: linear, unit: deg}, part: word}
    columns: [F, G, H]
    rows:
      5:     [-2.5, -2.0, -1.2]
      15:    [-2.0, -1.5, -0.3]
      30:    [-1.5, -1.5, -0.2]
      45:    [ 0.0,  0.0,  0.0]
  mono_pressure:
    title: {en: "Monopitch roof, pressure at 0°", nl: "Lessenaarsdak, druk bij 0°"}
    clause: table 7.3a
    symbol: c_pe
    national: true
    keys: {alpha: {match: linear, unit: deg}, part: word}
    columns: [F, G, H]
    rows:
      5:     [ 0.0,  0.0,  0.0]
      15:    [ 0.2,  0.2,  0.2]
      30:    [ 0.7,  0.7,  0.4]
      45:    [ 0.7,  0.7,  0.6]
      60:    [ 0.7,  0.7,  0.7]
      75:    [ 0.8,  0.8,  0.8]
  mono_180_10:
    title: {en: "Monopitch roof at 180°, 10 m²", nl: "Lessenaarsdak bij 180°, 10 m²"}
    clause: table 7.3a
    symbol: c_pe_10
    national: true
    keys: {alpha: {match: linear, unit: deg}, part: word}
    columns: [F, G, H]
    rows:
      5:     [-2.3, -1.3, -0.8]
      15:    [-2.5, -1.3, -0.9]
      30:    [-1.1, -0.8, -0.8]
      45:    [-0.6, -0.5, -0.7]
      60:    [-0.5, -0.5, -0.5]
      75:    [-0.5, -0.5, -0.5]
  mono_180_1:
    title: {en: "Monopitch roof at 180°, 1 m²", nl: "Lessenaarsdak bij 180°, 1 m²"}
    clause: table 7.3a
    symbol: c_pe_1
    national: true
    keys: {alpha: {match: linear, unit: deg}, part: word}
    columns: [F, G, H]
    rows:
      5:     [-2.5, -2.0, -1.2]
      15:    [-2.8, -2.0, -1.2]
      30:    [-2.3, -1.5, -0.8]
      45:    [-1.3, -0.5, -0.7]
      60:    [-1.0, -0.5, -0.5]
      75:    [-1.0, -0.5, -0.5]
  mono_90_10:
    title: {en: "Monopitch roof at 90°, 10 m²", nl: "Lessenaarsdak bij 90°, 10 m²"}
    clause: table 7.3b
    symbol: c_pe_10
    national: true
    keys: {alpha: {match: linear, unit: deg}, part: word}
    columns: [F_up, F_low, G, H, I]
    rows:
      5:     [-2.1, -2.1, -1.8, -0.6, -0.5]
      15:    [-2.4, -1.6, -1.9, -0.8, -0.7]
      30:    [-2.1, -1.3, -1.5, -1.0, -0.8]
      45:    [-1.5, -1.3, -1.4, -1.0, -0.9]
      60:    [-1.2, -1.2, -1.2, -1.0, -0.7]
      75:    [-1.2, -1.2, -1.2, -1.0, -0.5]
  mono_90_1:
    title: {en: "Monopitch roof at 90°, 1 m²", nl: "Lessenaarsdak bij 90°, 1 m²"}
    clause: table 7.3b
    symbol: c_pe_1
    national: true
    keys: {alpha: {match: linear, unit: deg}, part: word}
    columns: [F_up, F_low, G, H, I]
    rows:
      5:     [-2.6, -2.4, -2.0, -1.2, -0.5]
      15:    [-2.9, -2.4, -2.5, -1.2, -1.2]
      30:    [-2.9, -2.0, -2.0, -1.3, -1.2]
      45:    [-2.4, -2.0, -2.0, -1.3, -1.2]
      60:    [-2.0, -2.0, -2.0, -1.3, -1.2]
      75:    [-2.0, -2.0, -2.0, -1.3, -0.5]

rules:
  monopitch_has:
    title: {en: A monopitch roof has the zone, nl: Een lessenaarsdak heeft de zone}
    clause: figure 7.7
    mechanics: true
    formula: if heading == "90" then roof_zone in ["F_up", "F_low", "G", "H", "I"] else roof_zone in ["F", "G", "H"]
  monopitch_low:
    title: {en: Lowest coefficient on a monopitch roof, nl: Laagste coëfficiënt op een lessenaarsdak}
    clause: 7.2.4
    symbol: c_pe_low
    formula: >-
      if heading == "90" then for_area(mono_90_10(pitch, roof_zone), mono_90_1(pitch, roof_zone))
      else if heading == "180" then for_area(mono_180_10(pitch, roof_zone), mono_180_1(pitch, roof_zone))
      else if pitch <= 45 deg then for_area(mono_0_10(pitch, roof_zone), mono_0_1(pitch, roof_zone))
      else mono_pressure(pitch, roof_zone)
  monopitch_high:
    title: {en: Highest coefficient on a monopitch roof, nl: Hoogste coëfficiënt op een lessenaarsdak}
    clause: 7.2.4
    symbol: c_pe_high
    formula: if heading == "0" then mono_pressure(pitch, roof_zone) else monopitch_low
