pack: en-1991-1-1-nl:2002
title: {en: Dutch annex to EN 1991-1-1, nl: Nationale bijlage bij NEN-EN 1991-1-1}
source:
  en: Public transcriptions of the annex, and a Dutch calculation sheet for a joist floor
  nl: Openbare afschriften van de bijlage, en een Nederlands rekenblad voor een balklaag
evidence: secondary
annex_to: en-1991-1-1:2002
scope_note:
  en: Imposed loads on floors, stairs, balconies and flat roofs. Storage that is not named further takes the heaviest row.
  nl: Opgelegde belastingen op vloeren, trappen, balkons en platte daken. Opslag zonder nadere aanduiding krijgt de zwaarste rij.
leaves_out:
  en: The line loads on a roof and on a balcony's edge, and the reduction for area.
  nl: De lijnlasten op een dak en op de rand van een balkon, en de reductie voor oppervlakte.
keeps: [imposed.category_of]
replace:
  imposed.floor_loads:
    rows:
      A: [1.75, 3]
      A-stairs: [2, 3]
      A-balcony: [2.5, 3]
      A-shared: [3, 3]
      B: [2.5, 3]
      B-corridor: [3, 3]
      C1: [4, 3]
      C2: [4, 7]
      C3: [5, 7]
      C4: [5, 7]
      C5: [5, 7]
      D: [4, 7]
      D1: [4, 7]
      D2: [4, 7]
      E1: [5, 10]             # other storage
      E1-shop: [5, 7]
      E1-library: [2.5, 3]
      E2: [4, 10]             # the higher of two sources; the other has 3 and 7
      H: [1, 2]               # below 15 degrees, for members directly under the decking
    unconfirmed: [E2]
    corrections:
      - since: 0.2.0
        reason:
          en: Storage had the point load of a shop's store, 7 kN. Other storage has 10 kN.
          nl: Opslag had de puntlast van een winkelmagazijn, 7 kN. Overige opslag heeft 10 kN.
  imposed.category_of:
    national: true
    change_rows: {A-shared: A, B-corridor: B, E1-shop: E1, E1-library: E1, E2: E}
words:
  A-shared: {en: shared floor of dwellings, nl: gemeenschappelijke vloer van woningen}
  B-corridor: {en: corridor of an office, nl: gang van een kantoor}
  E1-shop: {en: store of a shop, nl: winkelmagazijn}
  E1-library: {en: library, nl: bibliotheek}
