# A solid rectangle. Bending about y stresses the depth; bending about z stresses the width.
scope: section
inputs:
  width:
    title: {en: Width, nl: Breedte}
    also_called: [balkbreedte, breadth]
    symbol: b
    combined: {as: [section, size, b x h, doorsnede, afmeting, afmetingen, maat, houtmaat, balkmaat], with: [depth]}
    unit: mm
    range: 10 mm <= x <= 2000 mm
  depth:
    title: {en: Depth, nl: Hoogte}
    also_called: [balkhoogte, height]
    symbol: h
    unit: mm
    range: 10 mm <= x <= 4000 mm
rules:
  A:
    title: {en: Area, nl: Oppervlakte}
    clause: {en: Rectangular section, nl: Rechthoekige doorsnede}
    unit: cm2
    formula: width * depth
    examples:
      - {given: {width: 71 mm, depth: 221 mm}, expect: 156.9 cm2}
  I_y:
    title: {en: Second moment of area about y, nl: Traagheidsmoment om de y-as}
    clause: {en: Rectangular section, nl: Rechthoekige doorsnede}
    unit: cm4
    formula: width * depth^3 / 12
    examples:
      - {given: {width: 71 mm, depth: 221 mm}, expect: 6386 cm4}
  I_z:
    title: {en: Second moment of area about z, nl: Traagheidsmoment om de z-as}
    clause: {en: Rectangular section, nl: Rechthoekige doorsnede}
    unit: cm4
    formula: depth * width^3 / 12
    examples:
      - {given: {width: 71 mm, depth: 221 mm}, expect: 659 cm4}
  W_y:
    title: {en: Section modulus about y, nl: Weerstandsmoment om de y-as}
    clause: {en: Rectangular section, nl: Rechthoekige doorsnede}
    unit: cm3
    formula: width * depth^2 / 6
    examples:
      - {given: {width: 71 mm, depth: 221 mm}, expect: 578.0 cm3}
  W_z:
    title: {en: Section modulus about z, nl: Weerstandsmoment om de z-as}
    clause: {en: Rectangular section, nl: Rechthoekige doorsnede}
    unit: cm3
    formula: depth * width^2 / 6
    examples:
      - {given: {width: 71 mm, depth: 221 mm}, expect: 185.7 cm3}
  i_y:
    title: {en: Radius of gyration about y, nl: Traagheidsstraal om de y-as}
    clause: {en: Radius of gyration, nl: Traagheidsstraal}
    unit: mm
    formula: sqrt(I_y / A)
    examples:
      - {given: {width: 71 mm, depth: 221 mm}, expect: 63.8 mm}
  i_z:
    title: {en: Radius of gyration about z, nl: Traagheidsstraal om de z-as}
    clause: {en: Radius of gyration, nl: Traagheidsstraal}
    unit: mm
    formula: sqrt(I_z / A)
    examples:
      - {given: {width: 71 mm, depth: 221 mm}, expect: 20.5 mm}
  aspect:
    title: {en: Shorter side over longer side, nl: Korte zijde gedeeld door lange zijde}
    clause: {en: Rectangular section, nl: Rechthoekige doorsnede}
    symbol: r
    formula: min(width, depth) / max(width, depth)
  I_tor:
    title: {en: Torsion constant, nl: Torsietraagheidsmoment}
    clause: {en: Saint-Venant torsion of a rectangle, nl: Wringing van een rechthoek volgens De Saint-Venant}
    unit: cm4
    formula: max(width, depth) * min(width, depth)^3 / 3 * (1 - 0.63 * aspect + 0.052 * aspect^5)
    examples:
      - {given: {width: 71 mm, depth: 221 mm}, expect: 2103.4 cm4}
      - {given: {width: 100 mm, depth: 100 mm}, expect: 1406 cm4, tolerance: 0.1 %, source: "The exact series, 0.1406 a^4"}
