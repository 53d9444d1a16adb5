pack: en-1991-1-4-nl:2005
annex_to: en-1991-1-4:2005
title: {en: Dutch annex to EN 1991-1-4, nl: Nederlandse nationale bijlage bij EN 1991-1-4}
source:
  en: Geurts and Bronkhorst, "Windtrillingen van hoogbouw"; public transcriptions of the annex and of its table of peak pressures
  nl: Geurts en Bronkhorst, "Windtrillingen van hoogbouw"; openbare afschriften van de bijlage en van haar tabel met stuwdrukken
evidence: secondary
scope_note:
  en: The three wind areas, the three kinds of terrain, and annex C for the dynamic response
  nl: De drie windgebieden, de drie terreinsoorten en bijlage C voor de dynamische respons
leaves_out:
  en: The map of the wind areas and the Dutch comfort curves
  nl: De kaart van de windgebieden en de Nederlandse comfortkrommen
keeps: [wind.direction_factor, wind.season_factor, wind.n_prob, wind.k_I, wind.rho, envelope.peak_pressure]
