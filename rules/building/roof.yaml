scope: building
needs:
  shape:
    title: {en: Shape of the surface, nl: Vorm van het vlak}
    clause: &geometry {en: Geometry of the roof, nl: Geometrie van het dak}
    type: word
    default: roof

inputs:
  roof:
    title: {en: Shape of the roof, nl: Dakvorm}
    also_called: [roof_shape, roof_type, dak, daktype]
    type: choice
    choices: [flat, monopitch, duopitch]
    aliases: {plat: flat, lessenaar: monopitch, lessenaarsdak: monopitch, zadel: duopitch, zadeldak: duopitch,
              gable: duopitch, lean-to: monopitch}
  pitch:
    title: {en: Pitch of the roof, nl: Dakhelling}
    help:
      en: Negative for a duopitch roof that falls towards its middle
      nl: Negatief bij een zadeldak dat naar het midden afloopt
    also_called: [roof_pitch, slope, helling, hellingshoek]
    symbol: alpha
    unit: deg
    range: -89 deg <= x <= 89 deg
    default: if shape == "flat" then 0 deg else required()
    valid:
      - require: shape != "flat" or abs(pitch) <= 5 deg
        because:
          en: A flat roof slopes by 5 degrees at most. Choose monopitch or duopitch
          nl: Een plat dak helt ten hoogste 5 graden. Kies monopitch of duopitch
      - require: shape != "monopitch" or pitch >= 0
        because:
          en: The pitch of a monopitch roof is not negative
          nl: De helling van een lessenaarsdak is niet negatief
    examples:
      - {given: {roof: flat}, expect: 0 deg}
      - {given: {roof: duopitch}, refused: pitch}
      - {given: {roof: flat, pitch: 20 deg}, refused: 5 degrees at most}
  other_pitch:
    title: {en: Pitch of the other slope, nl: Helling van het andere dakvlak}
    symbol: alpha_2
    unit: deg
    range: -89 deg <= x <= 89 deg
    default: pitch
  valley:
    title: {en: The slope ends in a valley, nl: Het dakvlak eindigt in een kiel}
    help:
      en: As between two spans of a roof. Then other_pitch is that of the slope across the valley
      nl: Zoals tussen twee beuken. Dan is other_pitch de helling van het dakvlak aan de overkant
    also_called: [kiel, zakgoot]
    type: flag
    default: shape == "duopitch" and pitch < 0
    valid:
      - require: not (valley and shape == "flat")
        because: {en: A flat roof has no valley, nl: Een plat dak heeft geen kiel}
      - require: valley or not (shape == "duopitch" and pitch < 0)
        because:
          en: A duopitch roof with a negative pitch has a valley
          nl: Een zadeldak met een negatieve helling heeft een kiel
  slope_width:
    title: {en: Width of the slope on plan, nl: Breedte van het dakvlak in horizontale projectie}
    help: {en: From the valley or the parapet to the ridge, nl: Van de kiel of de dakrand tot de nok}
    symbol: b_r
    unit: m
    range: 0.1 m <= x <= 500 m
    optional: true
  parapet_height:
    title: {en: Height of the parapet, nl: Hoogte van de dakrand}
    help: {en: Above the surface of the roof, nl: Boven het dakvlak}
    also_called: [parapet, dakrand, borstwering, dakopstand]
    symbol: h_p
    unit: m
    range: 0 m <= x <= 10 m
    default: 0 m

  step_height:
    title: {en: Height of a taller building above this roof, nl: Hoogte van een hoger gebouw boven dit dak}
    help:
      en: From this roof to the eaves of the building that it abuts
      nl: Van dit dak tot de dakvoet van het gebouw waar het tegenaan ligt
    also_called: [height_difference, hoogteverschil]
    symbol: h_s
    unit: m
    range: 0 m <= x <= 200 m
    default: 0 m
    valid:
      - require: given(step_height) or not (given(upper_width) or given(upper_pitch) or given(sliding_width))
        because:
          en: A taller building counts only with its step_height
          nl: Een hoger gebouw telt alleen mee met zijn step_height
    examples:
      - {given: {upper_width: 10 m}, refused: step_height}
  upper_width:
    title: {en: Width of the taller building, nl: Breedte van het hogere gebouw}
    help: &square {en: Square to the wall between the two, nl: Loodrecht op de gevel tussen beide}
    symbol: b_1
    unit: m
    range: 0.1 m <= x <= 500 m
    optional: true
  lower_width:
    title: {en: Width of the lower roof, nl: Breedte van het lage dak}
    help: *square
    symbol: b_2
    unit: m
    range: 0.1 m <= x <= 500 m
    optional: true
  upper_pitch:
    title: {en: Pitch of the upper roof, nl: Helling van het hoge dak}
    help:
      en: Of the slope that falls towards this roof; 0 at a gable
      nl: Van het dakvlak dat naar dit dak afloopt; 0 bij een kopgevel
    symbol: alpha_u
    unit: deg
    range: 0 deg <= x <= 89 deg
    default: 0 deg
    valid:
      - require: given(upper_pitch) or not given(sliding_width)
        because:
          en: The sliding_width counts only with an upper_pitch
          nl: De sliding_width telt alleen mee met een upper_pitch
    warnings:
      - when: not given(upper_pitch)
        text:
          en: The upper roof is taken as flat, so nothing slides off it. If it falls towards this roof, give upper_pitch
          nl: Het hoge dak is als plat aangenomen, zodat er niets afglijdt. Geef upper_pitch op als het naar dit dak afloopt
    examples:
      - {given: {sliding_width: 4 m}, refused: upper_pitch}
  sliding_width:
    title: {en: Width of the upper slope on plan, nl: Breedte van het hoge dakvlak in horizontale projectie}
    help: {en: From its eaves to its ridge, nl: Van de dakvoet tot de nok}
    symbol: b_s
    unit: m
    range: 0.1 m <= x <= 500 m
    optional: true

rules:
  slope:
    title: {en: Steepness of the slope, nl: Steilte van het dakvlak}
    clause: *geometry
    mechanics: true
    symbol: alpha_1
    unit: deg
    formula: abs(pitch)
  has_parapet:
    title: {en: The roof has a parapet, nl: Het dak heeft een opstaande rand}
    clause: *geometry
    mechanics: true
    formula: parapet_height > 0
  has_step:
    title: {en: The roof abuts a taller building, nl: Het dak ligt tegen een hoger gebouw}
    clause: *geometry
    mechanics: true
    formula: step_height > 0

words:
  flat: {en: flat roof, nl: plat dak}
  monopitch: {en: monopitch roof, nl: lessenaarsdak}
  duopitch: {en: duopitch roof, nl: zadeldak}
