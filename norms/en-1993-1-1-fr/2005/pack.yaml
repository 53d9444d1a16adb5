pack: en-1993-1-1-fr:2005
title: {en: French annex to EN 1993-1-1, nl: Franse bijlage bij EN 1993-1-1}
source: {en: Public programs that list its parameters, nl: Openbare programma's die de parameters ervan opsommen}
evidence: secondary
annex_to: en-1993-1-1:2005
scope_note: {en: The curves for lateral buckling and the deflection limits., nl: De kipkrommen en de doorbuigingseisen.}
leaves_out:
  en: Its critical moment (annex MCR) and annex A, for which SN003 and annex B stand in.
  nl: Het eigen kipmoment (bijlage MCR) en bijlage A, waarvoor SN003 en bijlage B invallen.
keeps: [steel.gamma_M0, steel.gamma_M1, steel.counts_as_rolled, steel.M_LT_Ed, steel.M_cr_holds]
scope: steel
replace:
  steel.by_product_standard:
    source: {en: Not known. The lower strength stands in, nl: Niet bekend. De lagere sterkte is aangehouden}
    evidence: unconfirmed
    value: true
  steel.lambda_LT_0: {formula: 0.2 + 0.1 * b / h}
  steel.alpha_LT:
    formula: max(0.4 - 0.2 * b / h * lambda_LT^2, 0)
    examples:
      - {given: {steel_section.b: 150 mm, steel_section.h: 300 mm, lambda_LT: 1}, expect: 0.300}
  steel.beta_LT:
    source:
      en: Recalled, and the lowest curve that the clause allows
      nl: Uit het geheugen, en de laagste kromme die het artikel toelaat
    evidence: unconfirmed
    value: 1.0
  steel.f:
    source: {en: Not known. The correction is left out, nl: Niet bekend. De correctie is weggelaten}
    evidence: unconfirmed
    value: 1
  steel.annex_B_allowed:
    source: {en: Recalled, nl: Uit het geheugen}
    evidence: unconfirmed
    assumption:
      en: The annex asks for method 1. Annex B stands in, and passes only what an elastic bound of method 1 passes too.
      nl: De bijlage vraagt methode 1. Bijlage B valt in, en keurt alleen goed wat ook aan een elastische bovengrens van methode 1 voldoet.
    value: false
  steel.limit_final: {default: 1 / 200}
  steel.limit_additional:
    default: if brittle_walls then 1 / 500 else if member_kind in ["roof", "rafter"] then 1 / 250 else 1 / 300
    warnings:
      - when: brittle_walls and not given(limit_additional)
        text:
          en: The French limit under walls that crack is not known. L/500 stands in.
          nl: De Franse eis onder scheurgevoelige wanden is niet bekend. Aangehouden is L/500.
    examples:
      - {given: {brittle_walls: true}, expect: 1/500}
      - {given: {common.member_kind: roof}, expect: 1/250}
      - {given: {common.member_kind: floor}, expect: 1/300}
