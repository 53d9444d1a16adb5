pack: en-1991-1-1-be:2002
title: {en: Belgian annex to EN 1991-1-1, nl: Belgische nationale bijlage bij EN 1991-1-1}
source:
  en: A public register that cites a Buildwise sheet, for the uniform loads
  nl: Een openbaar register dat een blad van Buildwise aanhaalt, voor de gelijkmatig verdeelde belastingen
evidence: secondary
annex_to: en-1991-1-1:2002
scope_note:
  en: Imposed loads on floors, stairs and balconies.
  nl: Opgelegde belastingen op vloeren, trappen en balkons.
leaves_out:
  en: Roofs. The point loads of dwellings and offices are recalled; the other point loads, and storage, are the recommended values.
  nl: Daken. De puntlasten van woningen en kantoren komen uit het geheugen; de overige puntlasten, en opslag, zijn de aanbevolen waarden.
replace:
  imposed.floor_loads:
    rows:
      A: [2, 2]
      A-stairs: [3, 2]
      A-balcony: [4, 2]
      B: [3, 3]
      C1: [3, 4]
      C2: [4, 4]
      C3: [5, 4]
      C4: [5, 7]
      C5: [5, 4.5]
      D1: [5, 4]
      D2: [5, 7]
      E1: [7.5, 7]
    unconfirmed: [A, A-stairs, A-balcony, B, C1, C2, C3, C4, C5, D1, D2, E1]
    assumption:
      en: The Belgian point loads are not confirmed, nor is the load for storage. Where one of them governs, look it up and give it.
      nl: De Belgische puntlasten zijn niet bevestigd, evenmin als de belasting voor opslag. Zoek de waarde op en geef die als zij maatgevend is.
    corrections:
      - since: 0.2.0
        reason:
          en: Shops (D1) had the recommended 4 kN/m2. The annex has 5.
          nl: Winkels (D1) hadden de aanbevolen 4 kN/m2. De bijlage geeft 5.
