scope: steel
uses: [common, member, loading, basis, combined, layout]
inputs:
  brittle_walls:
    title: {en: Carries walls that crack easily, nl: Draagt scheurgevoelige wanden}
    type: flag
    default: false
  limit_instant:
    title: {en: Limit on the deflection without camber, nl: Grens voor de doorbuiging zonder aftrek van de zeeg}
    clause: "7.2.1"
    symbol: r_inst
    type: fraction
    range: 0.0002 <= x <= 0.02
    words: [none]
    default: none
  limit_final:
    title: {en: Limit on the final deflection, nl: Grens voor de einddoorbuiging}
    clause: "7.2.1"
    symbol: r_fin
    help: {en: Net of camber, nl: Na aftrek van de zeeg}
    type: fraction
    range: 0.0002 <= x <= 0.02
    words: [none]
    national: true
    assumption: &usual
      en: The standard leaves deflection limits to the project. Usual ones stand in.
      nl: De norm laat de doorbuigingseisen aan het project over. Gangbare eisen zijn aangehouden.
    default: 1 / 250
  limit_additional:
    title: {en: Limit on the additional deflection, nl: Grens voor de bijkomende doorbuiging}
    clause: "7.2.1"
    symbol: r_add
    help: {en: That of the variable actions, nl: Die door de veranderlijke belastingen}
    type: fraction
    range: 0.0002 <= x <= 0.02
    words: [none]
    national: true
    assumption: *usual
    default: if brittle_walls then 1 / 500 else 1 / 300
    examples:
      - {given: {brittle_walls: true}, expect: 1/500}
rules:
  u_towards:
    title: {en: Largest deflection in each direction, nl: Grootste doorbuiging in elke richting}
    clause: "7.2.1"
    symbol: w
    unit: mm
    mechanics: true
    formula: beam.field_deflection(factor_characteristic, self_weight)
  u_instant:
    title: {en: Deflection in the characteristic combination, nl: Doorbuiging in de karakteristieke combinatie}
    clause: "7.2.1"
    symbol: w_tot
    unit: mm
    formula: max(u_towards over sense)
  u_final:
    title: {en: "Final deflection, net of camber", nl: Einddoorbuiging na aftrek van de zeeg}
    clause: "7.2.1"
    symbol: w_max
    unit: mm
    formula: >-
      if camber == 0 then u_instant
      else if u_towards[sense = "hogging"] > u_towards[sense = "sagging"] then u_instant + camber
      else max(u_instant - camber, u_towards[sense = "hogging"])
    warnings:
      - when: camber > 0 and camber > max(u_instant over combination)
        text:
          en: The camber exceeds the final deflection, so the member stays curved upward. No limit is set on that.
          nl: De zeeg is groter dan de einddoorbuiging, dus de ligger blijft bol staan. Daaraan is geen grens gesteld.
  u_additional:
    title: {en: Additional deflection, nl: Bijkomende doorbuiging}
    clause: "7.2.1"
    symbol: w_3
    unit: mm
    formula: max(beam.field_deflection((if permanent then 0 else factor_characteristic), 0 kN/m) over sense)
checks:
  deflection_instant:
    title: {en: Deflection without camber, nl: Doorbuiging zonder aftrek van de zeeg}
    clause: "7.2.1"
    concern: deflection
    require: u_instant <= limit_instant * L_limit
    not_applicable:
      - when: limit_instant == "none"
        because: &unlimited
          en: No limit is set
          nl: Er geldt geen grens
  deflection_final:
    title: {en: Final deflection, nl: Einddoorbuiging}
    clause: "7.2.1"
    concern: deflection
    require: u_final <= limit_final * L_limit
    not_applicable: [{when: limit_final == "none", because: *unlimited}]
  deflection_additional:
    title: {en: Additional deflection, nl: Bijkomende doorbuiging}
    clause: "7.2.1"
    concern: deflection
    require: u_additional <= limit_additional * L_limit
    not_applicable: [{when: limit_additional == "none", because: *unlimited}]
