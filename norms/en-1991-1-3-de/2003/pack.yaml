pack: en-1991-1-3-de:2003
annex_to: en-1991-1-3:2003
title: {en: German annex to EN 1991-1-3, nl: Duitse nationale bijlage bij EN 1991-1-3}
source:
  en: Public guides and program code that follow the annex
  nl: Openbare handleidingen en programmacode die de bijlage volgen
evidence: secondary
scope_note:
  en: The ground load by zone and altitude, and exceptional snowfall
  nl: De sneeuwbelasting op de grond per zone en hoogte, en uitzonderlijke sneeuwval
leaves_out:
  en: The map of the zones, and its own limits on drift
  nl: De kaart van de zones en de eigen grenzen aan ophoping
keeps: [snow.s_Ad]

scope: snow
inputs:
  snow_zone:
    title: {en: Snow zone, nl: Sneeuwzone}
    help:
      en: From the map in the annex, with altitude. Or give ground_snow
      nl: Volgens de kaart in de bijlage, met altitude. Of geef ground_snow
    also_called: [snow_region]
    clause: 4.1(1)
    type: choice
    choices_from: [zones]

tables:
  zones:
    title: {en: Ground load by zone, nl: Sneeuwbelasting per zone}
    clause: 4.1(1)
    keys: {zone: word}
    fields: {factor: "", least: kN/m2, base: kN/m2, rise: kN/m2}
    rows:
      1: [1, 0.65, 0.19, 0.91]
      1a: [1.25, 0.65, 0.19, 0.91]
      2: [1, 0.85, 0.25, 1.91]
      2a: [1.25, 0.85, 0.25, 1.91]
      3: [1, 1.10, 0.31, 2.91]

replace:
  snow.ground_snow:
    default: >-
      zones(snow_zone).factor
      * max(zones(snow_zone).least, zones(snow_zone).base + zones(snow_zone).rise * ((A + 140 m) / 760 m)^2)
    examples:
      - {given: {snow_zone: 1, altitude: 620 m}, expect: 1.100 kN/m2}
      - {given: {snow_zone: 1a, altitude: 0 m}, expect: 0.8125 kN/m2}
      - {given: {snow_zone: 2, altitude: 200 m}, expect: 0.850 kN/m2}
      - {given: {snow_zone: 2a, altitude: 620 m}, expect: 2.700 kN/m2}
      - {given: {snow_zone: 3, altitude: 620 m}, expect: 3.220 kN/m2}
  snow.exceptional_snow:
    evidence: unconfirmed
    default: false
    warnings:
      - when: not given(exceptional_snow) and given(snow_zone) and snow_zone in ["1", "2"]
        text:
          en: In the North German lowland exceptional snowfall counts too. There, give exceptional_snow
          nl: In de Noord-Duitse laagvlakte telt ook uitzonderlijke sneeuwval. Geef daar exceptional_snow op
  snow.C_esl:
    evidence: unconfirmed
    value: 2.3
  snow.C_e:
    source:
      en: The annex's value is not known, so the reduction for a windswept site is not taken
      nl: De waarde van de bijlage is niet bekend, dus de reductie voor een winderige ligging is niet toegepast
    evidence: unconfirmed
    by: topography
    rows: {windswept: 1.0, normal: 1.0, sheltered: 1.2}
    examples:
      - {given: {topography: windswept}, expect: 1.00}
      - {given: {topography: normal}, expect: 1.00}
      - {given: {topography: sheltered}, expect: 1.20}
