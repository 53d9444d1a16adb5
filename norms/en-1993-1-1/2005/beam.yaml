scope: steel_beam
uses: [common, member, loading, basis, combined, layout, beam]
rules:
  has_high_shear:
    title: {en: Whether shear lowers the moment resistance anywhere, nl: Of de dwarskracht ergens de momentweerstand verlaagt}
    clause: 6.2.8(2)
    mechanics: true
    formula: V_max > 0.5 * steel.V_pl_Rd
  is_searched:
    title: {en: Whether moment and shear are paired section by section, nl: Of moment en dwarskracht per doorsnede samen zijn genomen}
    clause: "6.2.8"
    mechanics: true
    formula: has_high_shear and not has_roaming
  x_section:
    title: {en: Place of the governing section, nl: Plaats van de maatgevende doorsnede}
    clause: "6.2.8"
    symbol: x
    unit: m
    mechanics: true
    formula: >-
      if not is_searched then x_M
      else argmax(max(worst_moment(x) over sense) / steel.M_with_shear(max(worst_shear(x) over sense))
      for x from 0 to layout.length breaks x_start, x_end, x_point, x_support)
  M_section:
    title: {en: Design moment in the governing section, nl: Rekenwaarde van het moment in de maatgevende doorsnede}
    clause: 6.2.5, 6.2.8
    symbol: M_Ed
    unit: kNm
    formula: if is_searched then max(worst_moment(x_section) over sense) else beam.M_Ed
  V_section:
    title: {en: Design shear force that goes with it, nl: Rekenwaarde van de bijbehorende dwarskracht}
    clause: "6.2.8"
    symbol: V_Ed
    unit: kN
    mechanics: true
    formula: if is_searched then max(worst_shear(x_section) over sense) else V_max
  place:
    title: {en: Place, nl: Plaats}
    clause: "6.2.8"
    symbol: x
    unit: m
    mechanics: true
    formula: if is_simple then 0 else x_section
    examples:
      - {calculation: steel-beam, given: {span: 4 m}, expect: 0 m}
      - {calculation: steel-beam, given: {layout.is_simple: false, is_searched: false, beam.x_M: 2 m}, expect: 2.00 m}
  compressed_edge:
    title: {en: Flange in compression, nl: Gedrukte flens}
    clause: "6.3.2.1"
    mechanics: true
    formula: if sense == "sagging" then "top" else "bottom"
  l_restraints:
    title: {en: Length between lateral restraints, nl: Lengte tussen de kipsteunen}
    clause: "6.3.2.1"
    symbol: L_st
    unit: m
    mechanics: true
    formula: if given(effective_length) then effective_length else unbraced_length
    valid:
      - require: not (given(effective_length) and given(unbraced_length))
        because:
          en: For steel effective_length is the length between restraints too. Give it or unbraced_length, not both
          nl: Bij staal is effective_length ook de lengte tussen de kipsteunen. Geef deze of unbraced_length op, niet beide
    examples:
      - {given: {effective_length: 2 m}, expect: 2.00 m}
  held_by_restraints:
    title: {en: Flange that the restraints hold, nl: Flens die de kipsteunen vasthouden}
    clause: "6.3.2.1"
    mechanics: true
    formula: if given(restrained_edge) then restrained_edge else "top"
    warnings:
      - when: not given(restrained_edge) and l_restraints < longest and bracing != "top"
        text:
          en: The lateral restraints are taken to hold the top flange. If they hold only the bottom one, give restrained_edge.
          nl: Aangenomen is dat de kipsteunen de bovenflens vasthouden. Geef restrained_edge op als ze alleen de onderflens steunen.
  l_free:
    title: {en: Free length of the compression flange, nl: Ongesteunde lengte van de gedrukte flens}
    clause: "6.3.2.1"
    symbol: L_LT
    unit: m
    formula: >-
      if l_restraints > longest then l_restraints
      else if held_by_restraints == "both" or held_by_restraints == compressed_edge then min(l_restraints, l_field) else l_field
    examples:
      - {given: {l_restraints: 8 m, longest: 4 m}, expect: 8.00 m}
  z_level:
    title: {en: "Height of the loads above the centre, in their direction", nl: "Hoogte van de lasten boven het midden, in hun richting"}
    clause: 6.3.2.2(2), SN003
    symbol: z
    unit: mm
    mechanics: true
    formula: sign_of_sense * steel_section.h / 2 * (if load_level == "top" then 1 else if load_level == "bottom" then -1 else 0)
    examples:
      - {given: {section: IPE300, sense: sagging, load_level: bottom}, expect: -150 mm}
  # A load on a flange that is held cannot tip it. A level that helps counts only for a diagram in the tables,
  # and never for the self-weight, which acts at the centre.
  z_g:
    title: {en: "Height of the load above the centre, positive where it destabilises", nl: "Hoogte van de last boven het midden, positief waar ze ongunstig werkt"}
    clause: 6.3.2.2(2), SN003
    unit: mm
    formula: >-
      if steel.load_case in ["uniform", "central"]
      then max(z_level, z_level * (1 - sign_of_sense * g_d * L^2 / (8 * max(M_peak, 0.001 kNm))))
      else if bracing != load_level and (load_level == "top" and diagram.presses or load_level == "bottom" and diagram.lifts)
      then steel_section.h / 2 else 0
  l_z:
    title: {en: Buckling length about z, nl: Kniklengte om de z-as}
    clause: "6.3.1.3"
    symbol: L_cr_z
    unit: m
    formula: >-
      if unbraced_length < longest then max(unbraced_length, 2 * min(unbraced_length, max(length_left, length_right)))
      else max(l_restraints, l_buckling)
    examples:
      - {given: {unbraced_length: 4 m, longest: 4 m, l_buckling: 6 m}, expect: 6.00 m}
