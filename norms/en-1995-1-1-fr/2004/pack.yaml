pack: en-1995-1-1-fr:2004
title: {en: French annex to EN 1995-1-1, nl: Franse nationale bijlage bij EN 1995-1-1}
source:
  en: The public program ourocode, which follows the annex
  nl: Het openbare programma ourocode, dat de bijlage volgt
evidence: secondary
annex_to: en-1995-1-1:2004
scope_note:
  en: The crack factor, load-duration classes, three deflection limits by the kind of member, and the floor's stiffness.
  nl: De scheurfactor, belastingduurklassen, drie doorbuigingseisen per soort constructiedeel en de stijfheid van de vloer.
leaves_out:
  en: The rest of floor vibration.
  nl: De overige trillingsregels.
keeps: [timber.u_final]
scope: member
uses: [common]
rules:
  lintel_limit:
    title: {en: Limit on the deflection of a lintel, nl: Grens voor de doorbuiging van een latei}
    clause: 7.2, table 7.2
    symbol: r_lintel
    formula: min(1 / 500, 10 mm / L_limit)
    assumption:
      en: A lintel is held to L/500 and 10 mm both at once and after creep. The source does not say which deflection is meant.
      nl: Een latei is zowel direct als na kruip aan L/500 en 10 mm getoetst. De bron zegt niet welke doorbuiging is bedoeld.
replace:
  timber.gamma_M:
    rows: {solid: 1.3, glulam: 1.25, LVL: 1.2}
    examples:
      - {given: {strength_class: C24}, expect: 1.30}
      - {given: {strength_class: GL24h}, expect: 1.25}
      - {given: {strength_class: LVL}, expect: 1.20}
  timber.k_cr:
    formula: >-
      if service_class == "3" then 0.67
      else if kind == "solid" and max(width, depth) > 150 mm then 0.67
      else if kind == "glulam" and service_class == "2" then 0.67 else 1
    examples:
      - {given: {strength_class: C24, width: 50 mm, depth: 150 mm}, expect: 1.00}
      - {given: {strength_class: C24, width: 50 mm, depth: 151 mm}, expect: 0.67}
      - {given: {strength_class: C24, service_class: 3}, expect: 0.67}
      - {given: {strength_class: GL24h, service_class: 1}, expect: 1.00}
      - {given: {strength_class: GL24h, service_class: 2}, expect: 0.67}
  timber.u_instant:
    title: {en: Instantaneous deflection from the variable loads, nl: Ogenblikkelijke doorbuiging door de veranderlijke belasting}
    symbol: u_inst_Q
    formula: w_variable
  member.limit_instant:
    default: if member_kind == "farm" then 1 / 200 else if member_kind == "lintel" then lintel_limit else 1 / 300
    examples:
      - {given: {member_kind: farm}, expect: 1/200}
      - {given: {member_kind: lintel, L: 2 m}, expect: 1/500}
      - {given: {member_kind: floor}, expect: 1/300}
  timber.deflection_instant:
    national: true
    not_applicable:
      - when: limit_instant == "none" or member_kind == "rafter" and not given(limit_instant)
        because: {en: No limit is set, nl: Er geldt geen grens}
    warnings:
      - when: limit_instant != "none" and u_instant <= u_instant_max and u_instant + shear_left_out * u_instant > u_instant_max
        text:
          en: Shear deformation is left out, and could take the deflection past its limit. Set shear_deformation to settle it.
          nl: Afschuifvervorming is niet meegerekend en kan de doorbuiging over de grens brengen. Geef shear_deformation op voor uitsluitsel.
  member.limit_final:
    help: {en: Net of camber, nl: Na aftrek van de zeeg}
    default: if member_kind in ["rafter", "farm"] then 1 / 150 else if member_kind == "lintel" then lintel_limit else 1 / 200
    examples:
      - {given: {member_kind: rafter}, expect: 1/150}
      - {given: {member_kind: lintel, L: 8 m}, expect: 1/800}
      - {given: {member_kind: floor}, expect: 1/200}
  member.limit_gross:
    default: if member_kind == "farm" then 1 / 100 else 1 / 125
    examples:
      - {given: {member_kind: farm}, expect: 1/100}
      - {given: {member_kind: floor}, expect: 1/125}
  timber.duration_of:
    rows: {A: medium, B: medium, C: medium, D: medium, E: long, H: medium, snow: short, mountain snow: medium, wind: instantaneous}
    unconfirmed: [H, mountain snow]
    corrections:
      - since: 0.2.0
        reason:
          en: Wind was short-term. It is instantaneous.
          nl: Wind was kort. Dat is zeer kort.
  timber.line_load_reduction:
    value: false
    corrections:
      - since: 0.2.0
        reason:
          en: shear_reduction deducted line load near a support, which is not practice in this country.
          nl: shear_reduction trok lijnlast bij een oplegging af, wat in dit land geen praktijk is.
  vibration.a:
    source:
      en: Recalled, not compared with the annex
      nl: Uit het geheugen, niet vergeleken met de bijlage
    evidence: unconfirmed
    value: 1.3 mm/kN
covers:
  timber-joist-floor:
    checks: [member.deflection_gross]
  timber-beam:
    checks: [member.deflection_gross]
