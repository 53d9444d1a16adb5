# A steel section by its name or by its dimensions. A pack adds sections with change_rows.
scope: steel_section
tables:
  I_sections:
    title: {en: Rolled I and H sections, nl: Gewalste I- en H-profielen}
    clause: {en: Section tables, nl: Profieltabellen}
    source: {en: Four public section tables that agree, nl: Vier openbare profieltabellen die overeenstemmen}
    evidence: secondary
    keys: {name: word}
    fields: {h: mm, b: mm, t_w: mm, t_f: mm, r: mm}
    file: i-sections.csv
  hot_boxes:
    title: {en: Hot-finished square and rectangular hollow sections, nl: Warmgevormde kokers}
    clause: {en: Section tables, nl: Profieltabellen}
    source:
      en: The sizes that at least two public section tables list
      nl: De maten die in minstens twee openbare profieltabellen staan
    evidence: secondary
    keys: {name: word}
    fields: {h: mm, b: mm, t: mm}
    file: hollow-hot.csv
  cold_boxes:
    title: {en: Cold-formed square and rectangular hollow sections, nl: Koudgevormde kokers}
    clause: {en: Section tables, nl: Profieltabellen}
    source:
      en: The sizes that at least two public section tables list
      nl: De maten die in minstens twee openbare profieltabellen staan
    evidence: secondary
    keys: {name: word}
    fields: {h: mm, b: mm, t: mm}
    file: hollow-cold.csv
  tubes:
    title: {en: Circular hollow sections, nl: Ronde buizen}
    clause: {en: Section tables, nl: Profieltabellen}
    source:
      en: Common sizes as recalled, not compared with a supplier's list. The name gives the dimensions
      nl: Gangbare maten uit het geheugen, niet vergeleken met de lijst van een leverancier. De naam geeft de afmetingen
    evidence: unconfirmed
    keys: {name: word}
    fields: {d: mm, t: mm}
    file: tubes.csv
inputs:
  section:
    title: {en: Section, nl: Profiel}
    help:
      en: A name such as IPE200, HEA200 or SHS100x100x5. Or I, box or tube, with its dimensions
      nl: Een naam zoals IPE200, HEA200 of SHS100x100x5. Of I, koker of buis, met de afmetingen
    type: choice
    also_called: [profile, doorsnede]
    choices: [I, box, tube]
    choices_from: [I_sections, hot_boxes, cold_boxes, tubes]
    aliases: {
      HE100A: HEA100, HE120A: HEA120, HE140A: HEA140, HE160A: HEA160, HE180A: HEA180, HE200A: HEA200,
      HE220A: HEA220, HE240A: HEA240, HE260A: HEA260, HE280A: HEA280, HE300A: HEA300, HE320A: HEA320,
      HE340A: HEA340, HE360A: HEA360, HE400A: HEA400, HE450A: HEA450, HE500A: HEA500, HE550A: HEA550,
      HE600A: HEA600, HE650A: HEA650, HE700A: HEA700, HE800A: HEA800, HE900A: HEA900, HE1000A: HEA1000,
      HE100B: HEB100, HE120B: HEB120, HE140B: HEB140, HE160B: HEB160, HE180B: HEB180, HE200B: HEB200,
      HE220B: HEB220, HE240B: HEB240, HE260B: HEB260, HE280B: HEB280, HE300B: HEB300, HE320B: HEB320,
      HE340B: HEB340, HE360B: HEB360, HE400B: HEB400, HE450B: HEB450, HE500B: HEB500, HE550B: HEB550,
      HE600B: HEB600, HE650B: HEB650, HE700B: HEB700, HE800B: HEB800, HE900B: HEB900, HE1000B: HEB1000,
      HE100M: HEM100, HE120M: HEM120, HE140M: HEM140, HE160M: HEM160, HE180M: HEM180, HE200M: HEM200,
      HE220M: HEM220, HE240M: HEM240, HE260M: HEM260, HE280M: HEM280, HE300M: HEM300, HE320M: HEM320,
      HE340M: HEM340, HE360M: HEM360, HE400M: HEM400, HE450M: HEM450, HE500M: HEM500, HE550M: HEM550,
      HE600M: HEM600, HE650M: HEM650, HE700M: HEM700, HE800M: HEM800, HE900M: HEM900, HE1000M: HEM1000,
      koker: box, buis: tube}
  finish:
    title: {en: Finish of a hollow section, nl: Vervaardiging van een buisprofiel}
    help:
      en: Hot-finished or cold-formed. It sets the corners and the buckling curve
      nl: Warm- of koudgevormd. Dat bepaalt de hoeken en de knikkromme
    type: choice
    choices: [hot, cold]
    aliases: {hot-finished: hot, cold-formed: cold, warm: hot, koud: cold}
    optional: true
  depth:
    title: {en: Depth, nl: Hoogte}
    symbol: h
    unit: mm
    range: 20 mm <= x <= 1200 mm
    optional: true
  width:
    title: {en: Width, nl: Breedte}
    symbol: b
    unit: mm
    range: 20 mm <= x <= 600 mm
    optional: true
  web_thickness:
    title: {en: Thickness of the web, nl: Lijfdikte}
    symbol: t_w
    unit: mm
    range: 3 mm <= x <= 80 mm
    optional: true
  flange_thickness:
    title: {en: Thickness of the flanges, nl: Flensdikte}
    symbol: t_f
    unit: mm
    range: 3 mm <= x <= 80 mm
    optional: true
  root_radius:
    title: {en: Root radius, nl: Afrondingsstraal}
    symbol: r
    unit: mm
    help:
      en: 0 mm stands for a welded section, which is not covered
      nl: 0 mm staat voor een gelast profiel, dat niet is gedekt
    range: 0 mm <= x <= 50 mm
    optional: true
  diameter:
    title: {en: Outer diameter, nl: Uitwendige diameter}
    symbol: d
    unit: mm
    range: 20 mm <= x <= 1200 mm
    optional: true
  wall_thickness:
    title: {en: Wall thickness, nl: Wanddikte}
    symbol: t
    unit: mm
    range: 2 mm <= x <= 40 mm
    optional: true
