pack: csa-o86:as-quoted
title: {en: "CSA O86 (Canada), deflection as quoted against TGB 1955", nl: "CSA O86 (Canada), doorbuigingseis zoals naast de TGB 1955 aangehaald"}
source:
  en: The paper "Sterkte en stijfheid van houten balklagen", 2.2, which names no edition
  nl: Het artikel "Sterkte en stijfheid van houten balklagen", 2.2, dat geen editie noemt
evidence: secondary
builds_on: [tgb-1955]
notice:
  en: Only the deflection limit follows CSA O86. The loads, the modulus and the stress are those of TGB 1955.
  nl: Alleen de doorbuigingseis volgt CSA O86. De belastingen, de elasticiteitsmodulus en de spanning zijn die van de TGB 1955.
scope_note:
  en: A deflection limit of that time, to put on top of tgb-1955.
  nl: Een doorbuigingseis uit die tijd, te gebruiken boven op tgb-1955.
leaves_out:
  en: All else in that source.
  nl: Al het overige uit die bron.
scope: csa
uses: [tgb]
withdraw:
  tgb.deflection_imposed:
    en: CSA O86 takes the place of art. 38 and 39
    nl: CSA O86 komt in de plaats van art. 38 en 39
covers:
  timber-joist-floor:
    checks: [deflection_total]
  timber-beam:
    checks: [deflection_total]
inputs:
  brittle_finishes:
    title: {en: Finishes that can crack, nl: Afwerking die kan scheuren}
    clause: {en: "Paper, 2.2, eq. 9", nl: "Artikel, 2.2, vgl. 9"}
    type: flag
    default: true
checks:
  deflection_total:
    title: {en: Deflection from the total load, nl: Doorbuiging door de totale belasting}
    clause: {en: "Paper, 2.2, eq. 9", nl: "Artikel, 2.2, vgl. 9"}
    concern: deflection
    require: f_q <= l / (if brittle_finishes then 360 else 180)
    cannot_pass:
      - when: on_cantilever
        because:
          en: The paper quotes no limit for a cantilever here. The unity is for twice its length
          nl: Het artikel noemt hier geen eis voor een uitkraging. De unity check geldt voor tweemaal haar lengte
    examples:
      - {given: {span: 3.6 m, f_q: 0.9 cm}, expect: 0.900}
      - {given: {span: 3.6 m, f_q: 0.9 cm, brittle_finishes: false}, expect: 0.450}
