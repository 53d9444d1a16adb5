pack: en-1992-1-1:2004
title: {en: EN 1992-1-1 Concrete cover, nl: EN 1992-1-1 Betondekking}
source: The public program code of Blueprints, which follows 4.4.1
evidence: secondary
notice:
  en: Single bars in structural class S4, in a smooth formwork. No chlorides, abrasion or fire.
  nl: Losse staven in constructieklasse S4, in een gladde bekisting. Geen chloriden, slijtage of brand.
scope: concrete

inputs:
  bar_diameter:
    title: {en: Diameter of the bar, nl: Staafdiameter}
    symbol: phi
    unit: mm
    range: 4 mm <= x <= 50 mm
  coarse_aggregate:
    title: {en: Aggregate over 32 mm, nl: Toeslag groter dan 32 mm}
    type: flag
  exposure:
    title: {en: Exposure class, nl: Milieuklasse}
    choices: [X0, XC1, XC2, XC3, XC4]
  tolerance:
    title: {en: Allowance for deviation, nl: Uitvoeringstolerantie}
    clause: 4.4.1.3
    symbol: Delta_c_dev
    national: true
    unit: mm
    range: 0 mm <= x <= 30 mm
    default: 10 mm
  cover:
    title: {en: Cover on the drawing, nl: Dekking op de tekening}
    symbol: c
    unit: mm
    range: 5 mm <= x <= 150 mm

rules:
  c_min_b:
    title: {en: Least cover for bond, nl: Minimale dekking voor aanhechting}
    clause: 4.4.1.2, table 4.2
    unit: mm
    formula: if coarse_aggregate then bar_diameter + c_coarse else bar_diameter
    examples:
      - {given: {bar_diameter: 12 mm, coarse_aggregate: false}, expect: 12.0 mm}
      - {given: {bar_diameter: 12 mm, coarse_aggregate: true}, expect: 17.0 mm, source: 12 + 5}
  c_coarse:
    title: {en: Addition for coarse aggregate, nl: Toeslag voor grof toeslagmateriaal}
    clause: table 4.2
    source: Recalled, and not looked up
    evidence: unconfirmed
    value: 5 mm
  c_min_dur:
    title: {en: Least cover for durability, nl: Minimale dekking voor duurzaamheid}
    clause: 4.4.1.2, table 4.4N
    national: true
    unit: mm
    by: exposure
    rows: {X0: 10, XC1: 15, XC2: 25, XC3: 25, XC4: 30}
    examples:
      - {given: {exposure: X0}, expect: 10 mm}
      - {given: {exposure: XC4}, expect: 30 mm}
  c_min:
    title: {en: Least cover, nl: Minimale dekking}
    clause: 4.4.1.2, eq. 4.2
    unit: mm
    formula: max(c_min_b, c_min_dur, 10 mm)
    examples:
      - {given: {bar_diameter: 20 mm, coarse_aggregate: false, exposure: XC1}, expect: 20.0 mm}
      - {given: {bar_diameter: 20 mm, coarse_aggregate: false, exposure: XC2}, expect: 25.0 mm}
  c_nom:
    title: {en: Nominal cover, nl: Nominale dekking}
    clause: 4.4.1.1, eq. 4.1
    unit: mm
    formula: c_min + tolerance
    examples:
      - {given: {c_min: 32 mm}, expect: 42.0 mm, source: The example of nominal cover in Blueprints}
      - {given: {c_min: 25 mm, tolerance: 0 mm}, expect: 25.0 mm}

checks:
  enough_cover:
    title: {en: Cover to the reinforcement, nl: Dekking op de wapening}
    clause: 4.4.1.1
    require: c_nom <= cover

calculations:
  concrete-cover:
    title: {en: Concrete cover, nl: Betondekking}
    checks: [enough_cover]
    results: [c_min, c_nom]
    not_checked:
      - text: {en: fire, nl: brand}

words:
  coarse: {en: coarse, nl: grof}
