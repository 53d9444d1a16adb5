pack: en-1991-1-3-nl:2003
annex_to: en-1991-1-3:2003
title: {en: Dutch annex to EN 1991-1-3, nl: Nederlandse nationale bijlage bij EN 1991-1-3}
source:
  en: Public transcriptions of the annex, and program code that follows it
  nl: Openbare afschriften van de bijlage, en programmacode die haar volgt
evidence: secondary
scope_note:
  en: One ground load and one exposure for the whole country, and other return periods
  nl: Eén sneeuwbelasting en één blootstelling voor het hele land, en andere herhalingstijden
leaves_out:
  en: Rainwater and ponding (chapter 7)
  nl: Regenwater en wateraccumulatie (hoofdstuk 7)
keeps: [snow.C_t, snow.mu_w_max, snow.l_step, snow.mu_valley, snow.mu_parapet, snow.drift_known, snow.s_added]

scope: snow
replace:
  snow.ground_snow:
    default: 0.7 kN/m2
  snow.snow_variation:
    default: 0.8
    examples:
      - {given: {snow_return_period: 15 year}, formula: k_n, expect: 0.75}
      - {given: {snow_return_period: 100 year}, formula: k_n, expect: 1.142}
  snow.exceptional_snow:
    evidence: unconfirmed
    default: false
  snow.C_e:
    value: 1.0
