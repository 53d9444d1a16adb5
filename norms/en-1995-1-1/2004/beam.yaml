scope: beam
uses: [common, section, member, loading, basis, combined, layout]
covers:
  timber-beam:
    supply:
      loading.psi_0: basis.psi_0_i
      loading.q_factor: basis.psi_t_i
      loading.shear_flexibility: if timber.shear_deformation then EI / timber.GA else 0
      loading.any_beam: true
      basis.alike: likeness
      basis.distinction: action_duration
      member.E: material.E_0_mean
      member.density: material.rho_mean
      member.duration: combined.duration
      member.M_Ed: beam.M_Ed
      member.M_z_Ed: beam.M_z_Ed
      member.V_Ed: if is_biaxial then hypot(beam.V_Ed, V_z_Ed) else beam.V_Ed
      member.N_c_Ed: max(combined.N_d, 0)
      member.N_t_Ed: max(-combined.N_d, 0)
      member.F_c_90_d: if given(inner_bearing_length) and bears_inside then 0 else max(R_d, 0)
      member.l_beyond: if is_simple then overhang else max(min(l_before, l_after) - contact_length / 2, overhang)
      member.c_V: if is_simple then 12 else 48
      member.l_1: beam.l_1
      member.M_lateral: beam.M_peak
      member.held_edge: beam.held_edge
      member.l_lateral: beam.l_lateral
      member.restraints_hold: beam.is_restrained
      member.restraint_decides: beam.edge_decides
      member.moment_shape_decides: beam.shape_decides
      member.sigma_m_notch: if notch_depth > 0 then sigma_m_cut else 0
      member.tapered_edge_decides: beam.cut_decides
      member.depth_share: if timber.is_long_notch then timber.alpha else 1
      member.l_y: l_buckling
      member.l_z: l_unbraced
      member.w_instant: with_sideways(w_largest(factor_characteristic, self_weight), "instant")
      member.w_variable: with_sideways(abs(u_imposed), "variable")
      member.w_final: with_sideways(max(u_down, u_up), "final")
      member.w_net_final: with_sideways(beam.u_net, "final")
      member.w_quasi_permanent: with_sideways(w_largest(factor_quasi_permanent + factor_creep, g_fin), "lasting")
      member.w_additional: with_sideways(w_largest(factor_variable + factor_creep, g_creep), "additional")
    checks:
      - timber.bending
      - timber.shear
      - timber.bearing
      - timber.notch
      - timber.lateral_buckling
      - timber.buckling_y
      - timber.buckling_z
      - timber.tension
      - timber.deflection_instant
      - timber.deflection_final
      - timber.deflection_additional
      - beam.crushing
      - beam.inner_bearing
    governing:
      bending: [place_M, pattern_M]
      shear: [place_V, pattern_V]
      bearing: [pattern_R]
      inner_bearing: [pattern_R]
      lateral_buckling: [pattern_peak]
      deflection_instant: [pattern_u]
      deflection_final: [pattern_u]
      deflection_additional: [pattern_u]
    not_checked:
      - text: {en: fire, nl: brand}
      - text: {en: connections, nl: verbindingen}
      - text: {en: holes, nl: sparingen}
      - text: {en: torsion, nl: wringing}
      - when: not is_biaxial
        text: {en: sideways load, nl: zijdelingse belasting}
      - when: is_biaxial
        text: {en: the sideways reactions, nl: de zijdelingse oplegreacties}
      - when: fixed_left or fixed_right
        text: {en: the fixed end and its stiffness, nl: de inklemming en haar stijfheid}
      - when: span_count > 1
        text: {en: settlement of the supports, nl: zakking van de opleggingen}
      - when: has_roaming and (span_count > 2 or fixed_left and fixed_right or span_count == 2 and (fixed_left or fixed_right))
        text: {en: the support moments under a point load off mid-span, nl: de steunpuntsmomenten bij een puntlast buiten het veldmidden}
      - when: given(plies) and plies > 1
        text: {en: the sharing of load between the plies, nl: de verdeling van de belasting over de delen}
      - when: any(not (loading.actions.kind in ["permanent", "H", "snow", "wind"]) over loading.actions)
        text: {en: vibration, nl: trillingen}
      - when: any(loading.actions.kind in ["H", "snow"] over loading.actions)
        text: {en: ponding, nl: wateraccumulatie}
      - when: contact_unknown
        text: {en: crushing under concentrated loads, nl: druk loodrecht op de vezel onder geconcentreerde lasten}
      - when: load_level != "top"
        text: {en: splitting by hanging loads, nl: splijten door aangehangen lasten}
      - when: bearing_length == "none"
        text: {en: the hangers, nl: de balkdragers}
      - when: R_uplift > 0
        text: {en: anchoring against uplift, nl: verankering tegen opwaaien}
      - when: bracing != "none" or unbraced_length < longest
        text: {en: the lateral restraints, nl: de kipsteunen}
    results:
      M_Ed: {value: beam.M_Ed, at: bending}
      x_M: {value: beam.x_M, at: bending}
      V_Ed: {value: beam.V_Ed, at: shear}
      x_V: {value: beam.x_V, at: shear}
      R_Ed: {value: beam.R_Ed, at: [bearing, shear]}
      M_sagging: M_sagging
      M_hogging: M_hogging
      V_max: V_largest
      R_max: R_largest
      M_z_Ed: {value: beam.M_z_Ed, at: bending, when: is_biaxial}
      R_anchor: {value: R_anchor, when: not is_simple and R_uplift > 0}
      R_uplift: {value: beam.R_uplift, when: beam.R_uplift > 0}
      sigma_m_d: {value: timber.sigma_m_d, at: bending}
      f_m_d: {value: timber.f_m_d, at: bending}
      tau_d: {value: timber.tau_d, at: shear}
      f_v_d: {value: timber.f_v_d, at: shear}
      k_v: {value: timber.k_v, when: notch_depth > 0}
      l_ef: {value: timber.l_ef, at: lateral_buckling}
      sigma_m_crit: {value: timber.sigma_m_crit, at: lateral_buckling}
      lambda_rel_m: {value: timber.lambda_rel_m, at: lateral_buckling}
      k_crit: {value: timber.k_crit, at: lateral_buckling}
      lambda_rel_z: {value: timber.lambda_rel_z, at: [buckling_z, lateral_buckling]}
      k_c_z: {value: timber.k_c_z, at: [buckling_z, lateral_buckling]}
      u_permanent: beam.u_permanent
      u_imposed: {value: beam.u_imposed, at: [deflection_final, deflection_additional, deflection_instant]}
      u_creep: {value: beam.u_creep, at: [deflection_final, deflection_additional, deflection_instant]}
      u_final: {value: timber.u_final, at: [deflection_final, deflection_additional, deflection_instant]}
      x_u: {value: beam.x_u, at: [deflection_final, deflection_additional, deflection_instant]}
      u_additional: {value: timber.u_additional, at: [deflection_additional, deflection_final, deflection_instant]}
    figures: [material.cross_section, beam.lines, beam.envelopes]
    extras:
      - basis.psi_1_i
      - beam.V_max
      - material.E_90_mean
      - material.G_mean
      - material.rho_k
      - section.W_z
      - section.i_y
      - timber.f_t_0_d
      - timber.f_t_90_d
      - timber.f_c_0_d
      - timber.f_c_90_d
      - timber.E_0_u_d
      - timber.E_0_05_fin
      - timber.G_0_05_fin
      - timber.sigma_m_crit_general
      - timber.sigma_m_crit_tension_edge
