pack: hivoss:2008
title: {en: HIVOSS guideline for floor vibration, nl: HIVOSS-ontwerprichtlijn voor vloertrillingen}
source:
  en: "HIVOSS, Trillingen van vloeren: Ontwerprichtlijn (2008), in a copy without its charts and figures"
  nl: "HIVOSS, Trillingen van vloeren: Ontwerprichtlijn (2008), in een kopie zonder de grafieken en figuren"
evidence: primary
scope_note:
  en: >-
    Comfort of building floors under walking, by the hand calculation method: classes, damping, the mass
    rules, several modes and all of annex A. OS-RMS90 is computed from the walking model.
  nl: >-
    Comfort van vloeren in gebouwen bij lopen, volgens de handrekenmethode: klassen, demping, de
    massaregels, meerdere trilvormen en heel bijlage A. ES-RMS90 is berekend uit het loopmodel.
leaves_out:
  en: >-
    The charts of 4.4 themselves. The transfer function and modal superposition methods, which 2.2 only
    names. Machines, traffic, rhythmic loads and footbridges, which the guideline does not cover.
  nl: >-
    De grafieken van 4.4 zelf. De overdrachtsmethode en modale superpositie, die 2.2 alleen noemt.
    Machines, verkeer, ritmische belasting en voetbruggen, waarover de richtlijn niet gaat.
