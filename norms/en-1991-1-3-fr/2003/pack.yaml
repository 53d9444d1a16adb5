pack: en-1991-1-3-fr:2003
annex_to: en-1991-1-3:2003
title: {en: French annex to EN 1991-1-3, nl: Franse nationale bijlage bij EN 1991-1-3}
source:
  en: The program code of ourocode, which follows the annex
  nl: De programmacode van ourocode, die de bijlage volgt
evidence: secondary
scope_note:
  en: The ground load by region up to 2000 m, exceptional snowfall, exposure, and the addition on nearly flat roofs
  nl: De sneeuwbelasting per gebied tot 2000 m, uitzonderlijke sneeuwval, blootstelling en de toeslag op bijna platte daken
leaves_out:
  en: The map of the regions, and its own limits on drift
  nl: De kaart van de gebieden en de eigen grenzen aan ophoping

scope: snow
uses: [building]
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
    title: {en: Ground load by region, nl: Sneeuwbelasting per gebied}
    clause: 4.1(1), 4.3
    keys: {zone: word}
    fields: {s_200: kN/m2, s_Ad: kN/m2}   # 0 where no exceptional snow falls
    rows:
      A1: [0.45, 0]
      A2: [0.45, 1.00]
      B1: [0.55, 1.00]
      B2: [0.55, 1.35]
      C1: [0.65, 0]
      C2: [0.65, 1.35]
      D: [0.90, 1.80]
      E: [1.40, 0]
  rise:
    title: {en: Addition for altitude, nl: Toeslag voor de hoogte boven zee}
    clause: 4.1(1)
    symbol: Delta_s
    keys: {level: {match: linear, unit: m, outside: clamp}}
    fields: {other: kN/m2, E: kN/m2}
    rows:
      200: [0, 0]
      500: [0.30, 0.45]
      1000: [1.05, 2.20]
      2000: [4.55, 9.20]

replace:
  snow.A_max:
    reason: {en: The annex reaches higher than the norm, nl: De bijlage reikt hoger dan de norm}
    value: 2000 m
  snow.ground_snow:
    default: zones(snow_zone).s_200 + (if snow_zone == "E" then rise(A).E else rise(A).other)
    examples:
      - {given: {snow_zone: A1, altitude: 50 m}, expect: 0.450 kN/m2}
      - {given: {snow_zone: A2, altitude: 400 m}, expect: 0.650 kN/m2}
      - {given: {snow_zone: B1, altitude: 600 m}, expect: 1.000 kN/m2}
      - {given: {snow_zone: B2, altitude: 200 m}, expect: 0.550 kN/m2}
      - {given: {snow_zone: C1, altitude: 1200 m}, expect: 2.400 kN/m2}
      - {given: {snow_zone: C2, altitude: 200 m}, expect: 0.650 kN/m2}
      - {given: {snow_zone: E, altitude: 1200 m}, expect: 5.000 kN/m2}
  snow.exceptional_snow:
    default: given(snow_zone) and zones(snow_zone).s_Ad > 0
  snow.s_Ad:
    formula: zones(snow_zone).s_Ad
    valid:
      - require: s_Ad > 0
        because:
          en: The annex has no exceptional snowfall in regions A1, C1 and E
          nl: De bijlage kent in de gebieden A1, C1 en E geen uitzonderlijke sneeuwval
    examples:
      - {given: {snow_zone: D}, expect: 1.80 kN/m2}
  snow.C_e:
    by: topography
    rows: {windswept: 1.0, normal: 1.0, sheltered: 1.25}
    examples:
      - {given: {topography: windswept}, expect: 1.00}
      - {given: {topography: normal}, expect: 1.00}
      - {given: {topography: sheltered}, expect: 1.25}
  snow.s_added:
    clause: {en: On roofs that slope by less than 3 %, nl: Op daken met minder dan 3 % afschot}
    formula: if tan(slope) < 0.03 then 0.2 kN/m2 else 0
    examples:
      - {given: {roof: flat}, expect: 0.20 kN/m2}
      - {given: {roof: flat, pitch: 2 deg}, expect: 0.00 kN/m2}
  snow.mu_w_max:
    source:
      en: A limit of 2.8 is recalled but not confirmed, so the higher recommended one is kept
      nl: Een grens van 2,8 komt uit het geheugen en is niet bevestigd, dus de hogere aanbevolen grens blijft staan
    evidence: unconfirmed
    value: 4
  snow.A_overhang:
    value: 900 m
