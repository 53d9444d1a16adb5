# The floor performance levels, from I (the best) to VIII.
scope: vibration
uses: [common, joist]
inputs:
  required_level:
    title: {en: Required floor performance level, nl: Vereist prestatieniveau van de vloer}
    clause: 9.3, table 9.2
    help:
      en: From I, the best, to VIII. The standard quality is IV or V in flats, V in a house and III in an office. Without it the vibration checks can fail but not pass
      nl: Van I, het beste, tot VIII. De standaardkwaliteit is IV of V in een woongebouw, V in een woning en III in een kantoor. Zonder niveau kunnen de trillingstoetsen wel afkeuren maar niet goedkeuren
    type: choice
    choices: [I, II, III, IV, V, VI, VII, VIII]
    aliases: {1: I, 2: II, 3: III, 4: IV, 5: V, 6: VI, 7: VII, 8: VIII}
    optional: true
  multi_family:
    title: {en: In a building with several dwellings, nl: In een woongebouw met meer woningen}
    clause: "9.3"
    type: flag
    default: false
axes:
  level:
    title: {en: Floor performance level, nl: Prestatieniveau van de vloer}
    clause: 9.3, table 9.1
    members: [I, II, III, IV, V, VI, VII, VIII]
tables:
  levels:
    title: {en: Floor performance levels, nl: Prestatieniveaus van vloeren}
    clause: 9.3, table 9.1
    keys: {level: word}
    fields: {R: "", w_max: mm}
    rows:
      I: [4, 0.25]
      II: [8, 0.25]
      III: [12, 0.5]
      IV: [16, 1.0]
      V: [24, 1.25]
      VI: [36, 1.5]
      VII: [42, 1.75]
      VIII: [48, 2.0]
rules:
  w_lim:
    title: {en: Permitted deflection under 1 kN, nl: Toelaatbare doorbuiging onder 1 kN}
    clause: 9.3, table 9.1
    unit: mm
    formula: >-
      if level in ["I", "II", "III"] then levels(level).w_max
      else clamp(levels(level).w_max * 3.6 m / span, 0.5 mm, levels(level).w_max)
    examples:
      - {given: {level: I}, expect: 0.250 mm}
      - {given: {level: II}, expect: 0.250 mm}
      - {given: {level: III}, expect: 0.500 mm}
      - {given: {level: IV, span: 8 m}, expect: 0.500 mm}
      - {given: {level: V, span: 3 m}, expect: 1.250 mm}
      - {given: {level: VI, span: 4.5 m}, expect: 1.200 mm}
      - {given: {level: VII, span: 3.6 m}, expect: 1.750 mm}
      - {given: {level: VIII, span: 6 m}, expect: 1.200 mm}
  v_rms_lim:
    title: {en: Permitted velocity, nl: Toelaatbare snelheid}
    clause: 9.3, table 9.1
    unit: m/s
    formula: 0.0001 m/s * levels(level).R
    examples:
      - {given: {level: V}, expect: 0.00240 m/s}
  a_rms_lim:
    title: {en: Permitted acceleration, nl: Toelaatbare versnelling}
    clause: 9.3, table 9.1
    unit: m/s2
    formula: 0.005 m/s2 * levels(level).R
    examples:
      - {given: {level: III}, expect: 0.0600 m/s2}
  f_1_lim:
    title: {en: Frequency below which walking causes resonance, nl: Frequentie waaronder lopen resonantie geeft}
    clause: 9.3, eq. 9.12
    unit: Hz
    formula: if multi_family or level in ["I", "II"] then max(4 * f_w, 8 Hz) else 4 * f_w
    examples:
      - {given: {level: II, use: residential}, expect: 8.0 Hz}
      - {given: {level: III, use: residential}, expect: 6.0 Hz}
      - {given: {level: III, use: residential, multi_family: true}, expect: 8.0 Hz}
  allows_resonance:
    title: {en: Whether the level is open to a resonant floor, nl: Of het niveau voor een resonerende vloer openstaat}
    clause: "9.3"
    formula: level in ["I", "II", "III", "IV"]
  f_1_min:
    title: {en: Lowest permitted frequency, nl: Laagste toelaatbare frequentie}
    clause: 9.3, table 9.1
    unit: Hz
    formula: if allows_resonance then 4.5 Hz else f_1_lim
    examples:
      - {given: {level: IV}, expect: 4.50 Hz}
      - {given: {level: V, use: office}, expect: 8.00 Hz}
  resonant:
    title: {en: Whether the acceleration must be checked, nl: Of de versnelling moet worden getoetst}
    clause: "9.3"
    formula: f_1 < f_1_lim
  level_met:
    title: {en: Whether the floor meets the level, nl: Of de vloer het niveau haalt}
    clause: "9.3"
    formula: f_1 >= f_1_min and w_1kN <= w_lim and v_rms <= v_rms_lim and (not resonant or a_rms <= a_rms_lim)
  performance_level:
    title: {en: Best performance level met, nl: Beste prestatieniveau dat is gehaald}
    clause: "9.3"
    formula: if any(level_met over level) then first(level over level where level_met) else "none"
    warnings:
      - when: dwelling and not given(multi_family) and 6 Hz <= f_1 < 8 Hz
        text:
          en: The floor is taken to lie in a single house. In a building with several dwellings it would be resonant below 8 Hz; give multi_family.
          nl: Aangenomen is dat de vloer in een eengezinswoning ligt. In een woongebouw zou hij onder 8 Hz resoneren; geef multi_family op.
    examples:
      - {given: {span: 3 m, f_1: 20 Hz, w_1kN: 0.2 mm, v_rms: 0.0004 m/s, a_rms: 0.5 m/s2}, expect: I}
      - {given: {span: 3 m, f_1: 20 Hz, w_1kN: 1.3 mm, v_rms: 0.0004 m/s, a_rms: 0.5 m/s2}, expect: VI}
      - {given: {span: 7 m, f_1: 5 Hz, w_1kN: 0.2 mm, v_rms: 0.0004 m/s, a_rms: 0.07 m/s2}, expect: IV}
      - {given: {span: 7 m, f_1: 5 Hz, w_1kN: 0.2 mm, v_rms: 0.0004 m/s, a_rms: 0.09 m/s2}, expect: none}