figures:
  lines:
    title:
      en: Moment, shear and deflection, each in the combination that governs its check
      nl: Momenten-, dwarskrachten- en doorbuigingslijn, elk in de combinatie die voor de toets maatgevend is
    when: not is_selective
    along: &along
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
        at: bending
        curves: [{value: "moment(x, factor_design, g_d)", filled: true}]
      - title: {en: Shear force, nl: Dwarskracht}
        unit: kN
        at: shear
        curves: [{value: "loading.shear(x, factor_design, g_d)", filled: true}]
      - title: {en: Final deflection, nl: Einddoorbuiging}
        unit: mm
        downward: true
        at: [deflection_final, deflection_additional, deflection_instant]
        curves: [{value: "w(x, factor_final, g_fin)", filled: true}]
  envelopes:
    title:
      en: Envelopes of moment, shear and final deflection over all combinations and patterns
      nl: Omhullenden van moment, dwarskracht en einddoorbuiging over alle combinaties en belastingpatronen
    when: is_selective
    along: *along
    panels:
      - title: {en: Moment, nl: Moment}
        unit: kNm
        downward: true
        curves: [{value: sign_of_sense * worst_moment(x), envelope: true}]
      - title: {en: Shear force, nl: Dwarskracht}
        unit: kN
        curves: [{value: sign_of_sense * worst_shear(x), envelope: true}]
      - title: {en: Final deflection, nl: Einddoorbuiging}
        unit: mm
        downward: true
        curves: [{value: "sign_of_sense * worst_deflection(x, factor_final, g_fin)", envelope: true}]
