pack: onorm-b-4101:as-quoted
title: {en: "ÖNORM B 4101 (Austria), deflection as quoted against TGB 1955", nl: "ÖNORM B 4101 (Oostenrijk), doorbuigingseis zoals naast de TGB 1955 aangehaald"}
source:
  en: The paper "Sterkte en stijfheid van houten balklagen", 2.2, which names no edition
  nl: Het artikel "Sterkte en stijfheid van houten balklagen", 2.2, dat geen editie noemt
evidence: secondary
builds_on: [tgb-1955]
notice:
  en: Only the deflection limit follows ÖNORM B 4101. The loads, the modulus and the stress are those of TGB 1955.
  nl: Alleen de doorbuigingseis volgt ÖNORM B 4101. De belastingen, de elasticiteitsmodulus en de spanning zijn die van de TGB 1955.
scope_note:
  en: A deflection limit of that time, to put on top of tgb-1955.
  nl: Een doorbuigingseis uit die tijd, te gebruiken boven op tgb-1955.
leaves_out:
  en: All else in that source.
  nl: Al het overige uit die bron.
scope: onorm
uses: [tgb]
withdraw:
  tgb.deflection_imposed:
    en: ÖNORM B 4101 takes the place of art. 38 and 39
    nl: ÖNORM B 4101 komt in de plaats van art. 38 en 39
covers:
  timber-joist-floor:
    checks: [deflection_total]
  timber-beam:
    checks: [deflection_total]
inputs:
  member_type:
    title: {en: Type of member, nl: Soort ligger}
    clause: art. IV
    help:
      en: Take purlin also for rafters and for the floors of stables and barns
      nl: Kies purlin ook voor sporen en voor vloeren van stallen en schuren
    type: choice
    choices: [floor, purlin]
    aliases: {vloer: floor, gording: purlin}
    default: floor
tables:
  span_ratio:
    title: {en: Length over permitted deflection, nl: Lengte gedeeld door toelaatbare doorbuiging}
    clause: art. IV
    keys: {member: word}
    rows: {floor: 300, purlin: 200, cantilever: 150}
    examples:
      - {given: {member: cantilever}, expect: 150}
checks:
  deflection_total:
    title: {en: Deflection from the total load, nl: Doorbuiging door de totale belasting}
    clause: art. IV
    concern: deflection
    # For a cantilever l is twice its length.
    require: f_q <= (if on_cantilever then l / 2 / span_ratio("cantilever") else l / span_ratio(member_type))
    examples:
      - {given: {l: 3 m, on_cantilever: true, f_q: 0.9 cm}, expect: 0.900}
      - {given: {span: 3 m, f_q: 0.9 cm}, expect: 0.900}
      - {given: {span: 3 m, f_q: 0.9 cm, member_type: purlin}, expect: 0.600}
words:
  floor: {en: floor, nl: vloer}
  purlin: {en: purlin, nl: gording}
  cantilever: {en: cantilever, nl: uitkraging}
