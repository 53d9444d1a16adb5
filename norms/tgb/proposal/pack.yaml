pack: tgb:proposal
title: {en: Proposal for the revision of TGB 1955, nl: Voorstel tot herziening van de TGB 1955}
source:
  en: The paper "Sterkte en stijfheid van houten balklagen", in a copy without its figures
  nl: Het artikel "Sterkte en stijfheid van houten balklagen", in een kopie zonder de figuren
evidence: primary
extends: tgb:1955
builds_on: [en-338:2016, en-14080:2013]
notice:
  en: A committee paper's proposal, not a norm. It keeps the loads of TGB 1955.
  nl: Een voorstel aan een commissie, geen norm. Het houdt de belastingen van de TGB 1955 aan.
scope_note:
  en: The proposed limits on stress, deflection and vibration of timber floors, and their derivation as the calculation tgb-derivation.
  nl: De voorgestelde eisen aan sterkte, doorbuiging en trillingen van houten vloeren, en de afleiding ervan als berekening tgb-derivation.
leaves_out:
  en: Shear, bearing, stability, axial load, notches, columns and wind, which the paper does not treat, and its survey of three test floors.
  nl: Afschuiving, oplegdruk, stabiliteit, normaalkracht, kepen, kolommen en wind, waarover het artikel niet gaat, en de enquête met drie proefvloeren.
