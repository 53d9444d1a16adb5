pack: en-1990-de:2002
title: {en: German annex to EN 1990, nl: Duitse nationale bijlage bij EN 1990}
source:
  en: Public programs and course notes that follow the annex, and a commentary on DIN EN 1993-1-1
  nl: Openbare programma's en dictaten die de bijlage volgen, en een commentaar op DIN EN 1993-1-1
evidence: secondary
annex_to: en-1990:2002
scope_note:
  en: Eq. 6.10 with the recommended load factors and combination factors, and no factor for the consequence class.
  nl: Vgl. 6.10 met de aanbevolen belastingfactoren en combinatiefactoren, zonder factor voor de gevolgklasse.
leaves_out:
  en: The factors for equilibrium. They are recalled as the recommended ones, which stand in.
  nl: De factoren voor evenwicht. Die zijn uit het geheugen gelijk aan de aanbevolen waarden, die hier gelden.
keeps: [basis.equation, basis.gamma_G_sup, basis.gamma_G_inf, basis.gamma_Q_sup, basis.gamma_G, basis.gamma_Q]
replace:
  basis.K_FI:
    rows: {CC1: 1.0, CC2: 1.0, CC3: 1.0}
    warnings:
      - when: consequence_class != "CC2"
        text:
          en: Germany has not adopted annex B, so the consequence class does not change the load factors.
          nl: Duitsland heeft bijlage B niet overgenomen, dus de gevolgklasse verandert de belastingfactoren niet.
    corrections:
      - since: 0.2.0
        reason:
          en: The consequence class changed the loads by 10 %, which Germany does not do.
          nl: De gevolgklasse veranderde de belastingen met 10 %, wat Duitsland niet doet.
    examples:
      - {given: {consequence_class: CC1}, expect: 1.00}
      - {given: {consequence_class: CC2}, expect: 1.00}
      - {given: {consequence_class: CC3}, expect: 1.00}
  basis.psi:
    rows:
      A: [0.7, 0.5, 0.3]
      B: [0.7, 0.5, 0.3]
      C: [0.7, 0.7, 0.6]
      D: [0.7, 0.7, 0.6]
      E: [1.0, 0.9, 0.8]
      H: [0, 0, 0]
      snow: [0.5, 0.2, 0]
      mountain snow: [0.7, 0.5, 0.2]
      wind: [0.6, 0.2, 0]
    unconfirmed: [snow, mountain snow, wind]
    examples:
      - {formula: 'psi("A").psi_0', expect: 0.70}
      - {formula: 'psi("B").psi_2', expect: 0.30}
      - {formula: 'psi("C").psi_2', expect: 0.60}
      - {formula: 'psi("D").psi_1', expect: 0.70}
      - {formula: 'psi("E").psi_2', expect: 0.80}
      - {formula: 'psi("H").psi_0', expect: 0.00}
      - {formula: 'psi("snow").psi_0', expect: 0.50}
      - {formula: 'psi("mountain snow").psi_2', expect: 0.20}
      - {formula: 'psi("wind").psi_0', expect: 0.60}
