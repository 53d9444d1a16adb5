scope: tgb
uses: [common]
covers:
  timber-joist-floor:
    # Continuity lowers the deflection, but need not raise the frequency.
    supply:
      tgb.f_loose: if layout.is_simple then f_q else if on_cantilever then f_q else tgb_joist.deflection(tgb_joist.q)
      tgb.frequency_unknown: joist.has_cantilever
    checks: [deflection_total, vibration]
  timber-beam:
    supply: {tgb.frequency_unknown: not layout.is_simple}
    checks: [deflection_total, vibration]
needs:
  f_loose:
    title: {en: Deflection of the span on two supports, nl: Doorbuiging van het veld op twee steunpunten}
    clause: 3.3.2, eq. 13
    symbol: f_q
    unit: cm
    default: f_q
  frequency_unknown:
    title: {en: Whether eq. 13 is not known to hold, nl: Of niet bekend is dat vgl. 13 geldt}
    clause: 3.3.2, eq. 13
    type: flag
    mechanics: true
    default: false
replace:
  tgb.sigma_bar:
    clause: 3.4.2
    value: 70 kgf/cm2
    assumption:
      en: The permissible stress and the modulus are the same for every strength class and service class.
      nl: De toelaatbare spanning en de elasticiteitsmodulus zijn voor elke sterkteklasse en klimaatklasse gelijk.
  tgb.E: {clause: 3.4.2, value: 100000 kgf/cm2}
  tgb.bending: {clause: "3.2, eq. 12"}
withdraw:
  tgb.deflection_imposed:
    en: Eq. 28 and the vibration limit take the place of art. 38 and 39 (3.5)
    nl: Vgl. 28 en de trillingseis komen in de plaats van art. 38 en 39 (3.5)
  tgb.f_p_max: ""
rules:
  f_q_max:
    title: {en: Permitted deflection from the total load, nl: Toelaatbare doorbuiging door de totale belasting}
    clause: 3.4.3, eq. 28
    unit: cm
    formula: l / 350
    examples:
      - {given: {span: 2.10 m}, expect: 0.600 cm, source: Table 2}
  f_vibration:
    title: {en: Deflection that keeps resonance away, nl: Doorbuiging waarbij geen resonantie optreedt}
    clause: 3.3.6, eq. 19a and 20a
    symbol: f_vib
    unit: cm
    formula: if rhythmic then 0.6 cm else 1.3 cm
checks:
  # Table 2 names the one of these two that governs at each span. Both hold at every span.
  deflection_total:
    title: {en: Deflection from the total load, nl: Doorbuiging door de totale belasting}
    clause: 3.4.3, eq. 28
    concern: deflection
    require: f_q <= f_q_max
    cannot_pass:
      - when: on_cantilever
        because:
          en: The paper quotes no limit for a cantilever here. The unity is for twice its length
          nl: Het artikel noemt hier geen eis voor een uitkraging. De unity check geldt voor tweemaal haar lengte
    examples:
      - {given: {span: 3.5 m, f_q: 0.8 cm}, expect: 0.800}
  vibration:
    title: {en: Vibration, nl: Trillingen}
    clause: 3.3.6, eq. 19a and 20a
    concern: vibration
    require: f_loose <= f_vibration
    cannot_pass:
      - when: frequency_unknown
        because:
          en: The limit is derived for a beam on two supports
          nl: De eis is afgeleid voor een ligger op twee steunpunten
    examples:
      - {given: {f_q: 0.65 cm}, expect: 0.500}
      - {given: {f_q: 0.66 cm, rhythmic: true}, expect: 1.100}
