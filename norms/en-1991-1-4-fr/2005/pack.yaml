pack: en-1991-1-4-fr:2005
annex_to: en-1991-1-4:2005
title: {en: French annex to EN 1991-1-4, nl: Franse nationale bijlage bij EN 1991-1-4}
source:
  en: Public guides and program code that follow the annex
  nl: Openbare handleidingen en programmacode die de bijlage volgen
evidence: secondary
scope_note:
  en: The four wind regions of mainland France, its terrain categories, and annex B for the dynamic response
  nl: De vier windgebieden van Europees Frankrijk, de terreincategorieën en bijlage B voor de dynamische respons
leaves_out:
  en: The map of the regions, overseas France, and the factors for direction, season and orography
  nl: De kaart van de gebieden, overzees Frankrijk en de factoren voor windrichting, seizoen en orografie
keeps: [wind.procedure, wind.n_prob, envelope.peak_pressure]
