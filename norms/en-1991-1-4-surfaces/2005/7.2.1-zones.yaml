scope: envelope
uses: [building]
inputs:
  zone:
    title: {en: Zone, nl: Zone}
    help:
      en: A to E on a wall, F to J on a roof. Left out, the worst zone counts
      nl: A tot en met E op een gevel, F tot en met J op een dak. Zonder opgave telt de ongunstigste zone
    also_called: [pressure_zone]
    clause: "7.2"
    type: choice
    choices: [A, B, C, D, E, F, F_up, F_low, G, H, I, J]
    aliases: {Fup: F_up, Flow: F_low, F_hoog: F_up, F_laag: F_low}
    optional: true
  direction:
    title: {en: Wind direction, nl: Windrichting}
    help:
      en: 0 blows on the low eaves, 90 along the ridge and 180 on the high eaves. Left out, the worst direction counts
      nl: 0 waait op de lage dakvoet, 90 langs de nok en 180 op de hoge dakrand. Zonder opgave telt de ongunstigste richting
    also_called: [wind_direction]
    clause: 7.2.4, 7.2.5
    symbol: theta
    unit: deg
    range: 0 deg <= x <= 180 deg
    optional: true
    valid:
      - require: not given(direction) or direction == 0 or direction == 90 deg or direction == 180 deg
        because:
          en: The tables have the wind directions 0, 90 and 180 degrees only
          nl: De tabellen kennen alleen de windrichtingen 0, 90 en 180 graden

axes:
  roof_zone:
    title: {en: Zone of the roof, nl: Zone van het dak}
    clause: figures 7.6 to 7.8
    members: [F, F_up, F_low, G, H, I, J]
  heading:
    title: {en: Wind direction in degrees, nl: Windrichting in graden}
    clause: figures 7.7 and 7.8
    members: [0, 90, 180]

functions:
  for_area:
    title: {en: Pressure coefficient for the loaded area, nl: Drukcoëfficiënt bij de belaste oppervlakte}
    clause: 7.2.1
    symbol: c_pe
    national: true
    parameters: [c_pe_10, c_pe_1]
    formula: c_pe_1 - (c_pe_1 - c_pe_10) * log10(clamp(area, 1 m2, 10 m2) in m2)
    examples:
      - {given: {c_pe_10: -1.8, c_pe_1: -2.5, area: 0.5 m2}, expect: -2.500}
      - {given: {c_pe_10: -1.8, c_pe_1: -2.5, area: 5 m2}, expect: -2.011}
      - {given: {c_pe_10: -1.8, c_pe_1: -2.5, area: 50 m2}, expect: -1.800}

rules:
  roof_kind:
    title: {en: Shape of the roof for wind, nl: Dakvorm voor wind}
    clause: 7.2.3
    formula: if shape == "flat" or slope < 5 deg then "flat" else shape
    valid:
      - require: -45 deg <= pitch <= 75 deg
        clause: 7.2.4, 7.2.5
        because:
          en: The tables of pressure coefficients run from a pitch of -45 to 75 degrees
          nl: De tabellen met drukcoëfficiënten lopen van een helling van -45 tot 75 graden
    examples:
      - {given: {roof: duopitch, pitch: 3.6 deg}, expect: flat}
      - {given: {roof: monopitch, pitch: 76 deg}, refused: 75 degrees}
  exists:
    title: {en: The roof has the zone in this wind, nl: Het dak heeft de zone bij deze wind}
    clause: figures 7.6 to 7.8
    mechanics: true
    formula: >-
      if roof_kind == "flat" then heading == "0" and roof_zone in ["F", "G", "H", "I"]
      else if roof_kind == "monopitch" then monopitch_has
      else duopitch_has
  is_named:
    title: {en: The case asks for this zone and direction, nl: Het geval vraagt om deze zone en richting}
    clause: "7.2"
    mechanics: true
    formula: >-
      (not given(zone) or zone == roof_zone or zone == "F" and roof_zone in ["F_up", "F_low"])
      and (not given(direction) or roof_kind == "flat"
           or heading == "0" and (direction == 0 or direction == 180 deg and roof_kind == "duopitch")
           or heading == "90" and direction == 90 deg
           or heading == "180" and direction == 180 deg)
  counts:
    title: {en: The zone and direction count, nl: De zone en richting tellen mee}
    clause: "7.2"
    mechanics: true
    formula: exists and is_named
    valid:
      - require: any(exists and is_named over roof_zone, heading)
        because:
          en: >-
            The roof has no such zone in this wind. A flat roof, and any below 5 degrees, has F to I. Across the eaves
            a monopitch roof has F to H and a duopitch roof F to J; along the ridge both have F to I
          nl: >-
            Het dak heeft deze zone niet bij deze wind. Een plat dak, en elk dak onder 5 graden, heeft F tot I. Dwars op de dakvoet
            heeft een lessenaarsdak F tot H en een zadeldak F tot J; langs de nok hebben beide F tot I
  # A zone with one series of coefficients has it as both its lowest and its highest.
  c_low:
    title: {en: Lowest coefficient of a zone, nl: Laagste coëfficiënt van een zone}
    clause: 7.2.3 to 7.2.5
    symbol: c_pe_low
    formula: if roof_kind == "flat" then flat_low else if roof_kind == "monopitch" then monopitch_low else duopitch_low
  c_high:
    title: {en: Highest coefficient of a zone, nl: Hoogste coëfficiënt van een zone}
    clause: 7.2.3 to 7.2.5
    symbol: c_pe_high
    formula: if roof_kind == "flat" then flat_high else if roof_kind == "monopitch" then monopitch_high else duopitch_high
  c_roof_min:
    title: {en: Lowest external pressure coefficient, nl: Laagste uitwendige drukcoëfficiënt}
    clause: 7.2.3 to 7.2.5
    symbol: c_pe_min
    formula: min(c_low over roof_zone, heading where counts)
    examples:
      - {given: {roof: flat}, expect: -1.80}
      - {given: {roof: monopitch, pitch: 15 deg}, expect: -2.50}
      - {given: {roof: monopitch, pitch: 15 deg, zone: F, direction: 90 deg}, expect: -2.40}
      - {given: {roof: duopitch, pitch: 20 deg, zone: F, direction: 0 deg, area: 1 m2}, expect: -1.833}
      - {given: {roof: duopitch, pitch: 60 deg, zone: H, direction: 0 deg}, expect: 0.70}
      - {given: {roof: monopitch, pitch: 60 deg, zone: H, direction: 0 deg}, expect: 0.70}
      - {given: {roof: duopitch, pitch: 30 deg}, expect: -1.40}
      - {given: {roof: flat, zone: J}, refused: no such zone}
  c_roof_max:
    title: {en: Highest external pressure coefficient, nl: Hoogste uitwendige drukcoëfficiënt}
    clause: 7.2.3 to 7.2.5
    symbol: c_pe_max
    formula: max(c_high over roof_zone, heading where counts)
    examples:
      - {given: {roof: flat}, expect: 0.20}
      - {given: {roof: monopitch, pitch: 60 deg}, expect: 0.70}
      - {given: {roof: duopitch, pitch: 10 deg, zone: J}, expect: 0.10}
      - {given: {roof: duopitch, pitch: -15 deg}, expect: -0.50}
  c_roof_any:
    title: {en: Highest coefficient in any zone and direction, nl: Hoogste coëfficiënt van alle zones en richtingen}
    clause: 7.2.3 to 7.2.5
    symbol: c_pe_max_all
    formula: max(c_high over roof_zone, heading where exists)
