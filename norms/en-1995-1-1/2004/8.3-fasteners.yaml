# Yield moment and embedment strength: 8.3.1 for nails, 8.5.1 and 8.6 for bolts and dowels, 8.7.1 for screws.
scope: connection
inputs:
  f_u:
    title: {en: Tensile strength of the fastener's steel, nl: Treksterkte van het staal van het verbindingsmiddel}
    clause: 8.3.1.1, 8.5.1.1
    help:
      en: "Nail wire: 600 N/mm2. Bolts 4.6 and 8.8: 400 and 800 N/mm2. Dowels of S235: 360 N/mm2"
      nl: "Nageldraad: 600 N/mm2. Bouten 4.6 en 8.8: 400 en 800 N/mm2. Stiften van S235: 360 N/mm2"
    unit: N/mm2
    range: 200 N/mm2 <= x <= 1500 N/mm2
  shank:
    title: {en: Shank of a nail, nl: Schacht van een nagel}
    clause: 8.3.1.1
    help: {en: Ring and helical nails are threaded, nl: Ring- en schroefnagels zijn threaded}
    type: choice
    choices: [round, square, grooved, threaded]
    aliases: {smooth: round, glad: round, rond: round, vierkant: square, gegroefd: grooved, ring: threaded, geprofileerd: threaded}
    default: round
  predrilled:
    title: {en: Predrilled, nl: Voorgeboord}
    clause: 8.3.1.1
    help: {en: For nails and screws, nl: Voor nagels en schroeven}
    type: flag
    default: false
  core_diameter:
    title: {en: Core diameter of a screw, nl: Kerndiameter van een schroef}
    clause: 8.7.1
    symbol: d_1
    unit: mm
    range: 1 mm <= x <= 50 mm
    optional: true
    valid:
      - require: core_diameter < diameter
        because: {en: The core is thinner than the thread, nl: De kern is dunner dan de draad}
  effective_diameter:
    title: {en: Effective diameter of a screw, nl: Effectieve diameter van een schroef}
    clause: 8.7.1
    help:
      en: Give the shank's diameter where a smooth shank as thick as the thread reaches 4 d into member 2
      nl: Geef de schachtdiameter op als een gladde schacht zo dik als de draad 4 d in deel 2 reikt
    symbol: d_ef_s
    unit: mm
    range: 1 mm <= x <= 50 mm
    default: min(1.1 * core_diameter, diameter)
    valid:
      - require: effective_diameter <= diameter
        because: {en: The effective diameter cannot exceed that of the thread, nl: De effectieve diameter kan niet groter zijn dan die van de draad}
  yield_moment:
    title: {en: Declared yield moment, nl: Gedeclareerd vloeimoment}
    clause: 8.3.1.1
    help:
      en: From the maker. Threaded nails need it; for other fasteners it takes the place of the formula
      nl: Van de fabrikant. Nodig bij geprofileerde nagels; bij andere verbindingsmiddelen vervangt het de formule
    symbol: M_y_k
    unit: N*mm
    range: 100 N*mm <= x <= 10000000 N*mm
    optional: true
tables:
  k_90_base:
    title: {en: Constant in k_90, nl: Constante in k_90}
    clause: 8.5.1.1, eq. 8.33
    symbol: k_90_0
    keys: {material: word}
    rows: {softwood: 1.35, glulam: 1.35, LVL: 1.30, hardwood: 0.90}
rules:
  d_ef:
    title: {en: Diameter for yield moment and embedment, nl: Diameter voor vloeimoment en stuiksterkte}
    clause: 8.7.1
    unit: mm
    formula: if fastener == "screw" then effective_diameter else diameter
  smooth_nail:
    title: {en: Whether the fastener is a smooth nail, nl: Of het verbindingsmiddel een gladde nagel is}
    clause: 8.3.1.1
    mechanics: true
    formula: fastener == "nail" and shank != "threaded"
  as_nail:
    title: {en: Whether the rules for nails apply, nl: Of de regels voor nagels gelden}
    clause: 8.3.1, 8.7.1
    mechanics: true
    formula: fastener == "nail" or fastener == "screw" and d_ef <= 6 mm
    warnings:
      - when: fastener == "screw" and d_ef <= 6 mm < diameter
        text:
          en: Sources differ on whether this screw follows the rules for nails or for bolts. The less favourable counts throughout.
          nl: De bronnen verschillen over de vraag of deze schroef de regels voor nagels of voor bouten volgt. Steeds telt de ongunstigste.
  as_bolt:
    title: {en: Whether the rules for bolts or dowels apply, nl: Of de regels voor bouten of stiften gelden}
    clause: 8.5.1, 8.6, 8.7.1
    mechanics: true
    formula: not has_point or fastener == "screw" and diameter > 6 mm
  M_y_Rk:
    title: {en: Yield moment, nl: Vloeimoment}
    clause: 8.3.1.1, 8.5.1.1, eq. 8.14 and 8.30
    unit: N*mm
    formula: >-
      if given(yield_moment) or fastener == "nail" and shank == "threaded" then yield_moment
      else if fastener == "nail" and shank != "round" then 0.45 * (f_u in N/mm2) * (d_ef in mm)^2.6 * 1 N*mm
      else 0.3 * (f_u in N/mm2) * (d_ef in mm)^2.6 * 1 N*mm
    valid:
      - require: given(yield_moment) or not smooth_nail or f_u >= 600 N/mm2
        clause: 8.3.1.1
        because:
          en: The yield moment of a nail is known for wire of at least 600 N/mm2. Give the declared yield_moment
          nl: Het vloeimoment van een nagel is bekend voor draad van ten minste 600 N/mm2. Geef het gedeclareerde yield_moment op
    examples:
      - {given: {fastener: dowel, diameter: 12 mm, f_u: 600 N/mm2}, expect: 115118 N*mm, source: "NTNU course TKT4211, example C1"}
      - {given: {fastener: nail, shank: square, diameter: 4 mm, f_u: 600 N/mm2}, expect: 9925 N*mm}
      - {given: {fastener: nail, shank: threaded, yield_moment: 6500 N*mm}, expect: 6500 N*mm}
      - {given: {fastener: nail, shank: threaded}, refused: yield_moment}
      - {given: {fastener: nail, diameter: 4 mm, f_u: 400 N/mm2}, refused: at least 600}
  f_h_nail:
    title: {en: Embedment strength by the rules for nails, nl: Stuiksterkte volgens de regels voor nagels}
    clause: 8.3.1.1, 8.3.1.3, eq. 8.15, 8.16, 8.20 and 8.22
    symbol: f_h_k_n
    unit: N/mm2
    formula: >-
      if made_of == "plywood" then 0.11 * (rho_k in kg/m3) * (d_ef in mm)^-0.3 * 1 N/mm2
      else if not has_grain then 65 * (d_ef in mm)^-0.7 * (t in mm)^0.1 * 1 N/mm2
      else if predrilled then 0.082 * (1 - 0.01 * (d_ef in mm)) * (rho_k in kg/m3) * 1 N/mm2
      else 0.082 * (rho_k in kg/m3) * (d_ef in mm)^-0.3 * 1 N/mm2
    examples:
      - {given: {made_of: plywood, rho_k: 400 kg/m3, d_ef: 3 mm}, expect: 31.65 N/mm2}
      - {given: {made_of: OSB, t: 18 mm, d_ef: 3 mm}, expect: 40.22 N/mm2}
      - {given: {made_of: softwood, rho_k: 350 kg/m3, d_ef: 4 mm, predrilled: true}, expect: 27.55 N/mm2}
      - {given: {made_of: softwood, rho_k: 350 kg/m3, d_ef: 4 mm}, expect: 18.93 N/mm2}
  f_h_0_k:
    title: {en: Embedment strength along the grain, nl: Stuiksterkte evenwijdig aan de vezel}
    clause: 8.5.1.1, eq. 8.32
    unit: N/mm2
    formula: 0.082 * (1 - 0.01 * (d_ef in mm)) * (rho_k in kg/m3) * 1 N/mm2
  k_90:
    title: {en: Embedment along the grain over that across it, nl: Stuiksterkte evenwijdig gedeeld door die loodrecht op de vezel}
    clause: 8.5.1.1, eq. 8.33
    formula: k_90_base(made_of) + 0.015 * (d_ef in mm)
    examples:
      - {given: {made_of: softwood, d_ef: 12 mm}, expect: 1.53}
      - {given: {made_of: glulam, d_ef: 16 mm}, expect: 1.59}
      - {given: {made_of: LVL, d_ef: 12 mm}, expect: 1.48}
      - {given: {made_of: hardwood, d_ef: 12 mm}, expect: 1.08}
  f_h_bolt:
    title: {en: Embedment strength by the rules for bolts, nl: Stuiksterkte volgens de regels voor bouten}
    clause: 8.5.1.1, 8.5.1.2, eq. 8.31
    symbol: f_h_k_b
    unit: N/mm2
    formula: >-
      if made_of == "plywood" then 0.11 * (1 - 0.01 * (d_ef in mm)) * (rho_k in kg/m3) * 1 N/mm2
      else if not has_grain then 50 * (d_ef in mm)^-0.6 * (t in mm)^0.2 * 1 N/mm2
      else if alpha == 0 then f_h_0_k else f_h_0_k / (k_90 * sin(alpha)^2 + cos(alpha)^2)
    examples:
      - {given: {made_of: plywood, rho_k: 400 kg/m3, d_ef: 12 mm}, expect: 38.72 N/mm2}
      - {given: {made_of: OSB, t: 18 mm, d_ef: 12 mm}, expect: 20.07 N/mm2}
      - {given: {made_of: softwood, rho_k: 380 kg/m3, d_ef: 12 mm, alpha: 39 deg}, expect: 22.6 N/mm2, tolerance: 0.5 %, source: "NTNU course TKT4211, example C3"}
  f_h_k:
    title: {en: Embedment strength, nl: Stuiksterkte}
    clause: 8.3.1.1, 8.5.1.1, 8.7.1
    unit: N/mm2
    formula: >-
      if not as_nail or d_ef > 8 mm then f_h_bolt
      else if as_bolt then min(f_h_nail, f_h_bolt) else f_h_nail
    examples:
      - {given: {fastener: screw, diameter: 8 mm, core_diameter: 5.3 mm, made_of: softwood, rho_k: 350 kg/m3, alpha: 90 deg, predrilled: true}, expect: 18.80 N/mm2}
  f_h_1_k:
    title: {en: Embedment strength of member 1, nl: Stuiksterkte van deel 1}
    clause: 8.2.2(1)
    unit: N/mm2
    formula: f_h_k[part = "member 1"]
  f_h_2_k:
    title: {en: Embedment strength of member 2, nl: Stuiksterkte van deel 2}
    clause: 8.2.2(1)
    unit: N/mm2
    formula: f_h_k[part = "member 2"]
words:
  round: {en: smooth and round, nl: glad en rond}
  square: {en: square, nl: vierkant}
  grooved: {en: grooved, nl: gegroefd}
  threaded: {en: threaded, nl: geprofileerd}
