pack: en-1991-1-4-be:2005
annex_to: en-1991-1-4:2005
title: {en: Belgian annex to EN 1991-1-4, nl: Belgische nationale bijlage bij EN 1991-1-4}
source:
  en: Public guides and program code that follow the annex
  nl: Openbare handleidingen en programmacode die de bijlage volgen
evidence: secondary
scope_note:
  en: The turbulence factor by terrain, and annex B for the dynamic response
  nl: De turbulentiefactor per terrein en bijlage B voor de dynamische respons
leaves_out:
  en: The map of basic wind speeds, and the factors for direction and season
  nl: De kaart van de basiswindsnelheden en de factoren voor windrichting en seizoen
keeps: [wind.terrains, wind.procedure, envelope.peak_pressure]

scope: wind
replace:
  wind.basic_wind_speed:
    help:
      en: 23 to 26 m/s, from the map in the annex
      nl: 23 tot 26 m/s, volgens de kaart in de bijlage
    default: required()
    warnings:
      - when: basic_wind_speed < 23 m/s or basic_wind_speed > 26 m/s
        text:
          en: The basic wind speed lies outside the 23 to 26 m/s of the Belgian map
          nl: De basiswindsnelheid ligt buiten de 23 tot 26 m/s van de Belgische kaart
  wind.k_I:
    by: terrain
    rows: {0: 1, I: 1, II: 1, III: 0.95, IV: 0.85}
    examples:
      - {given: {terrain: III, basic_wind_speed: 26 m/s}, formula: peak_pressure(10 m), expect: 0.6981 kN/m2}
      - {given: {terrain: 0}, expect: 1.00}
      - {given: {terrain: I}, expect: 1.00}
      - {given: {terrain: II}, expect: 1.00}
      - {given: {terrain: IV}, expect: 0.85}
