pack: ds-413:as-quoted
title: {en: "DS 413 (Denmark), deflection as quoted against TGB 1955", nl: "DS 413 (Denemarken), doorbuigingseis zoals naast de TGB 1955 aangehaald"}
source:
  en: The paper "Sterkte en stijfheid van houten balklagen", 2.2, which names no edition
  nl: Het artikel "Sterkte en stijfheid van houten balklagen", 2.2, dat geen editie noemt
evidence: secondary
builds_on: [tgb-1955]
notice:
  en: Only the deflection limit follows DS 413. The loads, the modulus and the stress are those of TGB 1955.
  nl: Alleen de doorbuigingseis volgt DS 413. De belastingen, de elasticiteitsmodulus en de spanning zijn die van de TGB 1955.
scope_note:
  en: A deflection limit of that time, to put on top of tgb-1955.
  nl: Een doorbuigingseis uit die tijd, te gebruiken boven op tgb-1955.
leaves_out:
  en: All else in that source.
  nl: Al het overige uit die bron.
scope: ds
uses: [tgb]
covers:
  timber-joist-floor:
    supply:
      ds.f_p_net: >-
        if layout.is_simple then tgb_joist.deflection(joist.imposed_load) else tgb_joist.largest_deflection(0, joist.imposed_load)
  timber-beam:
    supply:
      ds.f_p_net: f_p
needs:
  f_p_net:
    title: {en: Deflection from the imposed load without partitions, nl: Doorbuiging door de nuttige belasting zonder scheidingswanden}
    clause: art. 12
    unit: cm
replace:
  tgb.deflection_imposed:
    clause: art. 12
    require: ds.f_p_net <= l / 500
    not_applicable: []
    reason:
      en: DS 413 takes the place of art. 38 and 39
      nl: DS 413 komt in de plaats van art. 38 en 39
    assumption:
      en: The limit is that for dwellings. Light partitions do not count, so enter them on a beam as a permanent action.
      nl: De eis geldt voor woningen. Lichte scheidingswanden tellen niet mee, dus geef ze bij een ligger op als blijvende belasting.
    examples:
      - {given: {span: 4 m, ds.f_p_net: 0.6 cm}, expect: 0.750}
