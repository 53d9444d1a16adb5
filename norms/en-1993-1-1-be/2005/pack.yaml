pack: en-1993-1-1-be:2005
title: {en: Belgian annex to EN 1993-1-1, nl: Belgische bijlage bij EN 1993-1-1}
source: {en: Public programs that list its parameters, nl: Openbare programma's die de parameters ervan opsommen}
evidence: secondary
annex_to: en-1993-1-1:2005
scope_note: {en: The yield strength and the curves for lateral buckling., nl: De vloeigrens en de kipkrommen.}
leaves_out:
  en: Its critical moment (annex E) and its interaction of compression and bending (annex D), for which SN003 and annex B stand in. The higher curves for beams whose restraints are ignored.
  nl: Het eigen kipmoment (bijlage E) en de eigen interactie van druk en buiging (bijlage D), waarvoor SN003 en bijlage B invallen. De hogere krommen voor liggers waarvan de steunen zijn verwaarloosd.
keeps: [steel.gamma_M0, steel.gamma_M1, steel.M_LT_Ed, steel.M_cr_holds]
scope: steel
replace:
  steel.by_product_standard: {value: true}
  steel.lambda_LT_0: {value: 0.2}
  steel.beta_LT: {value: 1.0}
  steel.f:
    source: {en: Not known. The correction is left out, nl: Niet bekend. De correctie is weggelaten}
    evidence: unconfirmed
    value: 1
  steel.annex_B_allowed:
    assumption:
      en: The annex asks for method 1. Annex B stands in, and passes only what an elastic bound of method 1 passes too.
      nl: De bijlage vraagt methode 1. Bijlage B valt in, en keurt alleen goed wat ook aan een elastische bovengrens van methode 1 voldoet.
    value: false
