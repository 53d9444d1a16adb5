pack: tgb:1955
title: {en: "TGB 1955 (N 1055), timber floors and beams", nl: "TGB 1955 (N 1055), houten vloeren en liggers"}
source:
  en: The paper "Sterkte en stijfheid van houten balklagen", which quotes the norm
  nl: Het artikel "Sterkte en stijfheid van houten balklagen", dat de norm aanhaalt
evidence: secondary
builds_on: [en-338:2016, en-14080:2013]
notice:
  en: Historical rules, not in force. Shear, bearing and stability are not checked.
  nl: Historische regels, niet van kracht. Afschuiving, oplegdruk en stabiliteit zijn niet getoetst.
scope_note:
  en: Bending by permissible stress, and the deflection limits of art. 38 and 39. No load factors and no creep.
  nl: Buiging met een toelaatbare spanning, en de doorbuigingseisen van art. 38 en 39. Zonder belastingfactoren en kruip.
leaves_out:
  en: >-
    All that the paper does not quote: shear, bearing, stability, axial load, notches, columns, wind,
    concentrated floor loads, and the imposed loads of uses other than dwellings and dance floors.
  nl: >-
    Alles wat het artikel niet aanhaalt: afschuiving, oplegdruk, stabiliteit, normaalkracht, kepen, kolommen, wind,
    puntlasten op vloeren, en de nuttige belasting van andere vloeren dan woonhuis- en dansvloeren.
