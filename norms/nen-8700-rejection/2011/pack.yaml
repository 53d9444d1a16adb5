pack: nen-8700-rejection:2011
title: {en: "NEN 8700 Existing structures, rejection", nl: "NEN 8700 Bestaande constructies, afkeuren"}
source:
  en: Recalled values. Those for variable loads agree with the table for bridges in a public program of the city of Amsterdam
  nl: Waarden uit het geheugen. Die voor veranderlijke belastingen komen overeen met de tabel voor bruggen in een openbaar programma van de gemeente Amsterdam
evidence: unconfirmed
builds_on: [nl]
notice:
  en: The load factors are those for deciding whether an existing structure must be rejected. They are too low for new work.
  nl: De belastingfactoren gelden voor de vraag of een bestaande constructie moet worden afgekeurd. Voor nieuwbouw zijn ze te laag.
scope_note:
  en: The load factors for rejection, as an overlay on the Dutch annexes.
  nl: De belastingfactoren bij afkeuren, als aanvulling op de Nederlandse bijlagen.
leaves_out:
  en: The shorter reference period (give a design_life of 15 years), the loads of NEN 8701 and the strength of old timber. Deflection and vibration are checked as for new work.
  nl: De kortere referentieperiode (geef een design_life van 15 jaar op), de belastingen van NEN 8701 en de sterkte van oud hout. Doorbuiging en trillingen zijn getoetst als bij nieuwbouw.
scope: basis
tables:
  rejection:
    title: {en: Load factors for rejection, nl: Belastingfactoren bij afkeuren}
    clause: {en: Load factors for rejection, nl: Belastingfactoren bij afkeuren}
    keys: {consequence_class: word}
    fields: {gamma_G: "", xi_gamma_G: "", gamma_Q: ""}
    rows:
      CC1: [1.10, 1.00, 1.05]
      CC2: [1.20, 1.10, 1.15]
      CC3: [1.30, 1.20, 1.30]
replace:
  basis.gamma_G:
    clause: {en: Load factors for rejection, nl: Belastingfactoren bij afkeuren}
    formula: if equation == "6.10b" then rejection(consequence_class).xi_gamma_G else rejection(consequence_class).gamma_G
    valid:
      - require: equation in ["6.10a", "6.10b"]
        because:
          en: NEN 8700 needs eq. 6.10a and 6.10b. Use it with the profile nl
          nl: NEN 8700 vraagt vgl. 6.10a en 6.10b. Gebruik de norm met het profiel nl
    examples:
      - {given: {consequence_class: CC1, equation: 6.10a}, expect: 1.100}
      - {given: {consequence_class: CC2, equation: 6.10b}, expect: 1.100}
  basis.gamma_Q:
    clause: {en: Load factors for rejection, nl: Belastingfactoren bij afkeuren}
    formula: rejection(consequence_class).gamma_Q
    examples:
      - {given: {consequence_class: CC3}, expect: 1.300}
  basis.gamma_wind:
    clause: {en: Load factors for rejection, nl: Belastingfactoren bij afkeuren}
    source:
      en: The table for bridges in a public program of the city of Amsterdam. That buildings have the same factors is recalled
      nl: De tabel voor bruggen in een openbaar programma van de gemeente Amsterdam. Dat gebouwen dezelfde factoren hebben komt uit het geheugen
    reason: {en: Wind has load factors of its own, nl: Wind heeft eigen belastingfactoren}
    by: consequence_class
    rows: {CC1: 1.1, CC2: 1.3, CC3: 1.5}
    corrections:
      - since: 0.2.0
        reason:
          en: Wind had the factor for new work. It has the factor of NEN 8700.
          nl: Wind had de factor voor nieuwbouw. Dat is de factor van NEN 8700.
    examples:
      - {given: {consequence_class: CC1}, expect: 1.10}
      - {given: {consequence_class: CC2}, expect: 1.30}
      - {given: {consequence_class: CC3}, expect: 1.50}
      - {given: {actions: [{name: storm, kind: wind}]}, formula: gamma_Q_i, expect: 1.30}
  basis.reference_period:
    clause: {en: Reference period, nl: Referentieperiode}
    source:
      en: A public program of the city of Amsterdam, and HERON 68(2) as quoted
      nl: Een openbaar programma van de gemeente Amsterdam, en HERON 68(2) zoals aangehaald
    evidence: secondary
    reason: {en: The reference period is at least 15 years in every class, nl: De referentieperiode is in elke klasse ten minste 15 jaar}
    formula: max(design_life, 15 year)
    corrections:
      - since: 0.2.0
        reason:
          en: A working life below 15 years lowered the loads further.
          nl: Een levensduur onder 15 jaar verlaagde de belastingen verder.
    examples:
      - {given: {design_life: 1 year, consequence_class: CC1}, expect: 15.0 year}
