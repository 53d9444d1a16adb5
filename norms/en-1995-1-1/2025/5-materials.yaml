scope: timber
uses: [material, section, member]
inputs:
  dry_compression:
    title: {en: Raise the compressive strength in service class 1, nl: Druksterkte verhogen in klimaatklasse 1}
    clause: 5.2.1(3)
    help: {en: "By 20 %, for solid timber and glulam", nl: "Met 20 %, voor gezaagd en gelamineerd hout"}
    type: flag
    default: false
rules:
  f_c_0_k_moisture:
    title: {en: Compressive strength in this service class, nl: Druksterkte in deze klimaatklasse}
    clause: 5.2.1(3), (4)
    symbol: f_c_0_k_SC
    unit: N/mm2
    formula: >-
      if kind == "LVL" and service_class != "1" then 0.83 * f_c_0_k
      else if kind != "LVL" and service_class == "1" and dry_compression then 1.2 * f_c_0_k else f_c_0_k
    examples:
      - {given: {strength_class: LVL, f_c_0_k: 35 N/mm2, service_class: 2}, expect: 29.05 N/mm2}
      - {given: {strength_class: C24, dry_compression: true}, expect: 25.20 N/mm2}
      - {given: {strength_class: C24, dry_compression: true, service_class: 2}, expect: 21.00 N/mm2}
functions:
  lvl_size_factor:
    title: {en: Size factor of LVL, nl: Volumefactor van LVL}
    clause: &sizes {en: Table 5.6, nl: Tabel 5.6}
    symbol: k_h
    parameters: [ratio]
    # The standard fixes the exponent. One that the maker declares counts where it is stricter.
    formula: if given(size_exponent) then min(ratio^0.15, ratio^size_exponent) else ratio^0.15
replace:
  timber.service_class:
    clause: {en: Table 4.2, nl: Tabel 4.2}
    choices: [1, 2, 3, 4]
  timber.gamma_M: {clause: {en: Table 4.3, nl: Tabel 4.3}}
  timber.k_mod:
    clause: {en: Table 5.4, nl: Tabel 5.4}
    change_rows:
      3: [0.55, 0.60, 0.70, 0.80, 1.00]
      4: [0.50, 0.55, 0.65, 0.70, 0.90]
    examples:
      - {given: {service_class: 3, member.duration: permanent}, expect: 0.55}
      - {given: {service_class: 3, member.duration: medium}, expect: 0.70}
      - {given: {service_class: 2, member.duration: medium}, expect: 0.80}
      - {given: {service_class: 4, member.duration: medium}, expect: 0.65}
  timber.k_def:
    clause: {en: Table 5.5, nl: Tabel 5.5}
    change_rows: {4: 2.0}
    examples:
      - {given: {service_class: 4}, expect: 2.00}
  timber.size_factor:
    clause: {en: "Table 5.6, eq. 5.3", nl: "Tabel 5.6, vgl. 5.3"}
    # The sources do not say that the limit on the density has gone, so it stays.
    formula: >-
      if kind == "solid" then (if h < 150 mm and rho_k <= rho_max then min((150 mm / h)^0.2, 1.3) else 1)
      else if kind == "glulam" then (600 mm / h)^0.04
      else min(lvl_size_factor(300 mm / h), 1.2)
    corrections:
      - since: 0.2.0
        reason:
          en: Glulam and LVL had the size factors of 2004. That of glulam is lower, and below 1 beyond 600 mm.
          nl: Gelamineerd hout en LVL hadden de hoogtefactoren van 2004. Die van gelamineerd hout is lager, en boven 600 mm kleiner dan 1.
    examples:
      - {given: {strength_class: C24, h: 100 mm}, expect: 1.084}
      - {given: {strength_class: C24, h: 200 mm}, expect: 1.000}
      - {given: {strength_class: GL24h, h: 1200 mm}, expect: 0.973}
      - {given: {strength_class: LVL, h: 600 mm}, expect: 0.901}
      - {given: {strength_class: LVL, size_exponent: 0.12, h: 150 mm}, expect: 1.087}
  timber.length_factor:
    clause: *sizes
    formula: min(lvl_size_factor(sqrt(3000 mm / l)), 1.1)
    corrections:
      - since: 0.2.0
        reason:
          en: LVL in tension had the maker's exponent. The standard fixes it.
          nl: LVL op trek had de exponent van de fabrikant. De norm legt die vast.
    examples:
      - {given: {l: 6 m}, expect: 0.949}
  timber.k_h_t:
    clause: *sizes
    formula: if kind == "solid" then size_factor(max(width, depth)) else 1
    corrections:
      - since: 0.2.0
        reason:
          en: Glulam in tension had the size factor of 2004. It has none.
          nl: Gelamineerd hout op trek had de hoogtefactor van 2004. Die vervalt.
    examples:
      - {given: {strength_class: C24, width: 50 mm, depth: 100 mm}, expect: 1.084}
      - {given: {strength_class: GL24h}, expect: 1.000}
  timber.f_c_0_d:
    clause: 5.2.1(3), (4)
    formula: k_mod * k_sys * f_c_0_k_moisture / gamma_M
    corrections:
      - since: 0.2.0
        reason:
          en: LVL in service classes 2 and 3 had its full compressive strength.
          nl: LVL had in klimaatklasse 2 en 3 zijn volle druksterkte.
covers:
  timber-joist-floor:
    valid:
      - &solid_only
        require: service_class != "4" or kind == "solid"
        clause: {en: Table 5.4, nl: Tabel 5.4}
        because:
          en: Service class 4 is for solid timber only
          nl: Klimaatklasse 4 geldt alleen voor gezaagd hout
  timber-beam:
    valid: [*solid_only]
  timber-column:
    valid:
      - *solid_only
      - require: service_class != "4" or not given(column.plate_class) or not has(glulam_classes, column.plate_class)
        because:
          en: Service class 4 is for solid timber only, in the plate too
          nl: Klimaatklasse 4 geldt alleen voor gezaagd hout, ook in de regel
  timber-connection:
    valid:
      - require: service_class != "4"
        because:
          en: Connections follow the 2004 edition, which has no service class 4
          nl: Verbindingen volgen de uitgave 2004, die geen klimaatklasse 4 kent
