scope: steel_column
uses: [member, loading, basis, combined, column]
rules:
  N_c_Ed:
    title: {en: Design compression at the foot, nl: Rekenwaarde van de drukkracht aan de voet}
    clause: "6.2.4"
    unit: kN
    formula: max(N_d + g_d * length, 0)
  M_across:
    title: {en: Largest moment from loads across it, nl: Grootste moment door dwarsbelasting}
    clause: {en: Beam on two supports, nl: Ligger op twee steunpunten}
    symbol: M_q
    unit: kNm
    formula: if transverse then maximum(abs(moment(x, factor_d, 0 kN/m)) for x from 0 to length breaks x_start, x_end, x_F) else 0
  M_y_Ed:
    title: {en: Design moment about y, nl: Rekenwaarde van het moment om de y-as}
    clause: 6.3.3(4)
    unit: kNm
    formula: abs(N_d * eccentricity_z) + M_across
    warnings:
      - when: eccentricity_y != 0 or eccentricity_z != 0
        text:
          en: Every axial load has the same eccentricity, over the whole length and on the unfavourable side.
          nl: Elke normaalkracht heeft dezelfde excentriciteit, over de hele lengte en aan de ongunstige zijde.
  M_z_Ed:
    title: {en: Design moment about z, nl: Rekenwaarde van het moment om de z-as}
    clause: 6.3.3(4)
    unit: kNm
    formula: abs(N_d * eccentricity_y)
  V_Ed:
    title: {en: Design shear force, nl: Rekenwaarde van de dwarskracht}
    clause: {en: Beam on two supports, nl: Ligger op twee steunpunten}
    unit: kN
    formula: if transverse then maximum(abs(loading.shear(x, factor_d, 0 kN/m)) for x from 0 to length breaks x_start, x_end, x_F) else 0
  is_restrained:
    title: {en: Whether the restraints hold the compression flange, nl: Of de steunen de gedrukte flens vasthouden}
    clause: "6.3.2.1"
    mechanics: true
    formula: >-
      if not given(restrained_edge) then not (diagram.lifts or diagram.has_couple)
      else restrained_edge == "both" or eccentricity_z == 0 and not diagram.has_couple
      and (restrained_edge == "top" and not diagram.lifts or restrained_edge == "bottom" and not diagram.presses)
  l_free:
    title: {en: Free length of the compression flange, nl: Ongesteunde lengte van de gedrukte flens}
    clause: "6.3.2.1"
    symbol: L_LT
    unit: m
    formula: if buckling_length_z < length and not is_restrained then length else buckling_length_z
  l_twist:
    title: {en: Length between restraints against twist, nl: Lengte tussen steunen tegen torderen}
    clause: "6.3.1.4"
    symbol: L_cr_T
    unit: m
    formula: if given(restrained_edge) and restrained_edge != "both" then max(length, buckling_length_z) else buckling_length_z
    examples:
      - {given: {length: 6 m, buckling_length_z: 2 m, column.restrained_edge: top}, expect: 6.00 m}
covers:
  steel-column:
    supply:
      loading.psi_0: basis.psi_0_i
      loading.q_factor: basis.psi_t_i
      loading.any_beam: true
      member.E: steel.E
      member.density: steel.density
      steel.is_column: true
      steel.N_c_Ed: N_c_Ed
      steel.N_Ed: max(N_c_Ed, -N_d)
      steel.M_y_Ed: M_y_Ed
      steel.M_z_Ed: M_z_Ed
      steel.V_Ed: V_Ed
      steel.L_cr_y: buckling_length_y
      steel.L_cr_z: buckling_length_z
      steel.L_cr_T: l_twist
      steel.M_lateral: M_y_Ed
      steel.L_forks: length
      steel.L_restraints: buckling_length_z
      steel.L_LT: l_free
      steel.z_g: if diagram.presses or diagram.lifts then steel_section.h / 2 else 0
      steel.has_free_end: buckling_length_z > length
      steel.edge_unknown: not given(restrained_edge) and l_free > buckling_length_z
    valid:
      - require: buckling_length_y <= length or not transverse
        because:
          en: Loads across a column are worked out between two held ends, which a buckling length above its length rules out. A cantilever or swaying column under such loads is not covered
          nl: Dwarsbelasting is berekend tussen twee gesteunde einden, wat een kniklengte boven de lengte uitsluit. Een uitkragende of ongeschoorde kolom met zulke belasting is niet gedekt
      - require: not any(roams over loads)
        because:
          en: A point load across a column needs a position
          nl: Een puntlast dwars op een kolom heeft een plaats nodig
    checks: [steel.cross_section, steel.shear, steel.buckling_y, steel.buckling_z, steel.torsional_buckling, steel.lateral_buckling]
    warnings:
      - when: buckling_length_y > length and not given(buckling_length_z) or buckling_length_z > length and not given(buckling_length_y)
        text:
          en: One buckling length exceeds the length, and about the other axis both ends are taken to be held. For a free top give both.
          nl: Eén kniklengte is groter dan de lengte, en om de andere as zijn beide einden gesteund aangenomen. Geef bij een vrije kop beide op.
      - when: buckling_length_z < length and not given(restrained_edge) and steel_section.shape == "I"
        text:
          en: What shortens buckling_length_z is taken to hold the column against twisting too. For rails on one flange give restrained_edge.
          nl: Aangenomen is dat wat buckling_length_z verkort de kolom ook tegen torderen steunt. Geef bij regels aan één flens restrained_edge op.
    not_checked:
      - text: {en: fire, nl: brand}
      - text: {en: connections and end plates, nl: "verbindingen, kop- en voetplaten"}
      - text: {en: holes, nl: gaten}
      - text: {en: the bracing that holds the column, nl: de schoren die de kolom steunen}
      - text: {en: the foundation, nl: de fundering}
      - when: transverse
        text: {en: deflection, nl: doorbuiging}
      - when: has_points
        text: {en: the web under point loads, nl: het lijf onder puntlasten}
    results:
      section_class: steel.highest_class
      N_Ed: {value: steel.N_Ed, at: [buckling_z, cross_section]}
      M_y_Ed: {value: M_y_Ed, at: [buckling_y, cross_section]}
      M_z_Ed: {value: M_z_Ed, at: [buckling_z, cross_section]}
      N_c_Rd: steel.N_c_Rd
      lambda_y: steel.lambda_y
      lambda_z: steel.lambda_z
      chi_y: steel.chi_y
      chi_z: steel.chi_z
      N_b_y_Rd: steel.N_b_y_Rd
      N_b_z_Rd: steel.N_b_z_Rd
      M_cr: {value: steel.M_cr, at: lateral_buckling}
      chi_LT: {value: steel.chi_LT, at: lateral_buckling}
      M_b_Rd: {value: steel.M_b_Rd, at: lateral_buckling}
      N_b_T_Rd: {value: steel.N_b_T_Rd, at: torsional_buckling}
    sections:
      - {title: {en: Forces, nl: Krachtsverdeling}, show: [N_Ed, M_y_Ed], figures: true}
      - {title: {en: Classification, nl: Doorsnedeklasse}, show: [section_class]}
