scope: tgb
uses: [material]
inputs:
  strength_class:
    title: {en: Strength class, nl: Sterkteklasse}
    also_called: [kwaliteit, houtkwaliteit, houtklasse, grade, timber grade]
    clause: {en: EN 338 and EN 14080, nl: EN 338 en EN 14080}
    help:
      en: Only for the weight of the timber, so not needed with a unit_weight
      nl: Alleen voor het gewicht van het hout, dus niet nodig bij een unit_weight
    type: choice
    choices: [softwood, hardwood, glulam, LVL]
    choices_from: [solid_classes, glulam_classes]
    aliases: {naaldhout: softwood, loofhout: hardwood, gelamineerd: glulam}
  rho_mean:
    title: {en: Mean density, nl: Gemiddelde volumieke massa}
    clause: {en: EN 338 and EN 14080, nl: EN 338 en EN 14080}
    unit: kg/m3
    range: 150 kg/m3 <= x <= 1500 kg/m3
    default: >-
      if has(solid_classes, strength_class) then solid_classes(strength_class).rho_mean
      else if has(glulam_classes, strength_class) then glulam_classes(strength_class).rho_mean else required()
    assumption:
      en: The paper gives no weight for timber. It follows from today's mean density.
      nl: Het artikel geeft geen gewicht voor hout. Het volgt uit de huidige gemiddelde volumieke massa.
    examples:
      - {given: {strength_class: C24}, expect: 420 kg/m3}
      - {given: {strength_class: GL24h}, expect: 420 kg/m3}
      - {given: {strength_class: LVL}, refused: rho_mean}
rules:
  sigma_bar:
    title: {en: Permissible bending stress, nl: Toelaatbare buigspanning}
    clause: {en: "Paper, 3.4.2 and 4.2", nl: "Artikel, 3.4.2 en 4.2"}
    symbol: sigma_adm
    unit: kgf/cm2
    value: 70 kgf/cm2
    assumption:
      en: The permissible stress and the modulus are the same for every strength class and service class.
      nl: De toelaatbare spanning en de elasticiteitsmodulus zijn voor elke sterkteklasse en klimaatklasse gelijk.
  E:
    title: {en: Modulus of elasticity, nl: Elasticiteitsmodulus}
    clause: {en: "Paper, 3.4.2", nl: "Artikel, 3.4.2"}
    unit: kgf/cm2
    value: 100000 kgf/cm2
words:
  glulam: {en: glulam, nl: gelamineerd hout}
  LVL: {en: LVL, nl: LVL}
