scope: timber
uses: [material, section, member]
inputs:
  shear_deformation:
    title: {en: Include shear deformation, nl: Afschuifvervorming meerekenen}
    clause: 2.2.3
    type: flag
    national: true
    default: false
rules:
  GA:
    title: {en: Shear stiffness, nl: Afschuifstijfheid}
    clause: {en: Shear deformation of a rectangle, nl: Afschuifvervorming van een rechthoek}
    unit: kN
    formula: G_mean * A / 1.2
  shear_left_out:
    title: {en: Share that shear deformation would add, nl: Deel dat afschuifvervorming zou toevoegen}
    clause: 2.2.3(2)
    symbol: r_V
    formula: if shear_deformation or given(shear_deformation) then 0 else c_V * EI / (GA * L_limit^2)
    examples:
      - {given: {EI: 1000 kN*m2, GA: 10000 kN, L: 4 m}, expect: 0.075}
      - {given: {shear_deformation: false}, expect: 0.000}
  u_instant:
    title: {en: Instantaneous deflection, nl: Ogenblikkelijke doorbuiging}
    clause: 2.2.3(2), 7.2
    symbol: u_inst
    national: true
    unit: mm
    formula: w_instant
  u_final:
    title: {en: Final deflection, nl: Einddoorbuiging}
    clause: 7.2, eq. 7.2
    symbol: u_fin
    national: true
    unit: mm
    formula: w_net_final
  u_additional:
    title: {en: Additional deflection, nl: Bijkomende doorbuiging}
    clause: EN 1990, A1.4.3
    symbol: u_add
    national: true
    unit: mm
    formula: w_additional
  u_instant_max:
    title: {en: Permitted instantaneous deflection, nl: Toelaatbare ogenblikkelijke doorbuiging}
    clause: 7.2, table 7.2
    symbol: u_inst_max
    unit: mm
    formula: limit_instant * L_limit
  u_final_max:
    title: {en: Permitted final deflection, nl: Toelaatbare einddoorbuiging}
    clause: 7.2, table 7.2
    symbol: u_fin_max
    unit: mm
    formula: limit_final * L_limit
  u_additional_max:
    title: {en: Permitted additional deflection, nl: Toelaatbare bijkomende doorbuiging}
    clause: EN 1990, A1.4.3
    symbol: u_add_max
    unit: mm
    formula: limit_additional * L_limit
checks:
  deflection_instant:
    title: {en: Instantaneous deflection, nl: Ogenblikkelijke doorbuiging}
    clause: 7.2, table 7.2
    concern: deflection
    require: u_instant <= u_instant_max
    warnings:
      - when: limit_instant != "none" and u_instant <= u_instant_max and u_instant + shear_left_out * u_instant > u_instant_max
        text:
          en: Shear deformation is left out, and could take the deflection past its limit. Set shear_deformation to settle it.
          nl: Afschuifvervorming is niet meegerekend en kan de doorbuiging over de grens brengen. Geef shear_deformation op voor uitsluitsel.
    not_applicable:
      - when: limit_instant == "none"
        because: {en: No limit is set, nl: Er geldt geen grens}
  deflection_final:
    title: {en: Final deflection, nl: Einddoorbuiging}
    clause: 7.2, table 7.2
    concern: deflection
    require: u_final <= u_final_max
    warnings:
      - when: limit_final != "none" and u_final <= u_final_max and u_final + shear_left_out * w_final > u_final_max
        text:
          en: Shear deformation is left out, and could take the deflection past its limit. Set shear_deformation to settle it.
          nl: Afschuifvervorming is niet meegerekend en kan de doorbuiging over de grens brengen. Geef shear_deformation op voor uitsluitsel.
    not_applicable:
      - when: limit_final == "none"
        because: {en: No limit is set, nl: Er geldt geen grens}
  deflection_additional:
    title: {en: Additional deflection, nl: Bijkomende doorbuiging}
    clause: 7.2; EN 1990, A1.4.3
    concern: deflection
    require: u_additional <= u_additional_max
    warnings:
      - when: limit_additional != "none" and u_additional <= u_additional_max and u_additional + shear_left_out * u_additional > u_additional_max
        text:
          en: Shear deformation is left out, and could take the deflection past its limit. Set shear_deformation to settle it.
          nl: Afschuifvervorming is niet meegerekend en kan de doorbuiging over de grens brengen. Geef shear_deformation op voor uitsluitsel.
    not_applicable:
      - when: limit_additional == "none"
        because: {en: No limit is set, nl: Er geldt geen grens}
