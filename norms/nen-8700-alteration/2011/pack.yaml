pack: nen-8700-alteration:2011
title: {en: "NEN 8700 Existing structures, alteration", nl: "NEN 8700 Bestaande constructies, verbouw"}
source:
  en: Recalled values. Those for variable loads agree with the table for bridges in a public program of the city of Amsterdam
  nl: Waarden uit het geheugen. Die voor veranderlijke belastingen komen overeen met de tabel voor bruggen in een openbaar programma van de gemeente Amsterdam
evidence: unconfirmed
builds_on: [nl]
notice:
  en: The load factors are those for an existing structure that is altered. They are too low for new work.
  nl: De belastingfactoren gelden voor een bestaande constructie die wordt verbouwd. Voor nieuwbouw zijn ze te laag.
scope_note:
  en: The load factors for alteration, as an overlay on the Dutch annexes.
  nl: De belastingfactoren bij verbouw, als aanvulling op de Nederlandse bijlagen.
leaves_out:
  en: The shorter reference period (give a design_life of 15 years), the loads of NEN 8701 and the strength of old timber. Deflection and vibration are checked as for new work.
  nl: De kortere referentieperiode (geef een design_life van 15 jaar op), de belastingen van NEN 8701 en de sterkte van oud hout. Doorbuiging en trillingen zijn getoetst als bij nieuwbouw.
scope: basis
tables:
  alteration:
    title: {en: Load factors for alteration, nl: Belastingfactoren bij verbouw}
    clause: {en: Load factors for alteration, nl: Belastingfactoren bij verbouw}
    keys: {consequence_class: word}
    fields: {gamma_G: "", xi_gamma_G: "", gamma_Q: ""}
    rows:
      CC1: [1.15, 1.05, 1.10]
      CC2: [1.30, 1.15, 1.30]
      CC3: [1.40, 1.25, 1.50]
replace:
  basis.gamma_G:
    clause: {en: Load factors for alteration, nl: Belastingfactoren bij verbouw}
    formula: if equation == "6.10b" then alteration(consequence_class).xi_gamma_G else alteration(consequence_class).gamma_G
    valid:
      - require: equation in ["6.10a", "6.10b"]
        because:
          en: NEN 8700 needs eq. 6.10a and 6.10b. Use it with the profile nl
          nl: NEN 8700 vraagt vgl. 6.10a en 6.10b. Gebruik de norm met het profiel nl
    examples:
      - {given: {consequence_class: CC1, equation: 6.10a}, expect: 1.150}
      - {given: {consequence_class: CC2, equation: 6.10b}, expect: 1.150}
  basis.gamma_Q:
    clause: {en: Load factors for alteration, nl: Belastingfactoren bij verbouw}
    formula: alteration(consequence_class).gamma_Q
    examples:
      - {given: {consequence_class: CC3}, expect: 1.500}
  basis.gamma_wind:
    clause: {en: Load factors for alteration, nl: Belastingfactoren bij verbouw}
    source:
      en: The table for bridges in a public program of the city of Amsterdam. That buildings have the same factors is recalled
      nl: De tabel voor bruggen in een openbaar programma van de gemeente Amsterdam. Dat gebouwen dezelfde factoren hebben komt uit het geheugen
    reason: {en: Wind has load factors of its own, nl: Wind heeft eigen belastingfactoren}
    by: consequence_class
    rows: {CC1: 1.2, CC2: 1.4, CC3: 1.6}
    corrections:
      - since: 0.2.0
        reason:
          en: Wind had the factor for new work. It has the factor of NEN 8700.
          nl: Wind had de factor voor nieuwbouw. Dat is de factor van NEN 8700.
    examples:
      - {given: {consequence_class: CC1}, expect: 1.20}
      - {given: {consequence_class: CC2}, expect: 1.40}
      - {given: {consequence_class: CC3}, expect: 1.60}
      - {given: {actions: [{name: storm, kind: wind}]}, formula: gamma_Q_i, expect: 1.40}
  basis.reference_period:
    clause: {en: Reference period, nl: Referentieperiode}
    reason: {en: The reference period is at least 15 years in every class, nl: De referentieperiode is in elke klasse ten minste 15 jaar}
    formula: max(design_life, 15 year)
    corrections:
      - since: 0.2.0
        reason:
          en: A working life below 15 years lowered the loads further.
          nl: Een levensduur onder 15 jaar verlaagde de belastingen verder.
    examples:
      - {given: {design_life: 1 year, consequence_class: CC1}, expect: 15.0 year}
