# The guideline has no model of a joist floor. This one takes the frequency and the mass from EN 1995-1-1.
scope: hivoss_joist
uses: [hivoss, common]

inputs:
  modal_mass:
    title: {en: Modal mass of the floor itself, nl: Modale massa van de vloer zelf}
    also_called: [M_mod, modale massa]
    help:
      en: For the HIVOSS class. Give a measured or computed value to replace the assumed one
      nl: Voor de HIVOSS-klasse. Geef een gemeten of berekende waarde op om de aanname te vervangen
    clause: "4.1"
    symbol: M_0
    unit: kg
    range: 1 kg <= x <= 100000 kg
    default: M_strip

rules:
  b_strip:
    title: {en: Width of floor that moves with a footfall, nl: Vloerbreedte die met een voetstap meebeweegt}
    symbol: b_ef
    clause: {en: "Assumption, not in the guideline", nl: "Aanname, niet in de richtlijn"}
    source:
      en: The effective width of a floor in the second generation of EN 1995-1-1
      nl: De meewerkende breedte van een vloer in de tweede generatie van EN 1995-1-1
    evidence: unconfirmed
    unit: m
    formula: min(0.95 * span * (joist.EI_T / joist.EI_L)^0.25, floor_width)
  M_strip:
    title: {en: Modal mass of that strip, nl: Modale massa van die strook}
    clause: {en: "A.2, table 4", nl: "A.2, tabel 4"}
    unit: kg
    formula: 0.5 * vibration.mass * span * b_strip
    assumption:
      en: >-
        The modal mass is taken as half the mass of a strip of width 0.95 L (EI_T/EI_L)^0.25, at most the
        floor's width. The guideline does not give this; give modal_mass to replace it
      nl: >-
        Als modale massa is de halve massa genomen van een strook met breedte 0,95 L (EI_T/EI_L)^0,25, ten
        hoogste de vloerbreedte. Dit staat niet in de richtlijn; geef modal_mass op om het te vervangen
  M_mod:
    title: {en: Modal mass, nl: Modale massa}
    clause: "4.1"
    unit: kg
    formula: modal_mass + M_person
  f_floor:
    title: {en: Natural frequency of the joist floor, nl: Eigenfrequentie van de balklaag}
    symbol: f
    clause: "4.1"
    unit: Hz
    formula: vibration.f_1
    valid:
      - require: f_floor >= 1 Hz
        clause: "4.4"
        because:
          en: The HIVOSS method holds for floors with a frequency of at least 1 Hz
          nl: De HIVOSS-methode geldt voor vloeren met een frequentie van ten minste 1 Hz
  os_rms_joists:
    title: {en: Computed OS-RMS90, nl: Berekende ES-RMS90}
    symbol: OSRMS_90
    clause: "4.3"
    formula: response_times_mass(f_floor, damping) / M_mod

covers:
  timber-joist-floor:
    supply:
      hivoss.os_rms_computed: os_rms_joists
      hivoss.f_highest: f_floor
      hivoss.structure: '"timber"'
      hivoss.M_charted: hivoss_joist.M_mod
      hivoss.D_charted: hivoss.damping
      hivoss.use_known: "true"   # its loads follow from the same use
      hivoss.has_one_mode: layout.is_simple
      hivoss.modes_known: layout.is_simple or given(os_rms_90)
    checks: [hivoss.comfort]
    figures: [hivoss.chart]
    not_checked:
      - text: {en: higher modes, nl: hogere trilvormen}
    results:
      M_mod: {value: hivoss_joist.M_mod, when: layout.is_simple}
      D: hivoss.damping
      os_rms_90: {value: hivoss.os_rms_90, when: modes_known and response_known}
      floor_class: {value: hivoss.floor_class, when: modes_known and response_known}
      suitability: {value: hivoss.suitability, when: modes_known and response_known and use_listed and not rhythmic}
