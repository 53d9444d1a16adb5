# What the members of a connection are made of.
scope: connection
uses: [material]
inputs:
  strength_class_1:
    title: {en: Material of member 1, nl: Materiaal van deel 1}
    clause: 3.2 to 3.5
    help:
      en: A class such as C24, a panel, or steel. With softwood, hardwood, glulam, LVL or plywood, give rho_k_1
      nl: Een klasse zoals C24, een plaatmateriaal of steel. Geef bij softwood, hardwood, glulam, LVL of plywood rho_k_1 op
    type: choice
    choices: [softwood, hardwood, glulam, LVL, plywood, OSB, particleboard, steel]
    choices_from: [solid_classes, glulam_classes]
    aliases: {naaldhout: softwood, loofhout: hardwood, multiplex: plywood, triplex: plywood, spaanplaat: particleboard, staal: steel}
  strength_class_2:
    title: {en: Material of member 2, nl: Materiaal van deel 2}
    clause: 3.2 to 3.5
    help:
      en: A class such as C24, a panel, or steel. With softwood, hardwood, glulam, LVL or plywood, give rho_k_2
      nl: Een klasse zoals C24, een plaatmateriaal of steel. Geef bij softwood, hardwood, glulam, LVL of plywood rho_k_2 op
    type: choice
    choices: [softwood, hardwood, glulam, LVL, plywood, OSB, particleboard, steel]
    choices_from: [solid_classes, glulam_classes]
    aliases: {naaldhout: softwood, loofhout: hardwood, multiplex: plywood, triplex: plywood, spaanplaat: particleboard, staal: steel}
  rho_k_1:
    title: {en: Characteristic density of member 1, nl: Karakteristieke volumieke massa van deel 1}
    clause: 3.2 to 3.5
    unit: kg/m3
    range: 150 kg/m3 <= x <= 1400 kg/m3
    default: >-
      if has(solid_classes, strength_class_1) then solid_classes(strength_class_1).rho_k
      else if has(glulam_classes, strength_class_1) then glulam_classes(strength_class_1).rho_k else required()
    examples:
      - {given: {strength_class_1: C24}, expect: 350 kg/m3}
      - {given: {strength_class_1: GL24h}, expect: 385 kg/m3}
      - {given: {strength_class_1: LVL}, refused: rho_k_1}
  rho_k_2:
    title: {en: Characteristic density of member 2, nl: Karakteristieke volumieke massa van deel 2}
    clause: 3.2 to 3.5
    unit: kg/m3
    range: 150 kg/m3 <= x <= 1400 kg/m3
    default: >-
      if has(solid_classes, strength_class_2) then solid_classes(strength_class_2).rho_k
      else if has(glulam_classes, strength_class_2) then glulam_classes(strength_class_2).rho_k else required()
    examples:
      - {given: {strength_class_2: C24}, expect: 350 kg/m3}
      - {given: {strength_class_2: GL24h}, expect: 385 kg/m3}
      - {given: {strength_class_2: LVL}, refused: rho_k_2}
  f_c_90_k:
    title: {en: Compressive strength across the grain under a washer, nl: Druksterkte loodrecht op de vezel onder een sluitring}
    clause: 3.2 to 3.4
    unit: N/mm2
    range: 0.5 N/mm2 <= x <= 30 N/mm2
    default: >-
      min((if has(solid_classes, grade) then solid_classes(grade).f_c_90_k
      else if has(glulam_classes, grade) then glulam_classes(grade).f_c_90_k else required()) over part where under_washer)
    examples:
      - {given: {shear_planes: 1, strength_class_1: C18, strength_class_2: GL24h}, expect: 2.2 N/mm2}
      - {given: {shear_planes: 1, strength_class_1: LVL, strength_class_2: steel}, refused: f_c_90_k}
  f_t_0_k:
    title: {en: Characteristic tensile strength along the grain, nl: Karakteristieke treksterkte evenwijdig aan de vezel}
    clause: 3.2 to 3.4
    unit: N/mm2
    range: 2 N/mm2 <= x <= 150 N/mm2
    default: >-
      min((if has(solid_classes, grade) then solid_classes(grade).f_t_0_k
      else if has(glulam_classes, grade) then glulam_classes(grade).f_t_0_k else required()) over part where has_grain)
    examples:
      - {given: {strength_class_1: C18, strength_class_2: GL24h}, expect: 10 N/mm2}
      - {given: {strength_class_1: LVL, strength_class_2: steel}, refused: f_t_0_k}
  f_v_k:
    title: {en: Characteristic shear strength, nl: Karakteristieke schuifsterkte}
    clause: 3.2 to 3.4
    unit: N/mm2
    range: 0.5 N/mm2 <= x <= 15 N/mm2
    default: >-
      min((if has(solid_classes, grade) then solid_classes(grade).f_v_k
      else if has(glulam_classes, grade) then glulam_classes(grade).f_v_k else required()) over part where has_grain)
    examples:
      - {given: {strength_class_1: C18, strength_class_2: GL24h}, expect: 3.4 N/mm2}
      - {given: {strength_class_1: LVL, strength_class_2: steel}, refused: f_v_k}
