pack: en-1993-1-1-de:2005
title: {en: German annex to EN 1993-1-1, nl: Duitse bijlage bij EN 1993-1-1}
source:
  en: Public programs and a program's manual that list its parameters
  nl: Openbare programma's en een handleiding die de parameters ervan opsommen
evidence: secondary
annex_to: en-1993-1-1:2005
scope_note: {en: The partial factor for stability., nl: De partiële factor voor stabiliteit.}
leaves_out:
  en: Its own k_c, and its choice of yield strength, for which the lower one stands in.
  nl: De eigen k_c, en de keuze van de vloeigrens, waarvoor de laagste is aangehouden.
keeps:
  - steel.gamma_M0
  - steel.counts_as_rolled
  - steel.alpha_LT
  - steel.lambda_LT_0
  - steel.beta_LT
  - steel.f
  - steel.M_LT_Ed
  - steel.M_cr_holds
scope: steel
replace:
  steel.gamma_M1: {value: 1.1}
  steel.by_product_standard:
    source: {en: Not known. The lower strength stands in, nl: Niet bekend. De lagere sterkte is aangehouden}
    evidence: unconfirmed
    value: true
