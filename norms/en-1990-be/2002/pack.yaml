pack: en-1990-be:2002
title: {en: Belgian annex to EN 1990, nl: Belgische nationale bijlage bij EN 1990}
source:
  en: A public digest of NBN EN 1990 ANB:2021, and a public program that follows the annex
  nl: Een openbare samenvatting van NBN EN 1990 ANB:2021, en een openbaar programma dat de bijlage volgt
evidence: secondary
annex_to: en-1990:2002
scope_note:
  en: Eq. 6.10 with the recommended load factors, the consequence classes, and the combination factors.
  nl: Vgl. 6.10 met de aanbevolen belastingfactoren, de gevolgklassen en de combinatiefactoren.
leaves_out:
  en: All that en-1990:2002 leaves out.
  nl: Alles wat en-1990:2002 weglaat.
keeps:
  - basis.equation
  - basis.xi
  - basis.gamma_G_sup
  - basis.gamma_G_inf
  - basis.gamma_Q_sup
  - basis.gamma_G
  - basis.gamma_Q
  - basis.gamma_G_sup_EQU
  - basis.gamma_G_inf_EQU
  - basis.gamma_Q_EQU
replace:
  basis.has_mountains: {national: true, formula: false}
  basis.K_FI:
    rows: {CC1: 0.9, CC2: 1.0, CC3: 1.1}
    warnings:
      - when: consequence_class == "CC1"
        text:
          en: In Belgium CC1 is for farm buildings and buildings without people. A house is CC2.
          nl: In België is CC1 bedoeld voor landbouwgebouwen en gebouwen zonder mensen. Een woning is CC2.
    examples:
      - {given: {consequence_class: CC1}, expect: 0.90}
      - {given: {consequence_class: CC2}, expect: 1.00}
      - {given: {consequence_class: CC3}, expect: 1.10}
  basis.psi:
    change_rows:
      A: [0.7, 0.5, 0.3]
      B: [0.7, 0.5, 0.3]
      C: [0.7, 0.7, 0.6]
      D: [0.7, 0.7, 0.6]
      E: [1.0, 0.9, 0.8]
      H: [0, 0, 0]
      snow: [0.5, 0, 0]
      wind: [0.6, 0.2, 0]
    corrections:
      - since: 0.2.0
        reason:
          en: Snow had the recommended psi_1 of 0.2. The annex has 0.
          nl: Sneeuw had de aanbevolen psi_1 van 0,2. De bijlage geeft 0.
    examples:
      - {formula: 'psi("A").psi_0', expect: 0.70}
      - {formula: 'psi("B").psi_2', expect: 0.30}
      - {formula: 'psi("C").psi_2', expect: 0.60}
      - {formula: 'psi("D").psi_1', expect: 0.70}
      - {formula: 'psi("E").psi_2', expect: 0.80}
      - {formula: 'psi("H").psi_0', expect: 0.00}
      - {formula: 'psi("snow").psi_1', expect: 0.00}
      - {formula: 'psi("wind").psi_0', expect: 0.60}
  basis.psi_accompanying:
    national: true
    mechanics: false
    formula: >-
      if row_i == "snow" and any(leads(combination) and row_i == "wind" over actions)
      or row_i == "wind" and any(leads(combination) and row_i == "snow" over actions)
      then 0.3 else psi_0_i
    corrections:
      - since: 0.2.0
        reason:
          en: Snow beside leading wind, and wind beside leading snow, take a psi_0 of 0.3.
          nl: Sneeuw naast overheersende wind, en wind naast overheersende sneeuw, krijgen een psi_0 van 0,3.
    examples:
      - given: {actions: [{name: snow, kind: snow}, {name: wind, kind: wind}]}
        formula: min(psi_accompanying[actions = "wind"] over combination)
        expect: 0.30
