# A limit on the final deflection before camber is deducted. The annexes that set one add this check.
scope: member
inputs:
  limit_gross:
    title: {en: Limit on the final deflection without camber, nl: Grens voor de einddoorbuiging zonder aftrek van de zeeg}
    clause: 7.2, table 7.2
    symbol: r_gross
    type: fraction
    range: 0.0002 <= x <= 0.02
    words: [none]
    national: true
    default: none
rules:
  w_final_max:
    title: {en: Permitted final deflection without camber, nl: Toelaatbare einddoorbuiging zonder aftrek van de zeeg}
    clause: 7.2, table 7.2
    symbol: w_fin_max
    unit: mm
    formula: limit_gross * L_limit
checks:
  deflection_gross:
    title: {en: Final deflection without camber, nl: Einddoorbuiging zonder aftrek van de zeeg}
    clause: 7.2, table 7.2
    concern: deflection
    require: w_final <= w_final_max
    not_applicable:
      - when: limit_gross == "none"
        because: {en: No limit is set, nl: Er geldt geen grens}
    examples:
      - {given: {w_final: 16 mm, L: 4 m, limit_gross: L/200}, expect: 0.800}
      - {given: {w_final: 16 mm, L: 4 m}, expect: not applicable}
