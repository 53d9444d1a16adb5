scope: joist
uses: [member, layout]
covers:
  timber-joist-floor:
    supply:
      floor_edge.kind: imposed.category
      floor_edge.duration: if given(joist.load_duration) then joist.load_duration else ""
      floor_edge.life_factor: joist.psi_t
      floor_edge.Q: joist.point_load
      member.E: material.E_0_mean
      member.density: material.rho_mean
      member.duration: joist.duration
      member.M_Ed: joist.M_Ed
      member.V_Ed: joist.V_Ed
      member.F_c_90_d: if is_simple then joist.R_Ed else if given(inner_bearing_length) and joist_spans.is_between then 0 else max(joist.R_Ed, 0)
      member.l_beyond: if is_simple then overhang else max(at_seat(min(l_before, l_after)) - contact_length / 2, overhang)
      member.c_V: if is_simple then 12 else 48
      loading.shear_flexibility: if timber.shear_deformation then EI / timber.GA else 0
      member.l_1: joist.l_1
      member.w_instant: if is_simple then u_permanent + u_variable else joist_spans.w_inst
      member.w_variable: u_variable
      member.w_final: joist.u_down
      member.w_net_final: joist.u_net
      member.w_quasi_permanent: if is_simple then u_permanent + psi_2 * u_variable + u_creep else joist_spans.w_qp
      member.w_additional: if is_simple then u_variable + u_creep else joist_spans.w_add
    checks:
      - timber.bending
      - timber.shear
      - timber.bearing
      - timber.deflection_instant
      - timber.deflection_final
      - timber.deflection_additional
      - vibration.frequency
      - vibration.stiffness
      - vibration.velocity
      - joist_spans.lateral_buckling
      - joist_spans.inner_bearing
    governing:
      bending: [joist_spans.place_M, joist_spans.pattern_M]
      shear: [joist_spans.pattern_V]
      bearing: [joist_spans.pattern_R]
      inner_bearing: [joist_spans.pattern_R]
      lateral_buckling: [joist_spans.pattern_hogging]
      deflection_instant: [joist_spans.pattern_instant]
      deflection_final: [joist_spans.pattern_final]
      deflection_additional: [joist_spans.pattern_additional]
    not_checked:
      - text: {en: fire, nl: brand}
      - text: {en: the deck, nl: het vloerhout}
      - text: {en: connections, nl: verbindingen}
      - text: {en: notches and holes, nl: kepen en sparingen}
      - text: {en: trimmers and joists at an edge or under a wall, nl: ravelingen en balken aan een rand of onder een wand}
      - when: bearing_length == "none"
        text: {en: the hangers, nl: de balkdragers}
      - when: span_count > 1
        text: {en: settlement of the supports, nl: zakking van de opleggingen}
      - when: has_cantilever
        text: {en: a wall or balustrade on the cantilever, nl: een wand of balustrade op de uitkraging}
      - when: has_cantilever and not (given(imposed.sub_category) or given(imposed_load))
        text: {en: the higher load of a balcony, nl: de hogere belasting van een balkon}
      - when: not is_simple and joist_spans.R_uplift > 0
        text: {en: anchoring against uplift, nl: verankering tegen opwippen}
      - when: imposed.category == "H"
        text: {en: "snow, wind and ponding", nl: "sneeuw, wind en wateraccumulatie"}
    results:
      k_r: joist.k_r
      M_Ed: {value: joist.M_Ed, at: bending}
      V_Ed: {value: joist.V_Ed, at: shear}
      R_Ed: {value: joist.R_Ed, at: [bearing, shear]}
      M_sagging: joist.M_sagging
      M_hogging: joist.M_hogging
      V_max: joist.V_max
      R_max: joist.R_max
      R_G_k: {value: joist.R_G_k, when: not is_simple}
      R_Q_k: {value: joist.R_Q_k, when: not is_simple}
      R_Q_k_min: {value: joist.R_Q_k_min, when: not is_simple}
      R_anchor: {value: joist_spans.R_anchor, when: not is_simple and joist_spans.R_uplift > 0}
      R_uplift: {value: joist_spans.R_uplift, when: not is_simple and joist_spans.R_uplift > 0}
      k_crit: {value: joist_spans.k_crit, at: lateral_buckling, when: not is_simple}
      sigma_m_d: {value: timber.sigma_m_d, at: bending}
      f_m_d: {value: timber.f_m_d, at: bending}
      tau_d: {value: timber.tau_d, at: shear}
      f_v_d: {value: timber.f_v_d, at: shear}
      u_permanent: joist.u_permanent
      u_imposed: joist.u_imposed
      u_point: joist.u_point
      u_creep: {value: joist.u_creep, at: [deflection_final, deflection_additional, deflection_instant]}
      u_final: {value: timber.u_final, at: [deflection_final, deflection_additional, deflection_instant]}
      u_additional: {value: timber.u_additional, at: [deflection_additional, deflection_final, deflection_instant]}
      mass: vibration.mass
      f_1: vibration.f_1
      w_per_F: vibration.w_per_F
      n_40: {value: vibration.n_40, when: is_simple}
      v: {value: vibration.v, when: is_simple}
      v_limit: {value: vibration.v_limit, when: is_simple and vibration.b_holds}
    figures: [joist.sketch, material.cross_section, joist.lines, joist_spans.envelopes]
    extras:
      - joist.psi_1
      - joist.R_Ed
      - joist.R_G_k
      - joist.R_Q_k
      - joist.R_creep
      - material.E_0_05
      - material.E_90_mean
      - material.G_mean
      - material.rho_k
      - section.W_z
      - section.i_y
      - section.i_z
      - timber.f_t_0_d
      - timber.f_t_90_d
      - timber.f_c_0_d
      - timber.f_c_90_d
      - timber.E_0_u_d