tables:
  k_mod_OSB:
    title: {en: Modification factor of OSB/3 and OSB/4, nl: Modificatiefactor van OSB/3 en OSB/4}
    clause: 3.1.3, table 3.1
    assumption: {en: The OSB is of type 3 or 4., nl: Het OSB is van type 3 of 4.}
    keys: {service_class: word, duration: word}
    columns: [permanent, long, medium, short, instantaneous]
    rows:
      1: [0.4, 0.5, 0.7, 0.9, 1.1]
      2: [0.3, 0.4, 0.55, 0.7, 0.9]
  k_mod_particleboard:
    title: {en: Modification factor of particleboard P5, nl: Modificatiefactor van spaanplaat P5}
    clause: 3.1.3, table 3.1
    evidence: unconfirmed
    assumption: {en: The particleboard is of type P5 or better., nl: De spaanplaat is van type P5 of beter.}
    keys: {service_class: word, duration: word}
    columns: [permanent, long, medium, short, instantaneous]
    rows:
      1: [0.3, 0.45, 0.65, 0.85, 1.1]
      2: [0.2, 0.3, 0.45, 0.6, 0.8]
rules:
  grade:
    title: {en: Material as given, nl: Materiaal zoals opgegeven}
    clause: 3.2 to 3.5
    mechanics: true
    formula: if part == "member 1" then strength_class_1 else strength_class_2
  made_of:
    title: {en: Kind of material, nl: Soort materiaal}
    clause: 3.2 to 3.5
    mechanics: true
    formula: if has(solid_classes, grade) then solid_classes(grade).wood else if has(glulam_classes, grade) then "glulam" else grade
  has_grain:
    title: {en: Whether a member is of timber or LVL, nl: Of een deel van hout of LVL is}
    clause: 3.2 to 3.4
    mechanics: true
    formula: made_of in ["softwood", "hardwood", "glulam", "LVL"]
  with_steel:
    title: {en: Whether the joint has steel plates, nl: Of de verbinding staalplaten heeft}
    clause: 8.2.3
    mechanics: true
    formula: strength_class_1 == "steel" or strength_class_2 == "steel"
  rho_k:
    title: {en: Characteristic density, nl: Karakteristieke volumieke massa}
    clause: 3.2 to 3.5
    mechanics: true
    unit: kg/m3
    formula: if part == "member 1" then rho_k_1 else rho_k_2
  k_mod_i:
    title: {en: Modification factor of a member, nl: Modificatiefactor van een deel}
    clause: 3.1.3, table 3.1
    formula: >-
      if made_of == "OSB" then k_mod_OSB(timber.service_class, member.duration)
      else if made_of == "particleboard" then k_mod_particleboard(timber.service_class, member.duration)
      else timber.k_mod
    examples:
      - {given: {made_of: OSB, timber.service_class: 1, member.duration: medium}, expect: 0.70}
      - {given: {made_of: OSB, timber.service_class: 2, member.duration: short}, expect: 0.70}
      - {given: {made_of: particleboard, timber.service_class: 1, member.duration: short}, expect: 0.85}
      - {given: {made_of: particleboard, timber.service_class: 2, member.duration: long}, expect: 0.30}
  k_mod:
    title: {en: Modification factor of the joint, nl: Modificatiefactor van de verbinding}
    clause: 2.3.2.1(2), eq. 2.6
    symbol: k_mod_j
    formula: >-
      if not with_steel and any(made_of in ["OSB", "particleboard"] over part)
      then sqrt(k_mod_i[part = "member 1"] * k_mod_i[part = "member 2"]) else timber.k_mod
    examples:
      - {given: {strength_class_1: OSB, strength_class_2: C24, member.duration: permanent}, expect: 0.490}
  gamma_M:
    title: {en: Partial factor for connections, nl: Materiaalfactor voor verbindingen}
    clause: 2.4.1, table 2.3
    national: true
    value: 1.3
words:
  plywood: {en: plywood, nl: multiplex}
  OSB: {en: OSB, nl: OSB}
  particleboard: {en: particleboard, nl: spaanplaat}
  steel: {en: steel, nl: staal}
