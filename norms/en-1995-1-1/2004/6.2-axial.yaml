scope: timber
uses: [section, member]
rules:
  sigma_t_0_d:
    title: {en: Design tensile stress, nl: Rekenwaarde van de trekspanning}
    clause: 6.1.2
    unit: N/mm2
    formula: N_t_Ed / A
  sigma_c_0_d:
    title: {en: Design compressive stress, nl: Rekenwaarde van de drukspanning}
    clause: 6.1.4
    unit: N/mm2
    formula: N_c_Ed / A
  sigma_m_z_d:
    title: {en: Design bending stress about z, nl: Rekenwaarde van de buigspanning om de z-as}
    clause: 6.1.6
    unit: N/mm2
    formula: M_z_Ed * loose_plies / W_z
  m_y:
    title: {en: Bending stress over strength about y, nl: Buigspanning gedeeld door sterkte om de y-as}
    clause: 6.2.3, 6.2.4, 6.3.2
    formula: sigma_m_d / f_m_d
  m_z:
    title: {en: Bending stress over strength about z, nl: Buigspanning gedeeld door sterkte om de z-as}
    clause: 6.2.3, 6.2.4, 6.3.2
    formula: if M_z_Ed > 0 then sigma_m_z_d / f_m_z_d else 0
    examples:
      - {given: {strength_class: C24, width: 100 mm, depth: 180 mm, M_z_Ed: 3 kNm, member.duration: medium}, expect: 0.624}
checks:
  tension:
    title: {en: Tension with bending, nl: Trek met buiging}
    clause: 6.2.3, eq. 6.17 and 6.18
    concern: strength
    require: sigma_t_0_d / f_t_0_d + max(m_y + k_m * m_z, k_m * m_y + m_z) <= 1
    not_applicable:
      - when: N_t_Ed <= 0
        because: {en: There is no axial tension, nl: Er is geen trekkracht}
