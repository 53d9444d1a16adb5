pack: en-1990-nl:2002
title: {en: Dutch annex to EN 1990, nl: Nationale bijlage bij NEN-EN 1990}
source:
  en: Public transcriptions of the annex, and two Dutch calculation sheets for timber
  nl: Openbare afschriften van de bijlage, en twee Nederlandse rekenbladen voor hout
evidence: secondary
annex_to: en-1990:2002
scope_note:
  en: Load factors and combination factors for new buildings, and the factor for the working life.
  nl: Belastingfactoren en combinatiefactoren voor nieuwbouw, en de levensduurfactor.
leaves_out:
  en: Existing structures, and all that en-1990:2002 leaves out.
  nl: Bestaande constructies, en alles wat en-1990:2002 weglaat.
keeps:
  - basis.K_FI
  - basis.gamma_G_sup
  - basis.gamma_Q_sup
  - basis.gamma_G_sup_EQU
  - basis.gamma_G_inf_EQU
  - basis.gamma_Q_EQU
scope: basis
inputs:
  rounded_factors:
    title: {en: Use the rounded load factors, nl: Afgeronde belastingfactoren gebruiken}
    help:
      en: The factors as the annex prints them, such as 1.2 for 0.89 x 1.35
      nl: De factoren zoals de bijlage ze afdrukt, zoals 1,2 voor 0,89 x 1,35
    type: flag
    default: false
  escape_route:
    title: {en: Crowds gather here in an emergency, nl: Hier dringen mensen samen bij een calamiteit}
    clause: A1.2.2
    help:
      en: For escape routes and stairs of category C
      nl: Voor vluchtroutes en trappen van categorie C
    type: flag
    default: false
    assumption:
      en: Category C takes a psi_0 of 0.4. On an escape route or stairs it is 0.6; set escape_route.
      nl: Categorie C krijgt een psi_0 van 0,4. Op een vluchtroute of trap is dat 0,6; geef escape_route op.
rules:
  shortest_period:
    title: {en: Shortest reference period in CC2 and CC3, nl: Kortste referentieperiode in CC2 en CC3}
    clause: A1.1
    symbol: t_min
    source:
      en: Recalled, not compared with the annex
      nl: Uit het geheugen, niet vergeleken met de bijlage
    evidence: unconfirmed
    value: 15 year
tables:
  rounded:
    title: {en: Rounded load factors, nl: Afgeronde belastingfactoren}
    clause: A1.3.1
    keys: {consequence_class: word}
    fields: {gamma_G: "", xi_gamma_G: "", gamma_Q: ""}
    rows:
      CC1: [1.2, 1.1, 1.35]
      CC2: [1.35, 1.2, 1.5]
      CC3: [1.5, 1.3, 1.65]
replace:
  basis.has_mountains: {national: true, formula: false}
  basis.psi_0_of:
    national: true
    formula: if psi_row(kind) == "C" and escape_route then 0.6 else psi(row_at_site(kind)).psi_0
    examples:
      - {given: {kind: C3, escape_route: true}, expect: 0.60}
      - {given: {kind: B, escape_route: true}, expect: 0.50}
  basis.equation: {members: [6.10a, 6.10b]}
  basis.xi: {value: 0.89}
  basis.gamma_G_inf: {value: 0.9}
  basis.gamma_G:
    formula: >-
      if equation == "6.10b"
      then (if rounded_factors then rounded(consequence_class).xi_gamma_G else xi * K_FI * gamma_G_sup)
      else (if rounded_factors then rounded(consequence_class).gamma_G else K_FI * gamma_G_sup)
    examples:
      - {given: {consequence_class: CC1, equation: 6.10a}, expect: 1.215}
      - {given: {consequence_class: CC1, equation: 6.10b}, expect: 1.08135}
      - {given: {consequence_class: CC1, equation: 6.10a, rounded_factors: true}, expect: 1.200}
      - {given: {consequence_class: CC2, equation: 6.10b, rounded_factors: true}, expect: 1.200}
  basis.gamma_Q:
    formula: if rounded_factors then rounded(consequence_class).gamma_Q else K_FI * gamma_Q_sup
    examples:
      - {given: {consequence_class: CC3, rounded_factors: true}, expect: 1.650}
  basis.psi:
    change_rows:
      A: [0.4, 0.5, 0.3]
      B: [0.5, 0.5, 0.3]
      C: [0.4, 0.7, 0.6]
      D: [0.4, 0.7, 0.6]
      E: [1.0, 0.9, 0.8]
      H: [0, 0, 0]
      snow: [0, 0.2, 0]
      wind: [0, 0.2, 0]
    examples:
      - {formula: 'psi("B").psi_0', expect: 0.50}
      - {formula: 'psi("C").psi_0', expect: 0.40}
      - {formula: 'psi("D").psi_0', expect: 0.40}
      - {formula: 'psi("E").psi_2', expect: 0.80}
      - {formula: 'psi("H").psi_0', expect: 0.00}
      - {formula: 'psi("wind").psi_0', expect: 0.00}
  basis.reference_period:
    national: true
    formula: if design_life >= 15 year or consequence_class == "CC1" then design_life else shortest_period
    warnings:
      - when: reference_period > design_life
        text:
          en: The imposed loads are those for 15 years, the shortest reference period here.
          nl: De opgelegde belastingen gelden voor 15 jaar, hier de kortste referentieperiode.
    examples:
      - {given: {design_life: 1 year, consequence_class: CC1}, expect: 1.0 year}
      - {given: {design_life: 1 year, consequence_class: CC2}, expect: 15.0 year}
  basis.life_factor:
    formula: 1 + (1 - psi_0) / 9 * ln(reference_period / 50 year)
    corrections:
      - since: 0.2.0
        reason:
          en: A working life below 15 years lowered the loads further in CC2 and CC3.
          nl: Een levensduur onder 15 jaar verlaagde de belastingen verder in CC2 en CC3.
    examples:
      - {given: {psi_0: 0.4, design_life: 50 year}, expect: 1.000}
      - {given: {psi_0: 0.4, design_life: 15 year}, expect: 0.920}
