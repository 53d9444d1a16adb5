pack: en-1991-1-1-uk:2002
title: {en: UK annex to EN 1991-1-1, nl: Britse nationale bijlage bij EN 1991-1-1}
source: {en: Two public load tables, nl: Twee openbare belastingtabellen}
evidence: secondary
annex_to: en-1991-1-1:2002
scope_note:
  en: Imposed loads on floors by the UK classes, and on flat roofs.
  nl: Opgelegde belastingen op vloeren volgens de Britse klassen, en op platte daken.
leaves_out:
  en: Stairs, balconies, the classes not listed, storage by its height, and the reductions for area and for more than two storeys.
  nl: Trappen, balkons, de niet genoemde klassen, opslag naar stapelhoogte, en de reducties voor oppervlakte en voor meer dan twee verdiepingen.
keeps: [imposed.category_of]
replace:
  imposed.floor_loads:
    rows:
      A: [1.5, 2]             # as A1
      A1: [1.5, 2]
      A3: [2, 2]
      hotel: [2, 2]           # bedrooms, as A3
      B: [2.5, 2.7]           # as B1
      B1: [2.5, 2.7]
      B2: [3, 2.7]            # ground floor and below
      C1: [3, 4]              # above C11 and C13, as not every class of C1 is known
      C11: [2, 3]
      C13: [3, 3]
      education: [3, 3]       # classrooms, as C13
      C2: [4, 3.6]            # as C21
      C21: [4, 3.6]
      C3: [7.5, 4.5]          # as C38
      C38: [7.5, 4.5]
      C4: [5, 7]              # as C42
      C41: [5, 3.6]
      C42: [5, 7]
      C5: [7.5, 4.5]          # as C52
      C51: [5, 3.6]
      C52: [7.5, 4.5]
      D: [4, 3.6]
      D1: [4, 3.6]
      D2: [4, 3.6]
      E1: [15, 9]             # the top of the range; the annex goes by the height of the goods
      H: [0.6, 0.9]
    unconfirmed: [hotel, C1, C3, C38, C4, C42, C5, C52, E1]
    assumption:
      en: The annex divides its categories further. Without a sub_category, A is A1, B is B1 (offices above the ground floor), and C and E take their heaviest known class.
      nl: De bijlage deelt de klassen verder op. Zonder sub_category is A gelijk aan A1 en B aan B1 (kantoren boven de begane grond), en krijgen C en E hun zwaarste bekende klasse.
    corrections:
      - since: 0.2.0
        reason:
          en: Hotels had the load of a dwelling, and categories C, D and E the recommended loads. They have the UK ones.
          nl: Hotels hadden de belasting van een woning, en de klassen C, D en E de aanbevolen belastingen. Dat zijn de Britse.
  imposed.category_of:
    national: true
    change_rows: {A1: A, A3: A, B1: B, B2: B, C11: C1, C13: C1, C21: C2, C38: C3, C41: C4, C42: C4, C51: C5, C52: C5}