rules:
  shape:
    title: {en: Shape of the section, nl: Vorm van het profiel}
    clause: {en: Section tables, nl: Profieltabellen}
    mechanics: true
    formula: >-
      if section == "I" or has(I_sections, section) then "I"
      else if section == "tube" or has(tubes, section) then "tube" else "box"
    valid:
      - require: >-
          (section in ["I", "box"] or not (given(depth) or given(width)))
          and (section == "I" or not (given(web_thickness) or given(flange_thickness) or given(root_radius)))
          and (section in ["box", "tube"] or not given(wall_thickness)) and (section == "tube" or not given(diameter))
        because:
          en: A dimension is given that this section does not take. A named section takes none
          nl: Er is een afmeting opgegeven die niet bij dit profiel hoort. Bij een profielnaam hoort er geen
  is_made:
    title: {en: Whether the size is listed with its finish, nl: Of de maat met deze vervaardiging in de lijst staat}
    clause: {en: Section tables, nl: Profieltabellen}
    mechanics: true
    formula: shape != "box" or section == "box" or (if finish == "hot" then has(hot_boxes, section) else has(cold_boxes, section))
    examples:
      - {given: {section: RHS70x50x3, finish: cold}, expect: true}
      - {given: {section: RHS70x50x3, finish: hot}, expect: false}
  h:
    title: {en: Depth, nl: Hoogte}
    clause: {en: Section tables, nl: Profieltabellen}
    unit: mm
    formula: >-
      if section in ["I", "box"] then depth else if section == "tube" then diameter
      else if shape == "I" then I_sections(section).h else if shape == "tube" then tubes(section).d
      else if has(hot_boxes, section) then hot_boxes(section).h else cold_boxes(section).h
    examples:
      - {given: {section: RHS70x50x3}, expect: 70.0 mm}
  b:
    title: {en: Width, nl: Breedte}
    clause: {en: Section tables, nl: Profieltabellen}
    unit: mm
    formula: >-
      if section in ["I", "box"] then width else if shape == "tube" then h
      else if shape == "I" then I_sections(section).b
      else if has(hot_boxes, section) then hot_boxes(section).b else cold_boxes(section).b
    examples:
      - {given: {section: RHS70x50x3}, expect: 50.0 mm}
  t_w:
    title: {en: Thickness of the web or wall, nl: Lijf- of wanddikte}
    clause: {en: Section tables, nl: Profieltabellen}
    unit: mm
    formula: >-
      if section == "I" then web_thickness else if section in ["box", "tube"] then wall_thickness
      else if shape == "I" then I_sections(section).t_w else if shape == "tube" then tubes(section).t
      else if has(hot_boxes, section) then hot_boxes(section).t else cold_boxes(section).t
    examples:
      - {given: {section: RHS70x50x3}, expect: 3.0 mm}
  t_f:
    title: {en: Thickness of the flanges, nl: Flensdikte}
    clause: {en: Section tables, nl: Profieltabellen}
    unit: mm
    formula: if section == "I" then flange_thickness else if shape == "I" then I_sections(section).t_f else t_w
  r:
    title: {en: Radius of the root or the outer corner, nl: Afrondingsstraal}
    clause: {en: Section tables, nl: Profieltabellen}
    unit: mm
    formula: >-
      if section == "I" then root_radius else if shape == "I" then I_sections(section).r
      else if finish == "hot" then 1.5 * t_w
      else if t_w <= 6 mm then 2 * t_w else if t_w <= 10 mm then 2.5 * t_w else 3 * t_w
figures:
  outline:
    title: {en: Section, nl: Doorsnede}
    when: shape != "tube"
    drawing:
      unit: mm
      small: true
      rectangles:
        - {width: b, height: t_f, shade: 0.7}
        - {y: h - t_f, width: b, height: t_f, shade: 0.7}
        - {when: shape == "I", x: (b - t_w) / 2, y: t_f, width: t_w, height: h_w, shade: 0.7}
        - {when: shape == "box", y: t_f, width: t_w, height: h_w, shade: 0.7}
        - {when: shape == "box", x: b - t_w, y: t_f, width: t_w, height: h_w, shade: 0.7}
      dimensions: [{to_x: b}, {x: b, to_y: h}]
words:
  box: {en: box, nl: koker}
  tube: {en: tube, nl: buis}
  hot: {en: hot-finished, nl: warmgevormd}
  cold: {en: cold-formed, nl: koudgevormd}
