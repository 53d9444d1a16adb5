pack: nf-p-21-202:as-quoted
title: {en: "NF P 21-202 (France), deflection as quoted against TGB 1955", nl: "NF P 21-202 (Frankrijk), doorbuigingseis zoals naast de TGB 1955 aangehaald"}
source:
  en: The paper "Sterkte en stijfheid van houten balklagen", 2.2, which names no edition
  nl: Het artikel "Sterkte en stijfheid van houten balklagen", 2.2, dat geen editie noemt
evidence: secondary
builds_on: [tgb-1955]
notice:
  en: Only the deflection limit follows NF P 21-202. The loads, the modulus and the stress are those of TGB 1955.
  nl: Alleen de doorbuigingseis volgt NF P 21-202. De belastingen, de elasticiteitsmodulus en de spanning zijn die van de TGB 1955.
scope_note:
  en: A deflection limit of that time, to put on top of tgb-1955.
  nl: Een doorbuigingseis uit die tijd, te gebruiken boven op tgb-1955.
leaves_out:
  en: All else in that source.
  nl: Al het overige uit die bron.
scope: nf
uses: [tgb]
withdraw:
  tgb.deflection_imposed:
    en: NF P 21-202 takes the place of art. 38 and 39
    nl: NF P 21-202 komt in de plaats van art. 38 en 39
covers:
  timber-joist-floor:
    supply:
      nf.f_long: if layout.is_simple then 2 * tgb_joist.f_g + f_p else tgb_joist.largest_deflection(2 * tgb_joist.g, tgb_joist.p)
    checks: [deflection_total]
  timber-beam:
    supply:
      nf.f_long: tgb_beam.largest_deflection(2, 1)
    checks: [deflection_total]
needs:
  f_long:
    title: {en: Deflection with the permanent load counted twice, nl: Doorbuiging met de permanente belasting dubbel geteld}
    clause: art. 7
    unit: cm
rules:
  span_ratio:
    title: {en: Span over permitted deflection, nl: Overspanning gedeeld door toelaatbare doorbuiging}
    clause: art. 7
    symbol: A
    by: l / section.depth
    keys:
      slenderness: {match: linear, outside: clamp}
    rows: {12: 500, 24: 300}
    assumption:
      en: The norm gives a range. Here 500 falls linearly to 300 between l/h = 12 and 24, and stays constant outside them.
      nl: De norm geeft een bereik. Hier daalt 500 lineair naar 300 tussen l/h = 12 en 24, en blijft daarbuiten constant.
    examples:
      - {given: {span: 2 m, section.depth: 200 mm}, expect: 500.0}
      - {given: {span: 2.4 m, section.depth: 200 mm}, expect: 500.0}
      - {given: {span: 3.6 m, section.depth: 200 mm}, expect: 400.0}
      - {given: {span: 4.8 m, section.depth: 200 mm}, expect: 300.0}
      - {given: {span: 6 m, section.depth: 200 mm}, expect: 300.0}
checks:
  deflection_total:
    title: {en: Deflection from the total load, nl: Doorbuiging door de totale belasting}
    clause: art. 7
    concern: deflection
    require: f_long <= l / span_ratio
    cannot_pass:
      - when: on_cantilever
        because:
          en: The paper quotes no limit for a cantilever here. The unity is for twice its length
          nl: Het artikel noemt hier geen eis voor een uitkraging. De unity check geldt voor tweemaal haar lengte
    examples:
      - {given: {span: 3.6 m, section.depth: 200 mm, f_long: 0.81 cm}, expect: 0.900}
