scope: tgb
uses: [common, section]
needs:
  M:
    title: {en: Largest moment from the total load, nl: Grootste moment door de totale belasting}
    unit: kgf*cm
  f_p:
    title: {en: Deflection from the imposed load, nl: Doorbuiging door de nuttige belasting}
    clause: art. 38
    unit: cm
  f_q:
    title: {en: Deflection from the total load, nl: Doorbuiging door de totale belasting}
    clause: {en: Elastic bending, nl: Elastische buiging}
    unit: cm
  axially_loaded:
    title: {en: Whether there is an axial load, nl: Of er een normaalkracht werkt}
    clause: {en: Scope of the check, nl: Toepassingsgebied van de toets}
    type: flag
  notched:
    title: {en: Whether there is a notch, nl: Of er een keep is}
    clause: {en: Scope of the check, nl: Toepassingsgebied van de toets}
    type: flag
  l_checked:
    title: {en: Length by which a deflection is limited, nl: Lengte waaraan een doorbuiging wordt getoetst}
    clause: {en: A cantilever counts twice its length, nl: Een uitkraging telt met tweemaal haar lengte}
    symbol: l
    unit: cm
    mechanics: true
    default: span
  on_cantilever:
    title: {en: Whether the field is a cantilever, nl: Of het veld uitkraagt}
    clause: {en: Geometry, nl: Geometrie}
    type: flag
    mechanics: true
    default: false
rules:
  l:
    title: {en: Span, nl: Overspanning}
    clause: {en: Geometry, nl: Geometrie}
    unit: cm
    formula: l_checked
  EI:
    title: {en: Bending stiffness, nl: Buigstijfheid}
    clause: {en: Elastic bending, nl: Elastische buiging}
    unit: kgf*cm2
    formula: E * I_y
  sigma_q:
    title: {en: Bending stress from the total load, nl: Buigspanning door de totale belasting}
    clause: {en: Elastic bending, nl: Elastische buiging}
    unit: kgf/cm2
    formula: M / W_y
    examples:
      - {given: {M: 70000 kgf*cm, width: 6 cm, depth: 20 cm}, expect: 175.0 kgf/cm2}
  f_p_max:
    title: {en: Permitted deflection from the imposed load, nl: Toelaatbare doorbuiging door de nuttige belasting}
    clause: {en: art. 38 and 39, nl: art. 38 en 39}
    unit: cm
    formula: if rhythmic then l / 800 else l / 500
    examples:
      - {given: {span: 6 m}, expect: 1.200 cm}
      - {given: {span: 6 m, rhythmic: true}, expect: 0.750 cm}
checks:
  bending:
    title: {en: Bending, nl: Buiging}
    clause: {en: "Paper, 2.1 and 4.2", nl: "Artikel, 2.1 en 4.2"}
    concern: strength
    require: sigma_q <= sigma_bar
    cannot_pass:
      - when: axially_loaded
        because:
          en: These rules do not cover axial load. The unity is for bending alone
          nl: Deze regels gaan niet over normaalkracht. De unity check geldt alleen voor buiging
      - when: notched
        because:
          en: These rules do not cover notches. The unity is for the full section
          nl: Deze regels gaan niet over kepen. De unity check geldt voor de volle doorsnede
    examples:
      - {given: {sigma_q: 63 kgf/cm2, axially_loaded: false, notched: false}, expect: 0.900}
      - {given: {sigma_q: 63 kgf/cm2, axially_loaded: true, notched: false}, expect: inconclusive}
      - {given: {sigma_q: 63 kgf/cm2, axially_loaded: false, notched: true}, expect: inconclusive}
      - {given: {sigma_q: 71 kgf/cm2, axially_loaded: true, notched: true}, expect: fail}
  deflection_imposed:
    title: {en: Deflection from the imposed load, nl: Doorbuiging door de nuttige belasting}
    clause: {en: art. 38 and 39, nl: art. 38 en 39}
    concern: deflection
    require: f_p <= f_p_max
    not_applicable:
      - when: l < 525 cm and not rhythmic
        because:
          en: Art. 38 sets no limit for a span below 5.25 m
          nl: Art. 38 stelt geen eis bij een overspanning kleiner dan 5,25 m
    cannot_pass:
      - when: on_cantilever
        because:
          en: The paper quotes no limit for a cantilever here. The unity is for twice its length
          nl: Het artikel noemt hier geen eis voor een uitkraging. De unity check geldt voor tweemaal haar lengte
    examples:
      - {given: {span: 5.24 m, f_p: 2.1 cm}, expect: not applicable}
      - {given: {span: 5.25 m, f_p: 2.1 cm}, expect: 2.000}
      - {given: {span: 5.25 m, f_p: 0.1 cm, on_cantilever: true}, expect: inconclusive}
      - {given: {span: 4 m, f_p: 0.4 cm, rhythmic: true}, expect: 0.800}