covers:
  steel-beam:
    supply:
      loading.psi_0: basis.psi_0_i
      loading.q_factor: basis.psi_t_i
      loading.any_beam: true
      basis.alike: likeness
      member.E: steel.E
      member.density: steel.density
      steel.N_c_Ed: max(N_d, 0)
      steel.N_Ed: abs(N_d)
      steel.M_y_Ed: beam.M_Ed
      steel.V_Ed: V_max
      steel.M_section: M_section
      steel.V_section: V_section
      steel.L_cr_y: l_buckling
      steel.L_cr_z: l_z
      steel.L_cr_T: if held_by_restraints == "both" then l_z else max(l_z, l_buckling)
      steel.M_lateral: max(M_peak, 0)
      steel.L_forks: l_field
      steel.L_restraints: l_restraints
      steel.L_LT: l_free
      steel.z_g: z_g
      steel.is_held: bracing == compressed_edge
      steel.has_free_end: is_cantilever
      steel.edge_unknown: not given(restrained_edge) and l_restraints < l_field and sense == "hogging" and M_peak > 0.001 kNm
    checks:
      - steel.bending
      - steel.shear
      - steel.lateral_buckling
      - steel_web.bearing
      - steel_web.web_under_load
      - steel.cross_section
      - steel.buckling_y
      - steel.buckling_z
      - steel.torsional_buckling
      - steel.deflection_instant
      - steel.deflection_final
      - steel.deflection_additional
    governing:
      bending: [place]
      shear: [place_V, pattern_V]
      bearing: [pattern_R]
      lateral_buckling: [pattern_peak]
    not_checked:
      - text: {en: fire, nl: brand}
      - text: {en: connections, nl: verbindingen}
      - text: {en: holes, nl: gaten}
      - text: {en: torsion and eccentric load, nl: wringing en excentrische belasting}
      - text: {en: sideways load, nl: zijdelingse belasting}
      - text: {en: what the beam rests on, nl: de ondergrond van de opleggingen}
      - text: {en: that the supports hold it against twisting, nl: of de opleggingen als gaffel werken}
      - when: fixed_left or fixed_right
        text: {en: the fixed end and its stiffness, nl: de inklemming en haar stijfheid}
      - when: span_count > 1
        text: {en: settlement of the supports, nl: zakking van de opleggingen}
      - when: has_roaming and (span_count > 2 or fixed_left and fixed_right or span_count == 2 and (fixed_left or fixed_right))
        text: {en: the support moments under a point load off mid-span, nl: de steunpuntsmomenten bij een puntlast buiten het veldmidden}
      - when: any(not (actions.kind in ["permanent", "H", "snow", "wind"]) over actions)
        text: {en: vibration, nl: trillingen}
      - when: any(actions.kind in ["H", "snow"] over actions)
        text: {en: ponding, nl: wateraccumulatie}
      - when: steel_web.stiffeners
        text: {en: the stiffeners, nl: de schotten}
      - when: given(bearing_length) and bearing_length == "none"
        text: {en: the web at the outer supports, nl: het lijf bij de buitenste opleggingen}
      - when: load_level == "bottom"
        text: {en: bending of the bottom flange, nl: buiging van de onderflens}
      - when: has_points and steel_section.shape != "I"
        text: {en: the wall under point loads, nl: de wand onder puntlasten}
      - when: R_uplift > 0
        text: {en: anchoring against uplift, nl: verankering tegen opwaaien}
      - when: bracing != "none" or l_restraints < longest
        text: {en: the lateral restraints, nl: de kipsteunen}
    results:
      section_class: steel.highest_class
      M_Ed: {value: beam.M_Ed, at: bending}
      V_Ed: {value: V_max, at: shear}
      R_Ed: {value: beam.R_Ed, at: [bearing, shear]}
      M_sagging: M_sagging
      M_hogging: M_hogging
      V_max: V_largest
      R_max: R_largest
      R_anchor: {value: R_anchor, when: not is_simple and R_uplift > 0}
      R_uplift: {value: R_uplift, when: R_uplift > 0}
      M_c_Rd: {value: steel.M_c_Rd, at: bending}
      V_pl_Rd: steel.V_pl_Rd
      M_cr: {value: steel.M_cr, at: lateral_buckling}
      lambda_LT: {value: steel.lambda_LT, at: lateral_buckling}
      chi_LT: {value: steel.chi_LT, at: lateral_buckling}
      M_b_Rd: {value: steel.M_b_Rd, at: lateral_buckling}
      F_Rd: {value: steel_web.F_Rd, at: bearing}
      u_final: {value: steel.u_final, at: [deflection_final, deflection_additional, deflection_instant]}
      u_additional: {value: steel.u_additional, at: [deflection_additional, deflection_final, deflection_instant]}
    figures: [envelopes]
    sections:
      - {title: {en: Forces, nl: Krachtsverdeling}, show: [M_Ed, V_Ed, R_Ed], figures: true}
      - {title: {en: Classification, nl: Doorsnedeklasse}, show: [section_class]}
figures:
  envelopes:
    title:
      en: Envelopes of moment, shear and deflection over all combinations
      nl: Omhullenden van moment, dwarskracht en doorbuiging over alle combinaties
    along:
      name: x
      title: {en: Position, nl: Plaats}
      unit: m
      from: 0 m
      to: layout.length
      breaks: [x_start, x_end, x_point, x_support]
    panels:
      - title: {en: Moment, nl: Moment}
        unit: kNm
        downward: true
        curves: [{value: sign_of_sense * worst_moment(x), envelope: true}]
      - title: {en: Shear force, nl: Dwarskracht}
        unit: kN
        curves: [{value: sign_of_sense * worst_shear(x), envelope: true}]
      - title: {en: Deflection, nl: Doorbuiging}
        unit: mm
        downward: true
        curves: [{value: "sign_of_sense * worst_deflection(x, factor_characteristic, self_weight)", envelope: true}]
