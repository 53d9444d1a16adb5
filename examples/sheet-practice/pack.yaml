# An office overlay: where two Dutch calculation sheets depart from the norm, with the reason for each.
title: {en: Practice of two Dutch calculation sheets, nl: Werkwijze van twee Nederlandse rekenbladen}
source:
  en: The sheets "Balklaag in een houten vloer" and "Houten ligger op 2 steunpunten belast door een q- en twee F-lasten"
  nl: De rekenbladen "Balklaag in een houten vloer" en "Houten ligger op 2 steunpunten belast door een q- en twee F-lasten"
evidence: primary
builds_on: [nl]
replace:
  common.gravity:
    default: 10 m/s2
    reason: {en: The sheets round gravity, nl: De rekenbladen ronden de valversnelling af}
  section.I_tor:
    formula: max(width, depth) * min(width, depth)^3 / 3 * (1 - 0.63 * aspect + 0.525 * aspect^5)
    reason:
      en: The beam sheet has 0.525 where the theory has 0.052
      nl: Het liggerblad heeft 0,525 waar de theorie 0,052 heeft
    examples:
      - {given: {width: 71 mm, depth: 221 mm}, expect: 2107.7 cm4}
  timber.k_h_t:
    formula: if kind == "LVL" then 1 else size_factor(min(width, depth))
    reason:
      en: The sheets take the size factor in tension from the smaller side
      nl: De rekenbladen bepalen de hoogtefactor bij trek uit de kleinste zijde
    examples:
      - {given: {strength_class: C18, width: 71 mm, depth: 221 mm}, expect: 1.16}
      - {given: {strength_class: LVL}, expect: 1.00}
  timber.shear_reduction:
    default: true
    reason:
      en: The sheets always deduct the load near a support
      nl: De rekenbladen trekken de belasting bij een oplegging altijd af
  joist.V_red:
    formula: p_d * timber.l_red
    reason:
      en: The joist sheet deducts the variable load only
      nl: Het balklaagblad trekt alleen de veranderlijke belasting af
  beam.reduced_shear:
    formula: >-
      shear(x, factor_design, g_d) - line_load_between(x, clamp(x, timber.l_red, span - timber.l_red),
      factor_design[equation = "6.10a"], g_d[equation = "6.10a"])
    reason:
      en: The beam sheet deducts the load of eq. 6.10a, also from the shear of eq. 6.10b
      nl: Het liggerblad trekt de belasting van vgl. 6.10a af, ook van de dwarskracht van vgl. 6.10b
withdraw:
  timber.bearing:
    en: The sheets do not check bearing
    nl: De rekenbladen toetsen de oplegdruk niet
