scope: wind
inputs:
  height:
    title: {en: Height above the ground, nl: Hoogte boven het maaiveld}
    also_called: [building_height, hoogte, gebouwhoogte]
    symbol: h
    unit: m
    range: 0.1 m <= x <= 1000 m
  width:
    title: {en: Width across the wind, nl: Breedte loodrecht op de wind}
    also_called: [building_width, breedte, gebouwbreedte]
    symbol: b
    unit: m
    range: 0.1 m <= x <= 500 m
  depth:
    title: {en: Depth along the wind, nl: Diepte in de windrichting}
    also_called: [building_depth, diepte, gebouwdiepte]
    symbol: d
    unit: m
    range: 0.1 m <= x <= 500 m
  density:
    title: {en: Mass per volume of the building, nl: Massa per gebouwvolume}
    help:
      en: Give one of density, total_mass and segments
      nl: Geef één van density, total_mass en segments
    symbol: rho_b
    unit: kg/m3
    range: 10 kg/m3 <= x <= 3000 kg/m3
  total_mass:
    title: {en: Total mass, nl: Totale massa}
    also_called: [massa]
    help:
      en: The mass above the ground, spread evenly over the height
      nl: De massa boven het maaiveld, gelijk verdeeld over de hoogte
    symbol: M
    unit: kg
    range: 100 kg <= x <= 5e9 kg
    optional: true
  segments:
    title: {en: Mass by height, nl: Massa naar hoogte}
    help:
      en: For mass that varies with height. The segments together reach from the ground to the top
      nl: Voor massa die met de hoogte verloopt. De delen reiken samen van het maaiveld tot de top
    type: list
    optional: true
    fields:
      from:
        title: {en: From height, nl: Van hoogte}
        symbol: z_1
        unit: m
        range: 0 m <= x <= 1000 m
      to:
        title: {en: To height, nl: Tot hoogte}
        symbol: z_2
        unit: m
        range: 0 m < x <= 1000 m
      mass:
        title: {en: Mass of the segment, nl: Massa van het deel}
        symbol: M_i
        unit: kg
        range: 1 kg <= x <= 5e9 kg

rules:
  mass_varies:
    title: {en: The mass varies with height, nl: De massa verloopt met de hoogte}
    clause: {en: Distribution of mass, nl: Massaverdeling}
    formula: any(segments.mass > 0 over segments)
    valid:
      - require: not (given(density) and given(total_mass)) and not (mass_varies and (given(density) or given(total_mass)))
        because:
          en: The mass is given twice. Give only one of density, total_mass and segments
          nl: De massa is dubbel opgegeven. Geef maar één van density, total_mass en segments
  m_uniform:
    title: {en: Mass per metre of height, nl: Massa per meter hoogte}
    clause: {en: Evenly spread mass, nl: Gelijk verdeelde massa}
    symbol: m
    unit: kg/m
    formula: if given(total_mass) then total_mass / height else density * width * depth
    examples:
      - {given: {density: 400 kg/m3, width: 35 m, depth: 30 m}, expect: 420000 kg/m}
      - {given: {total_mass: 75e6 kg, height: 150 m}, expect: 500000 kg/m}
  segment_misfit:
    title: {en: Height that is not in exactly one segment, nl: Hoogte die niet in precies één deel ligt}
    clause: {en: Distribution of mass, nl: Massaverdeling}
    symbol: Delta_h
    unit: m
    formula: >-
      integral(abs(sum(1 over segments where segments.from <= z < segments.to) - 1)
               for z from 0 to height breaks segments.from, segments.to)
    valid:
      - require: segments.from < segments.to <= height
        because:
          en: A segment must run upwards and end at or below the top of the building
          nl: Een deel moet omhoog lopen en op of onder de top van het gebouw eindigen
  m_segment:
    title: {en: Mass per metre of a segment, nl: Massa per meter van een deel}
    clause: {en: Evenly spread mass, nl: Gelijk verdeelde massa}
    symbol: m_i
    unit: kg/m
    formula: segments.mass / (segments.to - segments.from)
    valid:
      - require: segment_misfit <= 1 mm
        because:
          en: The segments must reach from the ground to the top without a gap or an overlap
          nl: De delen moeten zonder gat of overlap van het maaiveld tot de top reiken

functions:
  mass_at:
    title: {en: Mass per metre at a height, nl: Massa per meter op een hoogte}
    clause: {en: Distribution of mass, nl: Massaverdeling}
    symbol: m
    parameters: [z]
    unit: kg/m
    formula: sum(m_segment over segments where segments.from <= z < segments.to)
