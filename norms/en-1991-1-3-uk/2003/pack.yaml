pack: en-1991-1-3-uk:2003
annex_to: en-1991-1-3:2003
title: {en: UK annex to EN 1991-1-3, nl: Britse nationale bijlage bij EN 1991-1-3}
source: {en: Public programs that follow the annex, nl: Openbare programma's die de bijlage volgen}
evidence: secondary
scope_note:
  en: The ground load by zone and altitude, for undrifted snow
  nl: De sneeuwbelasting op de grond per zone en hoogte, voor gelijkmatige sneeuw
leaves_out:
  en: The map of the zones, and all drifted snow, for which the annex has its own rules
  nl: De kaart van de zones en alle opgewaaide sneeuw, waarvoor de bijlage eigen regels heeft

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
    symbol: Z
    range: 1 <= x <= 7

replace:
  snow.ground_snow:
    clause: eq. NA.1
    default: (0.15 + (0.1 * snow_zone + 0.05) + (max(A, 100 m) - 100 m) / 525 m) * 1 kN/m2
    warnings:
      - when: not given(ground_snow) and A < 100 m
        text:
          en: The ground load is not reduced below that at 100 m. Programs differ on this, and it is the safe side
          nl: De sneeuwbelasting is niet lager genomen dan die op 100 m. Programma's verschillen hierin, en dit is de veilige kant
    examples:
      - {given: {snow_zone: 3, altitude: 205 m}, expect: 0.700 kN/m2}
      - {given: {snow_zone: 3, altitude: 20 m}, expect: 0.500 kN/m2}
  snow.drift_known:
    evidence: unconfirmed
    formula: "false"
  snow.mu_start:
    reason: {en: The annex has its own rules for drift, nl: De bijlage heeft eigen regels voor ophoping}
    valid:
      - require: drift_known
        because:
          en: The UK annex takes local drifts from annex B, which is not known here
          nl: De Britse bijlage neemt plaatselijke ophoping uit bijlage B, die hier niet bekend is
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

covers:
  snow-load:
    warnings:
      - when: shape == "duopitch"
        text:
          en: This is the undrifted load only. The UK annex has a drifted case for duopitch roofs that can be heavier
          nl: Dit is alleen de gelijkmatige belasting. De Britse bijlage kent voor zadeldaken een opgewaaid geval dat zwaarder kan zijn
