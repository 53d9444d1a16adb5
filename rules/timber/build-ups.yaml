# Guide values that a layer may name in place of its weight. A green roof has none: its sources give no upper bound.
scope: build_up
tables:
  weights:
    title: {en: Weights of common Dutch build-ups, nl: Gewichten van gangbare opbouwen}
    clause: {en: Guide values, nl: Richtwaarden}
    source:
      en: The TeachBooks vademecum, Houtinfo's notes to its span tables, and RIONED's page on roofs
      nl: Het vademecum van TeachBooks, de toelichting van Houtinfo bij de overspanningstabellen, en de pagina van RIONED over daken
    evidence: secondary
    assumption:
      en: The weight of a named build-up is a guide value, not a norm's. Check it against what is built.
      nl: Het gewicht van een benoemde opbouw is een richtwaarde, geen normwaarde. Vergelijk het met wat er wordt gebouwd.
    keys: {name: word}
    # Where a source gives a range, weight is its top and least its bottom, which counts against uplift.
    fields: {weight: kN/m2, least: kN/m2, members: word}
    rows:
      timber floor with joists: [0.30, 0.30, included]
      flat roof with joists: [0.36, 0.36, included]
      flat roof with ceiling: [0.45, 0.45, apart]
      flat roof with ceiling and gravel: [1.05, 1.05, apart]
      gravel: [0.60, 0.60, apart]
      tiled roof with purlins: [0.65, 0.65, included]
      concrete tiles: [0.50, 0.50, apart]
      fibre cement sheets: [0.15, 0.15, apart]
      fibre cement sheets with purlins: [0.25, 0.25, included]
      corrugated steel with purlins: [0.15, 0.15, included]
      steel deck: [0.18, 0.05, apart]
      insulation and roofing: [0.20, 0.10, apart]
      two layers of bitumen: [0.07, 0.07, apart]
      three layers of bitumen: [0.10, 0.10, apart]
      roofing foil: [0.02, 0.02, apart]
words:
  timber floor with joists: {en: timber floor with joists, nl: houten vloer met balken}
  flat roof with joists: {en: flat roof with joists, nl: plat dak met balken}
  flat roof with ceiling: {en: flat roof with ceiling, nl: plat dak met plafond}
  flat roof with ceiling and gravel: {en: flat roof with ceiling and gravel, nl: plat dak met plafond en grind}
  gravel: {en: gravel, nl: grind}
  tiled roof with purlins: {en: tiled roof with purlins, nl: pannendak met gordingen}
  concrete tiles: {en: concrete tiles, nl: betonpannen}
  fibre cement sheets: {en: fibre cement sheets, nl: vezelcementplaten}
  fibre cement sheets with purlins: {en: fibre cement sheets with purlins, nl: vezelcementplaten met gordingen}
  corrugated steel with purlins: {en: corrugated steel with purlins, nl: stalen golfplaten met gordingen}
  steel deck: {en: steel deck, nl: stalen dakplaat}
  insulation and roofing: {en: insulation and roofing, nl: isolatie en dakbedekking}
  two layers of bitumen: {en: two layers of bitumen, nl: twee lagen bitumen}
  three layers of bitumen: {en: three layers of bitumen, nl: drie lagen bitumen}
  roofing foil: {en: roofing foil, nl: kunststof dakfolie}
  included: {en: included, nl: inbegrepen}
  apart: {en: apart, nl: apart}
