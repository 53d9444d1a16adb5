pack: en-1993-1-1-nl:2005
title: {en: Dutch annex to EN 1993-1-1, nl: Nationale bijlage bij NEN-EN 1993-1-1}
source:
  en: Public transcriptions of the annex, a Dutch program's printed report, and a vendor's note on its Dutch settings
  nl: Openbare afschriften van de bijlage, de uitdraai van een Nederlands programma, en de toelichting van een leverancier op zijn Nederlandse instellingen
evidence: secondary
annex_to: en-1993-1-1:2005
scope_note:
  en: The critical moment of annex NB.NB, and the Dutch deflection limits for floors and roofs.
  nl: Het kipmoment van bijlage NB.NB, en de Nederlandse doorbuigingseisen voor vloeren en daken.
leaves_out:
  en: The charts for hogging end moments, where a lower bound stands in. The frequent combination for the additional deflection of floors; the characteristic one is stricter.
  nl: De grafieken voor negatieve eindmomenten, waarvoor een ondergrens is gebruikt. De frequente combinatie voor de bijkomende doorbuiging van vloeren; de karakteristieke is strenger.
keeps:
  - steel.gamma_M0
  - steel.gamma_M1
  - steel.by_product_standard
  - steel.counts_as_rolled
  - steel.alpha_LT
  - steel.lambda_LT_0
  - steel.beta_LT
  - steel.k_c
  - steel.f
  - steel.annex_B_allowed
scope: steel
replace:
  steel.limit_final:
    clause: &limits
      en: Dutch annex to EN 1990, A1.4.3
      nl: Nationale bijlage bij NEN-EN 1990, A1.4.3
    default: 0.004
  steel.limit_additional:
    clause: *limits
    default: if brittle_walls then 0.002 else if member_kind in ["roof", "rafter"] then 0.004 else 0.003
    examples:
      - {given: {brittle_walls: true}, expect: 1/500}
      - {given: {common.member_kind: roof}, expect: 1/250}
