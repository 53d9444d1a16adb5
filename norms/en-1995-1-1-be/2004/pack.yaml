pack: en-1995-1-1-be:2004
title: {en: Belgian annex to EN 1995-1-1, nl: Belgische nationale bijlage bij EN 1995-1-1}
source: {en: A public program that follows the annex, nl: Een openbaar programma dat de bijlage volgt}
evidence: secondary
annex_to: en-1995-1-1:2004
scope_note:
  en: The recommended material factors and crack factor, shear deformation as in Belgian practice, and the deflection limits of NBN B 03-003 as recalled.
  nl: De aanbevolen materiaalfactoren en scheurfactor, afschuifvervorming zoals in de Belgische praktijk, en de doorbuigingseisen van NBN B 03-003 uit het geheugen.
leaves_out:
  en: The limits for roofs, which take those for floors. The recommended limits on the instantaneous and the net final deflection stay.
  nl: De eisen voor daken; daarvoor gelden die voor vloeren. De aanbevolen eisen voor de ogenblikkelijke doorbuiging en de netto einddoorbuiging blijven staan.
keeps: [timber.k_cr]
scope: member
inputs:
  finishes:
    title: {en: Finishes that the member carries, nl: Afwerking die de ligger draagt}
    clause: NBN B 03-003
    help:
      en: rigid for tiles or walls that crack, plastered for a plastered ceiling, or flexible
      nl: rigid voor tegels of scheurgevoelige wanden, plastered voor een bepleisterd plafond, of flexible
    type: choice
    choices: [rigid, plastered, flexible]
    aliases: {stijf: rigid, bepleisterd: plastered, soepel: flexible}
    default: plastered
replace:
  timber.gamma_M:
    rows: {solid: 1.3, glulam: 1.25, LVL: 1.3}
    # That of LVL is not known, so it takes the highest of any annex here.
    unconfirmed: [LVL]
    corrections:
      - since: 0.2.0
        reason:
          en: LVL had the recommended 1.2. The Belgian value is not known, so it takes 1.3.
          nl: LVL had de aanbevolen 1,2. De Belgische waarde is niet bekend, dus geldt 1,3.
    examples:
      - {given: {strength_class: C24}, expect: 1.30}
      - {given: {strength_class: GL24h}, expect: 1.25}
      - {given: {strength_class: LVL}, expect: 1.30}
  timber.shear_deformation:
    clause: {en: Belgian practice, nl: Belgische praktijk}
    default: true
  timber.duration_of:
    rows: {A: medium, B: medium, C: medium, D: medium, E: long, H: medium, snow: short, mountain snow: medium, wind: short}
    unconfirmed: [A, B, C, D, E, H, snow, mountain snow, wind]
  member.limit_additional:
    clause: NBN B 03-003
    source:
      en: Recalled, not compared with the annex
      nl: Uit het geheugen, niet vergeleken met de bijlage
    evidence: unconfirmed
    default: if finishes == "rigid" then 1 / 500 else if finishes == "plastered" then 1 / 350 else 1 / 250
    warnings:
      - when: not given(finishes) and not given(limit_additional) and timber.u_additional > L_limit / 500
        text:
          en: A plastered ceiling is assumed. Under tiles or walls that crack the additional deflection would be too large; give finishes.
          nl: Aangenomen is een bepleisterd plafond. Onder tegels of scheurgevoelige wanden zou de bijkomende doorbuiging te groot zijn; geef finishes op.
    corrections:
      - since: 0.2.0
        reason:
          en: The deflection after finishing had no limit.
          nl: De doorbuiging na het afwerken had geen grens.
    examples:
      - {given: {finishes: rigid}, expect: 1/500}
      - {given: {finishes: plastered}, expect: 1/350}
      - {given: {finishes: flexible}, expect: 1/250}
  # Whether camber may be deducted is not known, so it is not.
  member.limit_gross:
    clause: NBN B 03-003
    source:
      en: Recalled, not compared with the annex
      nl: Uit het geheugen, niet vergeleken met de bijlage
    evidence: unconfirmed
    default: 1 / 300
  vibration.a:
    source:
      en: Recalled, not compared with the annex
      nl: Uit het geheugen, niet vergeleken met de bijlage
    evidence: unconfirmed
    value: 1.5 mm/kN
  vibration.b:
    source:
      en: Recalled, not compared with the annex
      nl: Uit het geheugen, niet vergeleken met de bijlage
    evidence: unconfirmed
    value: 100
covers:
  timber-joist-floor: &total_deflection
    checks: [member.deflection_gross]
    corrections:
      - since: 0.2.0
        reason:
          en: The total deflection is held to L/300.
          nl: De totale doorbuiging wordt aan L/300 getoetst.
  timber-beam: *total_deflection
words:
  rigid: {en: rigid finishes, nl: stijve afwerking}
  plastered: {en: plastered ceiling, nl: bepleisterd plafond}
  flexible: {en: flexible finishes, nl: soepele afwerking}
