# German practice adds the floor classes of Hamm and Richter. They are no part of the annex, so the case must ask for one.
scope: vibration
uses: [common, joist]
inputs:
  vibration_class:
    title: {en: Floor class after Hamm and Richter, nl: Vloerklasse volgens Hamm en Richter}
    clause: &practice {en: German practice, nl: Duitse praktijk}
    type: choice
    choices: [between-dwellings, within-dwelling]
    optional: true
rules:
  w_2kN:
    title: {en: Deflection under 2 kN, nl: Doorbuiging onder 2 kN}
    clause: *practice
    source: &recalled
      en: Recalled, not compared with the publication
      nl: Uit het geheugen, niet vergeleken met de publicatie
    evidence: unconfirmed
    unit: mm
    formula: 2 kN * point_flexibility * spacing / max(min(span / 1.1 * (EI_T / EI_L)^0.25, floor_width), spacing)
    examples:
      - given: {point_flexibility: 1 mm/kN, spacing: 500 mm, span: 4.4 m, EI_T: 1 kN*m2/m, EI_L: 256 kN*m2/m, floor_width: 4 m}
        expect: 1.000 mm
  w_2kN_max:
    title: {en: Permitted deflection under 2 kN, nl: Toelaatbare doorbuiging onder 2 kN}
    clause: *practice
    source: *recalled
    evidence: unconfirmed
    unit: mm
    by: vibration_class
    rows: {between-dwellings: 0.5, within-dwelling: 1.0}
    examples:
      - {given: {vibration_class: between-dwellings}, expect: 0.50 mm}
      - {given: {vibration_class: within-dwelling}, expect: 1.00 mm}
checks:
  # Their frequencies, 8 Hz and 6 Hz, are covered by the 8 Hz of 7.3.3.
  stiffness_2kN:
    title: {en: Stiffness for the floor class, nl: Stijfheid voor de vloerklasse}
    clause: *practice
    concern: vibration
    require: w_2kN <= w_2kN_max
    not_applicable:
      - when: not given(vibration_class)
        because: {en: No vibration_class was asked for, nl: Er is geen vibration_class gevraagd}
    cannot_pass:
      - when: has_cantilever
        because:
          en: No rule is known for the vibration of a cantilever. The unity is for the spans alone
          nl: Voor trillingen van een uitkraging is geen regel bekend. De unity check geldt alleen voor de velden
covers:
  timber-joist-floor:
    checks: [vibration.stiffness_2kN]
    not_checked:
      - when: not given(vibration_class)
        text: {en: the stricter floor classes of German practice, nl: de strengere vloerklassen van de Duitse praktijk}
    corrections:
      - since: 0.2.0
        reason:
          en: A floor class of German practice can be asked for.
          nl: Er kan een vloerklasse van de Duitse praktijk worden gevraagd.
words:
  between-dwellings: {en: between dwellings, nl: tussen woningen}
  within-dwelling: {en: within one dwelling, nl: binnen één woning}
