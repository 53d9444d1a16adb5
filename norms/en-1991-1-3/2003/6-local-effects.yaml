scope: snow
uses: [building, common]
inputs:
  guard_spacing:
    title: {en: Distance on plan from a snow guard to the next or to the ridge, nl: Horizontale afstand van een sneeuwvanger tot de volgende of de nok}
    clause: "6.4"
    symbol: b_g
    unit: m
    range: 0.1 m <= x <= 100 m
    optional: true

rules:
  mu_parapet:
    title: {en: Shape coefficient at the parapet, nl: Vormcoëfficiënt bij de dakrand}
    clause: "6.2"
    symbol: mu_2_parapet
    national: true
    formula: clamp(gamma * parapet_height / s_k, 0.8, 2.0)
    warnings:
      - when: slope > alpha_flat
        text:
          en: The drift of 6.2 is meant for a nearly flat roof. Snow that slides against the parapet is not in it
          nl: De ophoping van 6.2 is bedoeld voor een bijna plat dak. Sneeuw die tegen de dakrand glijdt zit er niet in
    examples:
      - {given: {roof: flat, parapet_height: 0.5 m, s_k: 0.7 kN/m2}, expect: 1.429}
      - {given: {roof: flat, parapet_height: 1.5 m, s_k: 0.7 kN/m2}, expect: 2.000}
  l_parapet:
    title: {en: Length of the drift at the parapet, nl: Stuiflengte bij de dakrand}
    clause: "6.2"
    symbol: l_s_parapet
    unit: m
    formula: clamp(2 * parapet_height, 5 m, 15 m)
    examples:
      - {given: {parapet_height: 0.5 m}, expect: 5.0 m}

  A_overhang:
    title: {en: Altitude above which snow overhangs the eaves, nl: Hoogte boven zee waarboven sneeuw over de dakvoet hangt}
    clause: "6.3"
    symbol: A_e
    national: true
    evidence: unconfirmed
    value: 800 m
  overhangs:
    title: {en: Snow overhangs the eaves, nl: Sneeuw hangt over de dakvoet}
    clause: "6.3"
    formula: given(altitude) and altitude > A_overhang
  gamma_e:
    title: {en: Unit weight of overhanging snow, nl: Volumiek gewicht van overhangende sneeuw}
    clause: "6.3"
    value: 3 kN/m3
  d:
    title: {en: Depth of the snow, nl: Dikte van de sneeuwlaag}
    clause: "6.3"
    unit: m
    formula: s / gamma_e
  k:
    title: {en: Coefficient for the shape of the overhang, nl: Coëfficiënt voor de vorm van de overhang}
    clause: "6.3"
    national: true
    formula: if d <= 1 m then 3 * (d in m) else 3 / (d in m)
  s_e:
    title: {en: Line load of overhanging snow, nl: Lijnlast van overhangende sneeuw}
    clause: "6.3"
    unit: kN/m
    formula: k * s^2 / gamma_e
    examples:
      - {given: {s: 1.5 kN/m2}, expect: 1.125 kN/m}
      - {given: {s: 6 kN/m2}, expect: 18.00 kN/m}

  F_s:
    title: {en: Force on a snow guard along the slope, nl: Kracht op een sneeuwvanger langs het dakvlak}
    clause: "6.4"
    unit: kN/m
    formula: s * guard_spacing * sin(slope)
    examples:
      - {given: {roof: monopitch, pitch: 45 deg, ground_snow: 2 kN/m2, guard_spacing: 3 m}, expect: 3.394 kN/m}
