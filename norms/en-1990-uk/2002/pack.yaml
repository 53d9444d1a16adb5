pack: en-1990-uk:2002
title: {en: UK annex to EN 1990, nl: Britse nationale bijlage bij EN 1990}
source: {en: Public programs that follow the annex, nl: Openbare programma's die de bijlage volgen}
evidence: secondary
annex_to: en-1990:2002
scope_note:
  en: Eq. 6.10 with the recommended load factors, and the combination factors. The factor for eq. 6.10b is there for an overlay that picks it.
  nl: Vgl. 6.10 met de aanbevolen belastingfactoren, en de combinatiefactoren. De factor voor vgl. 6.10b is er voor een aanvulling die deze kiest.
leaves_out:
  en: Snow above 1000 m and the factor on variable loads for equilibrium. The recommended values stand in.
  nl: Sneeuw boven 1000 m en de factor op veranderlijke belasting bij evenwicht. Daarvoor gelden hier de aanbevolen waarden.
keeps:
  - basis.equation
  - basis.gamma_G_sup
  - basis.gamma_G_inf
  - basis.gamma_Q_sup
  - basis.gamma_G
  - basis.gamma_Q
  - basis.gamma_G_sup_EQU
  - basis.gamma_G_inf_EQU
replace:
  basis.xi: {value: 0.925}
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
  basis.psi:
    change_rows:
      A: [0.7, 0.5, 0.3]
      B: [0.7, 0.5, 0.3]
      C: [0.7, 0.7, 0.6]
      D: [0.7, 0.7, 0.6]
      E: [1.0, 0.9, 0.8]
      H: [0.7, 0, 0]
      snow: [0.5, 0.2, 0]
      wind: [0.5, 0.2, 0]
    corrections:
      - since: 0.2.0
        reason:
          en: Roofs and wind had the recommended psi_0 of 0 and 0.6. The annex has 0.7 and 0.5.
          nl: Daken en wind hadden de aanbevolen psi_0 van 0 en 0,6. De bijlage geeft 0,7 en 0,5.
    examples:
      - {formula: 'psi("A").psi_0', expect: 0.70}
      - {formula: 'psi("B").psi_2', expect: 0.30}
      - {formula: 'psi("C").psi_2', expect: 0.60}
      - {formula: 'psi("D").psi_1', expect: 0.70}
      - {formula: 'psi("E").psi_2', expect: 0.80}
      - {formula: 'psi("H").psi_0', expect: 0.70}
      - {formula: 'psi("snow").psi_0', expect: 0.50}
      - {formula: 'psi("wind").psi_0', expect: 0.50}
