pack: en-1991-1-1-fr:2002
title: {en: French annex to EN 1991-1-1, nl: Franse nationale bijlage bij EN 1991-1-1}
source:
  en: The public program ourocode, which follows the annex
  nl: Het openbare programma ourocode, dat de bijlage volgt
evidence: secondary
annex_to: en-1991-1-1:2002
scope_note:
  en: Imposed loads on floors, stairs, balconies and flat roofs.
  nl: Opgelegde belastingen op vloeren, trappen, balkons en platte daken.
leaves_out:
  en: The reduction for area.
  nl: De reductie voor oppervlakte.
keeps: [imposed.category_of]
replace:
  imposed.floor_loads:
    rows:
      A: [1.5, 2]
      A-stairs: [2.5, 2]
      A-balcony: [3.5, 2]
      B: [2.5, 4]
      C1: [2.5, 3]
      C2: [4, 4]
      C3: [4, 4]
      C4: [5, 7]
      C5: [5, 4.5]
      D1: [5, 5]
      D2: [5, 7]
      E1: [7.5, 7]
      H: [0.8, 1.5]           # waterproofed, below 15 %
      H-other: [0, 1.5]
  imposed.category_of:
    national: true
    change_rows: {H-other: H}
words:
  H-other: {en: other roof, nl: overig dak}
