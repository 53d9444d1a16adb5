pack: en-1991-1-1-de:2002
title: {en: German annex to EN 1991-1-1, nl: Duitse nationale bijlage bij EN 1991-1-1}
source:
  en: Public load tables (XLStatik Bautabellen and others), and the Xella Baubuch for partitions
  nl: Openbare belastingtabellen (XLStatik Bautabellen en andere), en het Xella Baubuch voor scheidingswanden
evidence: secondary
annex_to: en-1991-1-1:2002
scope_note:
  en: Imposed loads on floors by the German classes, and partitions.
  nl: Opgelegde belastingen op vloeren volgens de Duitse klassen, en scheidingswanden.
leaves_out:
  en: Stairs, balconies, roofs, partitions above 3 kN/m, and the reduction for area.
  nl: Trappen, balkons, daken, scheidingswanden boven 3 kN/m, en de reductie voor oppervlakte.
keeps: [imposed.category_of]
replace:
  imposed.floor_loads:
    rows:
      A: [2, 1]               # as A3
      A1: [1, 1]              # lofts
      A3: [2, 1]              # floors that do not spread load, such as joists
      B: [2, 2]               # as B1
      B1: [2, 2]
      B2: [3, 3]
      B3: [5, 4]
      C1: [3, 4]
      C2: [4, 4]
      C3: [5, 4]
      C4: [5, 7]
      C5: [5, 4]
      C6: [7.5, 10]
      D: [5, 4]               # ordinary shops, the German D2
      D1: [5, 4]              # the same, which is what D1 means in the standard
      D1-small: [2, 2]        # the German D1: up to 50 m2
      D2: [5, 7]              # department stores, as D3
      D3: [5, 7]
      E1: [7.5, 10]           # as the heaviest class of storage
      E1.1: [5, 4]
      E1.2: [6, 7]
      E2.1: [7.5, 10]
    unconfirmed: [C6, D, D1, D1-small, E1, E1.1, E1.2, E2.1]
    assumption:
      en: The annex divides its categories further. Without a sub_category, A is A3, B is B1 (ordinary offices), and shops and storage take the heavier reading.
      nl: De bijlage deelt de klassen verder op. Zonder sub_category is A gelijk aan A3 en B aan B1 (gewone kantoren), en krijgen winkels en opslag de zwaarste lezing.
    corrections:
      - since: 0.2.0
        reason:
          en: Categories C, D and E had the recommended loads. They have the German ones.
          nl: De klassen C, D en E hadden de aanbevolen belastingen. Dat zijn de Duitse.
  imposed.category_of:
    national: true
    change_rows: {A1: A, A3: A, B1: B, B2: B, B3: B, C6: C, D1-small: D1, D3: D2, E1.1: E1, E1.2: E1, E2.1: E}
  imposed.partition_load:
    national: true
    rows: {x <= 3: 0.8}
    corrections:
      - since: 0.2.0
        reason:
          en: Light partitions counted as 0.5 kN/m2 and heavy ones as 1.2. Up to 3 kN/m the annex has 0.8.
          nl: Lichte wanden telden als 0,5 kN/m2 en zware als 1,2. Tot 3 kN/m geeft de bijlage 0,8.
    examples:
      - {given: {weight: 1 kN/m}, expect: 0.80 kN/m2}
words:
  D1-small: {en: shop up to 50 m2, nl: winkel tot 50 m2}
