pack: en-1990-fr:2002
title: {en: French annex to EN 1990, nl: Franse nationale bijlage bij EN 1990}
source:
  en: The public program ourocode, which follows the annex
  nl: Het openbare programma ourocode, dat de bijlage volgt
evidence: secondary
annex_to: en-1990:2002
scope_note:
  en: Eq. 6.10 with the recommended load factors and combination factors.
  nl: Vgl. 6.10 met de aanbevolen belastingfactoren en combinatiefactoren.
leaves_out:
  en: Favourable loads and equilibrium. The recommended values stand in.
  nl: Gunstige belasting en evenwicht. Daarvoor gelden hier de aanbevolen waarden.
keeps: [basis.equation, basis.gamma_G_sup, basis.gamma_Q_sup, basis.gamma_G, basis.gamma_Q, basis.psi]
replace:
  basis.K_FI:
    # Recalled as unused in ordinary design. So CC1 gains nothing, and CC3 keeps its increase.
    source:
      en: Recalled, not compared with the annex
      nl: Uit het geheugen, niet vergeleken met de bijlage
    evidence: unconfirmed
    rows: {CC1: 1.0, CC2: 1.0, CC3: 1.1}
    corrections:
      - since: 0.2.0
        reason:
          en: The loads in CC1 were lowered by 10 %, which this country does not do.
          nl: De belastingen in CC1 werden met 10 % verlaagd, wat dit land niet doet.
    examples:
      - {given: {consequence_class: CC1}, expect: 1.00}
      - {given: {consequence_class: CC2}, expect: 1.00}
      - {given: {consequence_class: CC3}, expect: 1.10}
