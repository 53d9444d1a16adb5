# What a joist, a beam and a column have in common, whatever their material.
scope: member
uses: [common, section]
needs:
  L:
    title: {en: Length between the supports, nl: Lengte tussen de opleggingen}
    clause: {en: Geometry, nl: Geometrie}
    unit: m
  E:
    title: {en: Modulus of elasticity, nl: Elasticiteitsmodulus}
    unit: N/mm2
  density:
    title: {en: Mean density, nl: Gemiddelde volumieke massa}
    symbol: rho
    unit: kg/m3
  area:
    title: {en: Area of the section, nl: Oppervlakte van de doorsnede}
    clause: {en: Geometry, nl: Geometrie}
    symbol: A
    unit: cm2
    default: A
  inertia:
    title: {en: Second moment of area about y, nl: Traagheidsmoment om de y-as}
    clause: {en: Geometry, nl: Geometrie}
    symbol: I_y
    unit: cm4
    default: I_y
  L_limit:
    title: {en: Length by which a deflection is limited, nl: Lengte waaraan een doorbuiging wordt getoetst}
    clause: {en: Geometry, nl: Geometrie}
    symbol: L
    unit: m
    default: L
inputs:
  unit_weight:
    title: {en: Unit weight of the member, nl: Volumiek gewicht van de staaf}
    help:
      en: Give 0 kN/m3 when the loads already include the member's own weight
      nl: Geef 0 kN/m3 als het eigen gewicht al in de belastingen zit
    symbol: gamma
    unit: kN/m3
    range: 0 kN/m3 <= x <= 80 kN/m3
    default: density * gravity
  bearing_length:
    title: {en: Bearing length, nl: Opleglengte}
    help:
      en: The length of contact at each support, or none for a member in hangers
      nl: De contactlengte per oplegging, of none bij balkdragers
    symbol: l_b
    unit: mm
    range: 10 mm <= x <= 2000 mm
    words: [none]
    also_called: [oplegging]
    optional: true
  inner_bearing_length:
    title: {en: Bearing length at an inner support, nl: Opleglengte bij een tussensteunpunt}
    help: {en: If it differs from bearing_length, nl: Als deze afwijkt van bearing_length}
    symbol: l_b_2
    unit: mm
    range: 10 mm <= x <= 2000 mm
    optional: true
  overhang:
    title: {en: Length past the bearing, nl: Overstek voorbij de oplegging}
    help:
      en: It lengthens the effective bearing only. For a part that carries load, give cantilever_left or cantilever_right
      nl: Telt alleen mee voor de effectieve opleglengte. Geef voor een belast deel cantilever_left of cantilever_right op
    symbol: l_o
    unit: mm
    range: 0 mm <= x <= 1000 mm
    default: 0 mm
    warnings:
      - when: overhang > 200 mm
        text:
          en: The overhang carries no load here. For a cantilever give cantilever_left or cantilever_right.
          nl: Het overstek draagt hier geen belasting. Geef voor een uitkraging cantilever_left of cantilever_right op.
  camber:
    title: {en: Camber, nl: Zeeg}
    symbol: w_c
    also_called: [precamber, toog]
    unit: mm
    range: 0 mm <= x <= 500 mm
    default: 0 mm
  effective_length:
    title: {en: Effective length for lateral buckling, nl: Effectieve kiplengte}
    help:
      en: Used as given, so it must allow for the level of the load
      nl: Wordt ongewijzigd gebruikt en moet dus het aangrijpingspunt van de belasting al bevatten
    symbol: l_ef
    also_called: [kiplengte]
    unit: m
    range: 0.05 m <= x <= 120 m
    optional: true
rules:
  self_weight:
    title: {en: Self-weight per length, nl: Eigen gewicht per lengte}
    clause: {en: Volume times unit weight, nl: Volume maal volumiek gewicht}
    symbol: g_0
    unit: kN/m
    formula: unit_weight * area
    examples:
      - {given: {width: 100 mm, depth: 200 mm, unit_weight: 5 kN/m3}, expect: 0.100 kN/m}
  EI:
    title: {en: Bending stiffness, nl: Buigstijfheid}
    clause: {en: Elastic bending, nl: Elastische buiging}
    unit: kN*m2
    formula: E * inertia
  contact_length:
    title: {en: Known length of contact at a support, nl: Bekende contactlengte van een oplegging}
    clause: {en: Geometry, nl: Geometrie}
    symbol: l_c
    unit: mm
    formula: if bearing_length == "none" or not given(bearing_length) then 0 else bearing_length
    valid:
      - require: contact_length < L
        because:
          en: The two bearings overlap. Give a bearing length that is less than the span
          nl: De twee opleggingen overlappen. Geef een opleglengte die kleiner is dan de overspanning
    examples:
      - {given: {bearing_length: none, L: 4 m}, expect: 0 mm}
