# The whole width carries shear, and a factor on the strength allows for cracks.
scope: timber
uses: [material, section, member]
rules:
  f_v_ref_k:
    title: {en: Reference shear strength, nl: Referentiewaarde van de schuifsterkte}
    clause: 8.1.11.1
    unit: N/mm2
    formula: if kind == "glulam" then 2.75 N/mm2 else 2.30 N/mm2
  k_h_v:
    title: {en: Depth factor for shear, nl: Hoogtefactor voor afschuiving}
    clause: 8.1.11.1
    formula: if kind == "glulam" then clamp((600 mm / depth)^0.1, 0.9, 1.1) else clamp((150 mm / depth)^0.2, 1.0, 1.3)
    examples:
      - {given: {strength_class: C24, depth: 100 mm}, expect: 1.084}
      - {given: {strength_class: C24, depth: 200 mm}, expect: 1.000}
      - {given: {strength_class: GL24h, depth: 200 mm}, expect: 1.100}
      - {given: {strength_class: GL24h, depth: 1200 mm}, expect: 0.933}
      - {given: {strength_class: GL24h, depth: 2000 mm}, expect: 0.900}
  k_shear:
    title: {en: Factor on the shear strength, nl: Factor op de schuifsterkte}
    clause: 8.1.11.1
    formula: if kind == "LVL" then 1 else min(k_h_v * f_v_ref_k / f_v_k, 1)
    examples:
      - {given: {strength_class: C24, depth: 200 mm}, expect: 0.575}
      - {given: {strength_class: GL24h, depth: 600 mm}, expect: 0.786}
      - {given: {strength_class: softwood, f_v_k: 2 N/mm2, depth: 200 mm}, expect: 1.000}
      - {given: {strength_class: LVL}, expect: 1.000}
replace:
  timber.tau_d:
    clause: 8.1.11.1
    formula: 1.5 * V_Ed / (width * depth)
    examples:
      - {given: {V_Ed: 10 kN, width: 75 mm, depth: 200 mm}, expect: 1.000 N/mm2}
  timber.shear:
    clause: 8.1.11.1
    require: tau_d <= k_shear * f_v_d
  column.shear:
    clause: 8.1.11.1
    require: tau_d <= timber.k_shear * f_v_d
  timber.tau_notch_d:
    clause: {en: "6.5.2, eq. 6.60 of 2004", nl: "6.5.2, vgl. 6.60 van 2004"}
    formula: 1.5 * V_end / (k_shear * width * h_ef)
    assumption:
      en: A notch is checked as in 2004, with the new factor on the shear strength in the place of the crack factor.
      nl: Een keep is getoetst als in 2004, met de nieuwe factor op de schuifsterkte in de plaats van de scheurfactor.
withdraw:
  timber.k_cr:
    en: A factor on the shear strength takes the place of the crack factor
    nl: Een factor op de schuifsterkte komt in de plaats van de scheurfactor
