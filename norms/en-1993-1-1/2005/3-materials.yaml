scope: steel
uses: [steel_section]
inputs:
  steel_grade:
    title: {en: Steel grade, nl: Staalsoort}
    clause: "3.2.1"
    type: choice
    choices: [S235, S275, S355]
    also_called: [grade, staalkwaliteit]
    default: S235
  yield_strength:
    title: {en: Yield strength, nl: Vloeigrens}
    clause: 3.2.1(1)
    symbol: f_y
    unit: N/mm2
    range: 150 N/mm2 <= x <= 355 N/mm2
    default: if by_product_standard then f_y_product(steel_grade, t_max) else f_y_table(steel_grade, t_max)
tables:
  f_y_table:
    title: {en: Nominal yield strength, nl: Nominale vloeigrens}
    clause: 3.2.1, table 3.1
    symbol: f_y
    unit: N/mm2
    keys: {grade: word, t: {match: band, unit: mm}}
    columns: [x <= 40, 40 < x <= 80]
    rows: {S235: [235, 215], S275: [275, 255], S355: [355, 335]}
    examples:
      - {given: {grade: S275, t: 41 mm}, expect: 255 N/mm2}
  f_y_product:
    title: {en: Yield strength by the product standard, nl: Vloeigrens volgens de productnorm}
    clause: 3.2.1(1)
    symbol: f_y
    unit: N/mm2
    keys: {grade: word, t: {match: band, unit: mm}}
    columns: [x <= 16, 16 < x <= 40, 40 < x <= 63, 63 < x <= 80]
    rows: {S235: [235, 225, 215, 215], S275: [275, 265, 255, 245], S355: [355, 345, 335, 325]}
    unconfirmed: [S235]
    warnings:
      - when: steel_grade == "S275" and t_max > 40 mm
        text:
          en: The yield strength of S275 above 40 mm is recalled, not compared with the product standard.
          nl: De vloeigrens van S275 boven 40 mm is uit het geheugen, niet vergeleken met de productnorm.
    examples:
      - {given: {grade: S235, t: 19 mm, steel_grade: S235}, expect: 225 N/mm2}
rules:
  by_product_standard:
    title: {en: Whether the yield strength follows the product standard, nl: Of de vloeigrens de productnorm volgt}
    clause: 3.2.1(1)
    national: true
    mechanics: true
    value: false
  t_max:
    title: {en: Thickest part, nl: Dikste deel}
    clause: 3.2.1, table 3.1
    unit: mm
    mechanics: true
    formula: max(t_f, t_w)
  f_y:
    title: {en: Yield strength, nl: Vloeigrens}
    clause: "3.2.1"
    unit: N/mm2
    formula: yield_strength
  E:
    title: {en: Modulus of elasticity, nl: Elasticiteitsmodulus}
    clause: "3.2.6"
    value: 210000 N/mm2
  G:
    title: {en: Shear modulus, nl: Glijdingsmodulus}
    clause: "3.2.6"
    value: 81000 N/mm2
  density:
    title: {en: Density, nl: Volumieke massa}
    clause: {en: Section tables, nl: Profieltabellen}
    symbol: rho
    value: 7850 kg/m3
  gamma_M0:
    title: {en: Partial factor for cross-sections, nl: Partiële factor voor doorsneden}
    clause: 6.1(1)
    national: true
    value: 1.0
  gamma_M1:
    title: {en: Partial factor for stability, nl: Partiële factor voor stabiliteit}
    clause: 6.1(1)
    national: true
    value: 1.0
