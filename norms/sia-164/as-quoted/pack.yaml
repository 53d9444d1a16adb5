pack: sia-164:as-quoted
title: {en: "SIA 164 (Switzerland), deflection as quoted against TGB 1955", nl: "SIA 164 (Zwitserland), doorbuigingseis zoals naast de TGB 1955 aangehaald"}
source:
  en: The paper "Sterkte en stijfheid van houten balklagen", 2.2, which names no edition
  nl: Het artikel "Sterkte en stijfheid van houten balklagen", 2.2, dat geen editie noemt
evidence: secondary
builds_on: [tgb-1955]
notice:
  en: Only the deflection limit follows SIA 164. The loads, the modulus and the stress are those of TGB 1955.
  nl: Alleen de doorbuigingseis volgt SIA 164. De belastingen, de elasticiteitsmodulus en de spanning zijn die van de TGB 1955.
scope_note:
  en: A deflection limit of that time, to put on top of tgb-1955.
  nl: Een doorbuigingseis uit die tijd, te gebruiken boven op tgb-1955.
leaves_out:
  en: All else in that source.
  nl: Al het overige uit die bron.
scope: sia
uses: [tgb]
withdraw:
  tgb.deflection_imposed:
    en: SIA 164 takes the place of art. 38 and 39
    nl: SIA 164 komt in de plaats van art. 38 en 39
covers:
  timber-joist-floor:
    checks: [deflection_total]
  timber-beam:
    checks: [deflection_total]
tables:
  span_ratio:
    title: {en: Length over permitted deflection, nl: Lengte gedeeld door toelaatbare doorbuiging}
    clause: art. 24
    keys: {member: word}
    rows: {floor: 300, cantilever: 150}
    assumption:
      en: Nothing calls for a stricter limit, as a plaster ceiling would.
      nl: Niets vraagt om een strengere eis, zoals een gipsplafond zou doen.
    examples:
      - {given: {member: cantilever}, expect: 150}
checks:
  deflection_total:
    title: {en: Deflection from the total load, nl: Doorbuiging door de totale belasting}
    clause: art. 24
    concern: deflection
    # For a cantilever l is twice its length.
    require: f_q <= (if on_cantilever then l / 2 / span_ratio("cantilever") else l / span_ratio("floor"))
    examples:
      - {given: {l: 3 m, on_cantilever: true, f_q: 0.9 cm}, expect: 0.900}
      - {given: {span: 3 m, f_q: 0.9 cm}, expect: 0.900}
words:
  floor: {en: floor, nl: vloer}
  cantilever: {en: cantilever, nl: uitkraging}
