scope: connection
uses: [material]
rules:
  slip_known:
    title: {en: Whether the mean densities are known, nl: Of de gemiddelde volumieke massa's bekend zijn}
    clause: "7.1"
    mechanics: true
    formula: all(grade == "steel" or has(solid_classes, grade) or has(glulam_classes, grade) over part)
  rho_m_i:
    title: {en: Mean density of a member, nl: Gemiddelde volumieke massa van een deel}
    clause: "7.1"
    unit: kg/m3
    formula: if has(solid_classes, grade) then solid_classes(grade).rho_mean else glulam_classes(grade).rho_mean
  rho_m:
    title: {en: Mean density of the joint, nl: Gemiddelde volumieke massa van de verbinding}
    clause: 7.1(2), eq. 7.1
    unit: kg/m3
    formula: if with_steel then rho_m_i[part = row_member] else sqrt(rho_m_i[part = "member 1"] * rho_m_i[part = "member 2"])
  K_ser:
    title: {en: Slip modulus of the joint, nl: Verschuivingsmodulus van de verbinding}
    clause: 7.1, table 7.1
    unit: kN/mm
    formula: >-
      n_s * n_total * (if with_steel then 2 else 1) * (rho_m in kg/m3)^1.5
      * (if fastener == "nail" and not predrilled then (d_ef in mm)^0.8 / 30 else (d_ef in mm) / 23) * 1 N/mm
