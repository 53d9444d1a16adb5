# Each property is that of the strength class, unless the case gives it.
scope: material
inputs:
  strength_class:
    title: {en: Strength class, nl: Sterkteklasse}
    also_called: [kwaliteit, houtkwaliteit, houtklasse, grade, timber grade]
    clause: 3.2 to 3.4
    help:
      en: A class such as C24 or GL24h. With softwood, hardwood, glulam or LVL, give the properties yourself
      nl: Een klasse zoals C24 of GL24h. Geef bij softwood, hardwood, glulam of LVL zelf de eigenschappen op
    type: choice
    choices: [softwood, hardwood, glulam, LVL]
    choices_from: [solid_classes, glulam_classes]
    aliases: {naaldhout: softwood, loofhout: hardwood, gelamineerd: glulam}
  f_m_k:
    title: {en: Characteristic bending strength, nl: Karakteristieke buigsterkte}
    clause: 3.2 to 3.4
    unit: N/mm2
    range: 5 N/mm2 <= x <= 150 N/mm2
    default: >-
      if has(solid_classes, strength_class) then solid_classes(strength_class).f_m_k
      else if has(glulam_classes, strength_class) then glulam_classes(strength_class).f_m_k else required()
    examples:
      - {given: {strength_class: LVL}, refused: f_m_k}
  f_t_0_k:
    title: {en: Characteristic tensile strength along the grain, nl: Karakteristieke treksterkte evenwijdig aan de vezel}
    clause: 3.2 to 3.4
    unit: N/mm2
    range: 2 N/mm2 <= x <= 150 N/mm2
    default: >-
      if has(solid_classes, strength_class) then solid_classes(strength_class).f_t_0_k
      else if has(glulam_classes, strength_class) then glulam_classes(strength_class).f_t_0_k else required()
    examples:
      - {given: {strength_class: GL24h}, expect: 19.2 N/mm2}
      - {given: {strength_class: LVL}, refused: f_t_0_k}
  f_t_90_k:
    title: {en: Characteristic tensile strength across the grain, nl: Karakteristieke treksterkte loodrecht op de vezel}
    clause: 3.2 to 3.4
    unit: N/mm2
    range: 0.1 N/mm2 <= x <= 20 N/mm2
    default: >-
      if has(solid_classes, strength_class) then solid_classes(strength_class).f_t_90_k
      else if has(glulam_classes, strength_class) then glulam_classes(strength_class).f_t_90_k else required()
    examples:
      - {given: {strength_class: GL24h}, expect: 0.5 N/mm2}
      - {given: {strength_class: LVL}, refused: f_t_90_k}
  f_c_0_k:
    title: {en: Characteristic compressive strength along the grain, nl: Karakteristieke druksterkte evenwijdig aan de vezel}
    clause: 3.2 to 3.4
    unit: N/mm2
    range: 5 N/mm2 <= x <= 150 N/mm2
    default: >-
      if has(solid_classes, strength_class) then solid_classes(strength_class).f_c_0_k
      else if has(glulam_classes, strength_class) then glulam_classes(strength_class).f_c_0_k else required()
    examples:
      - {given: {strength_class: LVL}, refused: f_c_0_k}
  f_c_90_k:
    title: {en: Characteristic compressive strength across the grain, nl: Karakteristieke druksterkte loodrecht op de vezel}
    clause: 3.2 to 3.4
    unit: N/mm2
    range: 0.5 N/mm2 <= x <= 30 N/mm2
    default: >-
      if has(solid_classes, strength_class) then solid_classes(strength_class).f_c_90_k
      else if has(glulam_classes, strength_class) then glulam_classes(strength_class).f_c_90_k else required()
    examples:
      - {given: {strength_class: GL24h}, expect: 2.5 N/mm2}
      - {given: {strength_class: LVL}, refused: f_c_90_k}
  f_v_k:
    title: {en: Characteristic shear strength, nl: Karakteristieke schuifsterkte}
    clause: 3.2 to 3.4
    unit: N/mm2
    range: 0.5 N/mm2 <= x <= 15 N/mm2
    default: >-
      if has(solid_classes, strength_class) then solid_classes(strength_class).f_v_k
      else if has(glulam_classes, strength_class) then glulam_classes(strength_class).f_v_k else required()
    examples:
      - {given: {strength_class: LVL}, refused: f_v_k}
  E_0_mean:
    title: {en: Mean modulus along the grain, nl: Gemiddelde elasticiteitsmodulus evenwijdig aan de vezel}
    clause: 3.2 to 3.4
    unit: N/mm2
    range: 2000 N/mm2 <= x <= 40000 N/mm2
    default: >-
      if has(solid_classes, strength_class) then solid_classes(strength_class).E_0_mean
      else if has(glulam_classes, strength_class) then glulam_classes(strength_class).E_0_mean else required()
    examples:
      - {given: {strength_class: GL24h}, expect: 11500 N/mm2}
      - {given: {strength_class: LVL}, refused: E_0_mean}
  E_0_05:
    title: {en: Fifth-percentile modulus along the grain, nl: 5-percentielwaarde van de elasticiteitsmodulus}
    clause: 3.2 to 3.4
    unit: N/mm2
    range: 1000 N/mm2 <= x <= 40000 N/mm2
    default: >-
      if has(solid_classes, strength_class) then solid_classes(strength_class).E_0_05
      else if has(glulam_classes, strength_class) then glulam_classes(strength_class).E_0_05 else required()
    valid:
      - require: not given(E_0_mean) or E_0_05 <= E_0_mean
        because:
          en: The fifth-percentile modulus cannot exceed the mean. Give an E_0_05 that fits E_0_mean
          nl: De 5-percentielwaarde kan niet boven het gemiddelde liggen. Geef een E_0_05 die bij E_0_mean past
    examples:
      - {given: {strength_class: LVL}, refused: E_0_05}
      - {given: {strength_class: C24, E_0_mean: 7000 N/mm2}, refused: cannot exceed the mean}
  E_90_mean:
    title: {en: Mean modulus across the grain, nl: Gemiddelde elasticiteitsmodulus loodrecht op de vezel}
    clause: 3.2 to 3.4
    unit: N/mm2
    range: 50 N/mm2 <= x <= 5000 N/mm2
    default: >-
      if has(solid_classes, strength_class) then solid_classes(strength_class).E_90_mean
      else if has(glulam_classes, strength_class) then glulam_classes(strength_class).E_90_mean else required()
    examples:
      - {given: {strength_class: GL24h}, expect: 300 N/mm2}
      - {given: {strength_class: LVL}, refused: E_90_mean}
  G_mean:
    title: {en: Mean shear modulus, nl: Gemiddelde glijdingsmodulus}
    clause: 3.2 to 3.4
    unit: N/mm2
    range: 50 N/mm2 <= x <= 3000 N/mm2
    default: >-
      if has(solid_classes, strength_class) then solid_classes(strength_class).G_mean
      else if has(glulam_classes, strength_class) then glulam_classes(strength_class).G_mean else required()
    examples:
      - {given: {strength_class: GL24h}, expect: 650 N/mm2}
      - {given: {strength_class: LVL}, refused: G_mean}
  rho_k:
    title: {en: Characteristic density, nl: Karakteristieke volumieke massa}
    clause: 3.2 to 3.4
    unit: kg/m3
    range: 150 kg/m3 <= x <= 1400 kg/m3
    default: >-
      if has(solid_classes, strength_class) then solid_classes(strength_class).rho_k
      else if has(glulam_classes, strength_class) then glulam_classes(strength_class).rho_k else required()
    examples:
      - {given: {strength_class: GL24h}, expect: 385 kg/m3}
      - {given: {strength_class: LVL}, refused: rho_k}
  rho_mean:
    title: {en: Mean density, nl: Gemiddelde volumieke massa}
    clause: 3.2 to 3.4
    unit: kg/m3
    range: 150 kg/m3 <= x <= 1500 kg/m3
    default: >-
      if has(solid_classes, strength_class) then solid_classes(strength_class).rho_mean
      else if has(glulam_classes, strength_class) then glulam_classes(strength_class).rho_mean else required()
    examples:
      - {given: {strength_class: LVL}, refused: rho_mean}
  G_0_05:
    title: {en: Fifth-percentile shear modulus, nl: 5-percentielwaarde van de glijdingsmodulus}
    clause: 6.3.3(2)
    unit: N/mm2
    range: 30 N/mm2 <= x <= 3000 N/mm2
    default: >-
      if kind == "solid" then E_0_05 / 16
      else if has(glulam_classes, strength_class) then glulam_classes(strength_class).G_05 else required()
    examples:
      - {given: {strength_class: LVL}, refused: G_0_05}
  size_exponent:
    title: {en: Size effect exponent of LVL, nl: Exponent voor het volume-effect van LVL}
    clause: 3.4(3)
    help: {en: As declared by the maker, nl: Volgens opgave van de fabrikant}
    symbol: s_LVL
    range: 0 <= x <= 0.5
    optional: true
