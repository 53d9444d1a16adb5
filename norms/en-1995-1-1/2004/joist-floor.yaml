scope: joist
uses: [member]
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
      member.F_c_90_d: joist.R_Ed
      member.l_1: joist.l_1
      member.w_instant: u_permanent + u_variable
      member.w_variable: u_variable
      member.w_final: joist.u_down
      member.w_net_final: joist.u_net
      member.w_quasi_permanent: u_permanent + psi_2 * u_variable + u_creep
      member.w_additional: u_variable + u_creep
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
    not_checked:
      - text: {en: fire, nl: brand}
      - text: {en: the deck, nl: het vloerhout}
      - text: {en: connections, nl: verbindingen}
      - text: {en: notches and holes, nl: kepen en sparingen}
      - text: {en: trimmers and joists at an edge or under a wall, nl: ravelingen en balken aan een rand of onder een wand}
      - when: bearing_length == "none"
        text: {en: the hangers, nl: de balkdragers}
      - when: imposed.category == "H"
        text: {en: "snow, wind and ponding", nl: "sneeuw, wind en wateraccumulatie"}
    results:
      k_r: joist.k_r
      M_Ed: {value: joist.M_Ed, at: bending}
      V_Ed: {value: joist.V_Ed, at: shear}
      R_Ed: {value: joist.R_Ed, at: [bearing, shear]}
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
      n_40: vibration.n_40
      v: vibration.v
      v_limit: {value: vibration.v_limit, when: vibration.b_holds}
    figures: [joist.sketch, material.cross_section, joist.lines]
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
