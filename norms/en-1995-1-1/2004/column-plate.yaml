# Compression across the grain of the plate or beam against which a column bears.
scope: column
uses: [section]
inputs:
  plate_class:
    title: {en: Strength class of the plate, nl: Sterkteklasse van de regel}
    also_called: [onderregel, muurplaat]
    clause: 6.1.5
    help:
      en: The weaker timber under the foot or on the head, or none for steel, concrete or masonry
      nl: Het zwakste hout onder de voet of op de kop, of none bij staal, beton of metselwerk
    type: choice
    choices: [none]
    choices_from: [material.solid_classes, material.glulam_classes]
    aliases: {geen: none}
    optional: true
  plate_width:
    title: {en: Width of the plate, nl: Breedte van de regel}
    clause: 6.1.5(1)
    symbol: b_p
    unit: mm
    range: 10 mm <= x <= 4000 mm
    default: max(width, depth)
  plate_overhang:
    title: {en: Length of the plate past the column at its nearer end, nl: Lengte van de regel voorbij de kolom aan het korte einde}
    clause: 6.1.5(1)
    symbol: a_p
    unit: mm
    range: 0 mm <= x <= 60 m
    default: 0 mm
variants:
  of_plate:
    symbol: p
    title: {en: Of the plate, nl: Van de regel}
    with: {material.f_c_90_k: f_c_90_k_plate, material.product: plate_product}
rules:
  plate_product:
    title: {en: Product of the plate, nl: Product van de regel}
    clause: 3.2, 3.3
    formula: if has(material.solid_classes, plate_class) then material.solid_classes(plate_class).wood else "glulam"
    examples:
      - {given: {plate_class: GL24h}, expect: glulam}
  f_c_90_k_plate:
    title: {en: Characteristic strength of the plate across the grain, nl: Karakteristieke druksterkte van de regel loodrecht op de vezel}
    clause: 3.2, 3.3
    symbol: f_c_90_k_p
    unit: N/mm2
    formula: >-
      if has(material.solid_classes, plate_class) then material.solid_classes(plate_class).f_c_90_k
      else material.glulam_classes(plate_class).f_c_90_k
    examples:
      - {given: {plate_class: GL24h}, expect: 2.5 N/mm2}
  l_spread_plate:
    title: {en: Spread to both sides together, nl: Spreiding naar beide zijden samen}
    clause: 6.1.5(1)
    symbol: l_spread
    unit: mm
    formula: min(30 mm, width, depth) + min(30 mm, width, depth, plate_overhang)
  A_plate:
    title: {en: Effective area of contact, nl: Effectief contactvlak}
    clause: 6.1.5(1)
    symbol: A_ef
    unit: cm2
    # The plate may run along either side of the column.
    formula: min(min(width, plate_width) * (depth + l_spread_plate), min(depth, plate_width) * (width + l_spread_plate))
    examples:
      - {given: {width: 50 mm, depth: 100 mm, plate_overhang: 1 m}, expect: 80.0 cm2}
      - {given: {width: 100 mm, depth: 100 mm, plate_width: 70 mm}, expect: 91.0 cm2}
  k_c_90_plate:
    title: {en: Bearing factor on a continuous support, nl: Factor voor druk loodrecht op de vezel bij een doorgaande ondersteuning}
    clause: 6.1.5(2), 6.1.5(3)
    symbol: k_c_90
    by: plate_product
    rows: {softwood: 1.25, glulam: 1.5, hardwood: 1}
    assumption:
      en: The next load or support on the plate is at least twice its thickness away, and the column bears evenly on it.
      nl: De volgende last of oplegging op de regel ligt ten minste tweemaal de dikte verder, en de kolom draagt er gelijkmatig op.
    examples:
      - {given: {plate_class: GL24h}, expect: 1.50}
      - {given: {plate_class: D30}, expect: 1.00}
checks:
  crushing:
    title: {en: Crushing of the plate, nl: Druk loodrecht op de vezel in de regel}
    clause: 6.1.5, eq. 6.3
    concern: strength
    require: N_c_Ed / A_plate <= k_c_90_plate * timber.f_c_90_d[of_plate]
    not_applicable:
      - when: not given(plate_class)
        because: {en: No plate_class was given, nl: Er is geen plate_class opgegeven}
      - when: plate_class == "none"
        because: {en: The column does not bear on timber, nl: De kolom draagt niet op hout}