rules:
  product:
    title: {en: Product, nl: Product}
    clause: 3.2 to 3.4
    formula: >-
      if has(solid_classes, strength_class) then solid_classes(strength_class).wood
      else if has(glulam_classes, strength_class) then "glulam"
      else if strength_class == "softwood" then "softwood"
      else if strength_class == "hardwood" then "hardwood"
      else if strength_class == "glulam" then "glulam" else "LVL"
    examples:
      - {given: {strength_class: D40}, expect: hardwood}
      - {given: {strength_class: GL28c}, expect: glulam}
      - {given: {strength_class: softwood}, expect: softwood}
      - {given: {strength_class: hardwood}, expect: hardwood}
      - {given: {strength_class: glulam}, expect: glulam}
      - {given: {strength_class: LVL}, expect: LVL}
  kind:
    title: {en: Kind of material, nl: Soort materiaal}
    clause: 3.2 to 3.4
    unit: word
    by: product
    rows: {softwood: solid, hardwood: solid, glulam: glulam, LVL: LVL}
words:
  solid: {en: solid timber, nl: gezaagd hout}
  glulam: {en: glulam, nl: gelamineerd hout}
  LVL: {en: LVL, nl: LVL}
figures:
  cross_section:
    title: {en: Section, nl: Doorsnede}
    drawing:
      unit: mm
      small: true
      rectangles: [{width: section.width, height: section.depth, shade: 0.35, label: strength_class}]
      dimensions: [{to_x: section.width}, {x: section.width, to_y: section.depth}]
