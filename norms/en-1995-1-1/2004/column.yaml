scope: column
uses: [section, member, loading, basis, combined]
rules:
  N_c_Ed:
    title: {en: Design compression at the foot, nl: Rekenwaarde van de drukkracht aan de voet}
    clause: EN 1990, 6.4.3.2
    unit: kN
    formula: max(N_d + g_d * length, 0)
  N_t_Ed:
    title: {en: Design tension at the head, nl: Rekenwaarde van de trekkracht aan de kop}
    clause: EN 1990, 6.4.3.2
    unit: kN
    formula: max(-N_d, 0)
  M_transverse:
    title: {en: Largest moment from the loads across the column, nl: Grootste moment door de dwarsbelasting}
    clause: {en: Beam on two supports, nl: Ligger op twee steunpunten}
    symbol: M_q
    unit: kNm
    formula: >-
      if transverse
      then maximum(abs(moment(x, factor_design, 0 kN/m)) for x from 0 to length breaks x_start, x_end, x_F) else 0
    warnings:
      - when: transverse
        text:
          en: Under loads across it the column spans between hinges, and its deflection is not checked. For that, check it as a beam.
          nl: Bij dwarsbelasting overspant de kolom tussen scharnieren en is de doorbuiging niet getoetst. Toets hem daarvoor als ligger.
    examples:
      - calculation: timber-column
        given:
          length: 4 m
          factor_design: 1.5
          actions: [{name: wind, kind: wind}]
          loads: [{action: wind, q: 2 kN/m}]
        expect: 6.000 kNm
  M_y_Ed:
    title: {en: Design moment about y, nl: Rekenwaarde van het moment om de y-as}
    clause: {en: Force times eccentricity, nl: Kracht maal excentriciteit}
    unit: kNm
    formula: abs(N_d * eccentricity_z) + M_transverse
    warnings:
      - when: eccentricity_y != 0 or eccentricity_z != 0
        text:
          en: Every axial load has the same eccentricity, over the whole length and on the unfavourable side.
          nl: Elke normaalkracht heeft dezelfde excentriciteit, over de hele lengte en aan de ongunstige kant.
  M_z_Ed:
    title: {en: Design moment about z, nl: Rekenwaarde van het moment om de z-as}
    clause: {en: Force times eccentricity, nl: Kracht maal excentriciteit}
    unit: kNm
    formula: abs(N_d * eccentricity_y)
  V_Ed:
    title: {en: Design shear force, nl: Rekenwaarde van de dwarskracht}
    clause: {en: Beam on two supports, nl: Ligger op twee steunpunten}
    unit: kN
    formula: maximum(abs(loading.shear(x, factor_design, 0 kN/m)) for x from 0 to length breaks x_start, x_end, x_F)
checks:
  shear:
    title: {en: Shear, nl: Dwarskracht}
    clause: 6.1.7, eq. 6.13
    concern: strength
    require: timber.tau_d <= timber.f_v_d
    not_applicable:
      - when: not transverse
        because: {en: No load acts across the column, nl: Er werkt geen last dwars op de kolom}
covers:
  timber-column:
    supply:
      loading.psi_0: basis.psi_0_i
      loading.q_factor: basis.psi_t_i
      member.E: material.E_0_mean
      member.density: material.rho_mean
      member.duration: combined.duration
      member.M_Ed: column.M_y_Ed
      member.M_z_Ed: column.M_z_Ed
      member.V_Ed: column.V_Ed
      member.N_c_Ed: column.N_c_Ed
      member.N_t_Ed: column.N_t_Ed
      member.M_lateral: column.M_y_Ed
      member.held_edge: '"none"'
      member.l_lateral: column.l_lateral
      member.restraints_hold: column.is_restrained
      member.restraint_decides: column.edge_decides
      member.moment_shape_decides: column.shape_decides
      timber.l_y_in_doubt: given(effective_length) and effective_length > length and not given(buckling_length_y)
      timber.l_z_in_doubt: given(effective_length) and effective_length > length and not given(buckling_length_z)
      member.l_y: buckling_length_y
      member.l_z: buckling_length_z
    valid:
      - require: buckling_length_y <= length or not transverse
        because:
          en: Loads across a column are worked out between two held ends, which a buckling length above its length rules out. A cantilever or swaying column under such loads is not covered
          nl: Dwarsbelasting op een kolom wordt tussen twee gesteunde einden berekend, wat een kniklengte groter dan de lengte uitsluit. Een uitkragende of ongeschoorde kolom met dwarsbelasting valt buiten deze berekening
    checks: [timber.buckling_y, timber.buckling_z, timber.lateral_buckling, timber.tension, column.shear, column.crushing]
    warnings:
      - when: buckling_length_y > length and not given(buckling_length_z) or buckling_length_z > length and not given(buckling_length_y)
        text:
          en: One buckling length exceeds the length, and about the other axis both ends are taken to be held. For a free top give both.
          nl: Eén kniklengte is groter dan de lengte, en om de andere as gelden beide einden als gesteund. Geef bij een vrije top beide op.
    not_checked:
      - text: {en: fire, nl: brand}
      - text: {en: connections, nl: verbindingen}
      - text: {en: holes and notches, nl: sparingen en kepen}
      - text: {en: the bracing that holds the column, nl: de stabiliteitsvoorziening die de kolom steunt}
      - text: {en: the foundation, nl: de fundering}
      - when: not given(plate_class)
        text: {en: crushing of the timber under the foot or on the head, nl: druk loodrecht op de vezel onder de voet of op de kop}
      - when: transverse
        text: {en: deflection, nl: doorbuiging}
      - when: any(loads.F != 0 over loads)
        text: {en: crushing under concentrated loads, nl: druk loodrecht op de vezel onder geconcentreerde lasten}
    figures: [material.cross_section]
    results:
      N_Ed: {value: column.N_c_Ed, at: buckling_z}
      sigma_c_0_d: {value: timber.sigma_c_0_d, at: buckling_z}
      f_c_0_d: {value: timber.f_c_0_d, at: buckling_z}
      M_y_Ed: {value: column.M_y_Ed, at: [buckling_y, tension, lateral_buckling]}
      M_z_Ed: {value: column.M_z_Ed, at: [buckling_z, tension]}
      lambda_rel_y: {value: timber.lambda_rel_y, at: [buckling_y, tension]}
      lambda_rel_z: {value: timber.lambda_rel_z, at: [buckling_z, tension]}
      k_c_y: {value: timber.k_c_y, at: [buckling_y, tension]}
      k_c_z: {value: timber.k_c_z, at: [buckling_z, tension]}
