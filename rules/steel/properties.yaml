# The properties of a section from its dimensions. A box is a block with round corners less a smaller one.
scope: steel_section
mechanics: true
functions:
  fillet_inertia:
    title: {en: Second moment of four fillets at a distance u, nl: Traagheidsmoment van vier afrondingen op een afstand u}
    clause: {en: Geometry, nl: Geometrie}
    symbol: I_r
    unit: cm4
    parameters: [R, u]
    formula: 4 * (0.00755 * R^4 + 0.2146 * R^2 * u^2)
  block_inertia:
    title: {en: Second moment of a block with round corners, nl: Traagheidsmoment van een blok met ronde hoeken}
    clause: {en: Geometry, nl: Geometrie}
    symbol: I
    unit: cm4
    parameters: [H, B, R]
    formula: B * H^3 / 12 - fillet_inertia(R, H / 2 - 0.2234 * R)
  block_modulus:
    title: {en: Plastic modulus of a block with round corners, nl: Plastisch weerstandsmoment van een blok met ronde hoeken}
    clause: {en: Geometry, nl: Geometrie}
    symbol: W_pl
    unit: cm3
    parameters: [H, B, R]
    formula: B * H^2 / 4 - 0.8584 * R^2 * (H / 2 - 0.2234 * R)
rules:
  h_w:
    title: {en: Depth between the flanges, nl: Hoogte tussen de flenzen}
    clause: {en: Geometry, nl: Geometrie}
    unit: mm
    formula: h - 2 * t_f
  b_i:
    title: {en: Inner width of a box, nl: Inwendige breedte van een koker}
    clause: {en: Geometry, nl: Geometrie}
    unit: mm
    formula: b - 2 * t_w
  r_i:
    title: {en: Radius of the inner corner of a box, nl: Inwendige hoekstraal van een koker}
    clause: {en: Section tables, nl: Profieltabellen}
    unit: mm
    formula: if finish == "hot" then t_w else r - t_w
  A:
    title: {en: Area, nl: Oppervlakte}
    clause: {en: Geometry, nl: Geometrie}
    unit: cm2
    formula: >-
      if shape == "I" then 2 * b * t_f + h_w * t_w + 0.8584 * r^2
      else if shape == "box" then b * h - b_i * h_w - 0.8584 * (r^2 - r_i^2) else pi * (h^2 - h_w^2) / 4
    valid:
      - require: >-
          if shape == "I" then h_w > 2 * r and b > t_w + 2 * r and b <= 1.2 * h and t_w <= 1.2 * t_f
          else if shape == "box" then min(h, b) >= max(2 * r, 4 * t_w) else h > 4 * t_w
        because:
          en: These dimensions do not make a usual section. Check them, and whether two are swapped
          nl: Deze afmetingen vormen geen gangbaar profiel. Controleer ze, en of er twee zijn verwisseld
    examples:
      - {given: {section: SHS100x100x5, finish: cold}, expect: 18.4 cm2}
      - {given: {section: SHS200x200x8, finish: cold}, expect: 59.2 cm2}
      - {given: {section: box, depth: 200 mm, width: 200 mm, wall_thickness: 12.5 mm, finish: cold}, expect: 87.0 cm2}
  I_y:
    title: {en: Second moment of area about y, nl: Traagheidsmoment om de y-as}
    clause: {en: Geometry, nl: Geometrie}
    unit: cm4
    formula: >-
      if shape == "I" then (b * h^3 - (b - t_w) * h_w^3) / 12 + fillet_inertia(r, h_w / 2 - 0.2234 * r)
      else if shape == "box" then block_inertia(h, b, r) - block_inertia(h_w, b_i, r_i) else pi * (h^4 - h_w^4) / 64
  I_z:
    title: {en: Second moment of area about z, nl: Traagheidsmoment om de z-as}
    clause: {en: Geometry, nl: Geometrie}
    unit: cm4
    formula: >-
      if shape == "I" then (2 * t_f * b^3 + h_w * t_w^3) / 12 + fillet_inertia(r, t_w / 2 + 0.2234 * r)
      else if shape == "box" then block_inertia(b, h, r) - block_inertia(b_i, h_w, r_i) else I_y
  W_el_y:
    title: {en: Elastic modulus about y, nl: Elastisch weerstandsmoment om de y-as}
    clause: {en: Geometry, nl: Geometrie}
    unit: cm3
    formula: 2 * I_y / h
  W_el_z:
    title: {en: Elastic modulus about z, nl: Elastisch weerstandsmoment om de z-as}
    clause: {en: Geometry, nl: Geometrie}
    unit: cm3
    formula: 2 * I_z / b
  W_pl_y:
    title: {en: Plastic modulus about y, nl: Plastisch weerstandsmoment om de y-as}
    clause: {en: Geometry, nl: Geometrie}
    unit: cm3
    formula: >-
      if shape == "I" then b * t_f * (h - t_f) + t_w * h_w^2 / 4 + 0.8584 * r^2 * (h_w / 2 - 0.2234 * r)
      else if shape == "box" then block_modulus(h, b, r) - block_modulus(h_w, b_i, r_i) else (h^3 - h_w^3) / 6
  W_pl_z:
    title: {en: Plastic modulus about z, nl: Plastisch weerstandsmoment om de z-as}
    clause: {en: Geometry, nl: Geometrie}
    unit: cm3
    formula: >-
      if shape == "I" then t_f * b^2 / 2 + h_w * t_w^2 / 4 + 0.8584 * r^2 * (t_w / 2 + 0.2234 * r)
      else if shape == "box" then block_modulus(b, h, r) - block_modulus(b_i, h_w, r_i) else W_pl_y
    examples:
      - {given: {section: CHS244.5x10}, expect: 550 cm3}
  D:
    title: {en: Largest circle in the junction of web and flange, nl: Grootste cirkel in de aansluiting van lijf en flens}
    clause: {en: Geometry, nl: Geometrie}
    unit: mm
    formula: ((r + t_w / 2)^2 + (r + t_f)^2 - r^2) / (2 * r + t_f)
  j:
    title: {en: Factor for that junction in torsion, nl: Factor voor die aansluiting bij wringing}
    clause: {en: Section tables, nl: Profieltabellen}
    source:
      en: The formula behind the continental section tables
      nl: De formule achter de continentale profieltabellen
    evidence: secondary
    formula: t_w / t_f * (0.145 + 0.1 * r / t_f)
  p_m:
    title: {en: Length of the midline of a box, nl: Lengte van de hartlijn van een koker}
    clause: {en: Geometry, nl: Geometrie}
    unit: mm
    formula: 2 * (b + h - 2 * t_w) - 0.8584 * (r + r_i)
  A_m:
    title: {en: Area within that midline, nl: Oppervlakte binnen die hartlijn}
    clause: {en: Geometry, nl: Geometrie}
    unit: cm2
    formula: (b - t_w) * (h - t_w) - 0.2146 * (r + r_i)^2
  I_t:
    title: {en: Torsion constant, nl: Torsietraagheidsmoment}
    clause: {en: Uniform torsion, nl: Zuivere wringing}
    unit: cm4
    formula: >-
      if shape == "I" then 2 / 3 * (b - 0.63 * t_f) * t_f^3 + h_w * t_w^3 / 3 + 2 * j * D^4
      else if shape == "box" then t_w^3 * p_m / 3 + 4 * A_m^2 * t_w / p_m else 2 * I_y
    examples:
      - {given: {section: IPE300}, expect: 20.1 cm4}
  I_w:
    title: {en: Warping constant, nl: Welvingstraagheidsmoment}
    clause: {en: Warping torsion, nl: Verhinderde welving}
    unit: cm6
    formula: if shape == "I" then t_f * b^3 * (h - t_f)^2 / 24 else 0
