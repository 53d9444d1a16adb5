# Joists over several spans or with a cantilever. The imposed load stands on every unfavourable choice of fields.
scope: tgb_joist
uses: [tgb, layout, unit_load]
functions:
  under:
    title: {en: Largest effect of two floor loads, nl: Grootste effect van twee vloerbelastingen}
    clause: &sum {en: Superposition, nl: Superpositie}
    symbol: E_max
    mechanics: true
    parameters: [effect, dead, imposed]
    formula: worst(effect, dead * joist.spacing, dead * joist.spacing, imposed * joist.spacing, 0 kN)
  largest_deflection:
    title: {en: Largest deflection of a field, nl: Grootste doorbuiging van een veld}
    clause: *sum
    symbol: f_max
    mechanics: true
    parameters: [dead, imposed]
    unit: cm
    formula: >-
      max(maximum(under(deflection_at(x), dead, imposed) for x from x_field to x_field + l_field)
      over combined.sense) / EI
rules:
  x_peak:
    title: {en: Position of the largest moment in each sense, nl: Plaats van het grootste moment per buigingszin}
    clause: *sum
    symbol: x
    mechanics: true
    unit: cm
    formula: argmax(under(moment_at(x), g, p) for x from x_field to x_field + l_field)
  M_1:
    title: {en: Moment there from a unit load, nl: Moment daar door een eenheidslast}
    clause: *sum
    mechanics: true
    unit: kgf*cm
    formula: moment_at(x_peak)
  M_peak:
    title: {en: Largest moment in each sense, nl: Grootste moment per buigingszin}
    clause: *sum
    symbol: M_max
    mechanics: true
    unit: kgf*cm
    formula: under(M_1, g, p)
    assumption:
      en: The paper treats one span. Here the imposed load stands on every unfavourable choice of spans and cantilevers.
      nl: Het artikel behandelt één veld. Hier staat de nuttige belasting op elke ongunstige keuze van velden en uitkragingen.
  pattern_M:
    title: {en: Loaded, nl: Belast}
    clause: *sum
    mechanics: true
    formula: not is_simple and loaded(M_1, p, 0 kN)[combined.sense = argmax(M_peak over combined.sense)]
  M_sagging:
    title: {en: Largest sagging moment, nl: Grootste veldmoment}
    clause: *sum
    mechanics: true
    unit: kgf*cm
    formula: max((if is_simple then M_q else max(M_peak[combined.sense = "sagging"], 0)) over field)
  M_hogging:
    title: {en: Largest hogging moment, nl: Grootste steunpuntsmoment}
    clause: *sum
    mechanics: true
    unit: kgf*cm
    formula: if is_simple then 0 else max(M_peak[combined.sense = "hogging"] over field)
  V_max:
    title: {en: Largest shear force, nl: Grootste dwarskracht}
    clause: *sum
    mechanics: true
    unit: kgf
    formula: if is_simple then R_max else max(under(V_s, g, p) over combined.sense, field)
  R_g:
    title: {en: Reaction from the permanent load, nl: Oplegreactie door de permanente belasting}
    clause: *sum
    mechanics: true
    unit: kgf
    formula: g * joist.spacing * l_all
  R_p:
    title: {en: Largest reaction from the imposed load, nl: Grootste oplegreactie door de nuttige belasting}
    clause: *sum
    mechanics: true
    unit: kgf
    formula: p * joist.spacing * l_most
  R_max:
    title: {en: Largest reaction, nl: Grootste oplegreactie}
    clause: *sum
    mechanics: true
    unit: kgf
    formula: max(R_g + R_p over loading.support)
  R_uplift:
    title: {en: Force with which a support must hold a joist down, nl: Kracht waarmee een oplegging een balk moet verankeren}
    clause: *sum
    symbol: R_up
    unit: kgf
    formula: max(max(-R_g - p * joist.spacing * l_least over loading.support), 0)
    warnings:
      - when: R_uplift > 0
        text:
          en: The joists lift off a support. R_uplift holds no margin of safety, and the anchor is not checked here.
          nl: De balken komen van een oplegging los. R_uplift bevat geen veiligheidsmarge, en de verankering is hier niet getoetst.
