# The whole joint in tension, alone and together with shear.
scope: connection
rules:
  n_ef_ax:
    title: {en: Effective number of fasteners in tension, nl: Effectief aantal verbindingsmiddelen op trek}
    clause: 8.7.2, eq. 8.41
    formula: if fastener == "screw" then n_total^0.9 else n_total
  gamma_M2:
    title: {en: Partial factor for the fastener's steel, nl: Materiaalfactor voor het staal van het verbindingsmiddel}
    clause: EN 1993-1-8, table 2.1
    value: 1.25
  F_ax_Rd:
    title: {en: Design capacity of the joint in tension, nl: Rekenwaarde van de draagkracht van de verbinding op trek}
    clause: 2.4.3, 8.3.2, 8.5.2, 8.7.2
    unit: kN
    formula: n_ef_ax * (if steel_counts then min(k_mod * F_timber / gamma_M, F_steel / gamma_M2) else k_mod * F_timber / gamma_M)
    valid:
      - require: F_ax_Rd > 0
        clause: 8.3.2, 8.7.2
        because:
          en: The fastener holds nothing in tension. A smooth nail needs a penetration above 8 d, a thread a length above 6 d
          nl: Het verbindingsmiddel houdt niets op trek. Een gladde nagel vraagt een hechtlengte boven 8 d, een draad een lengte boven 6 d
    examples:
      - {given: {fastener: nail, rows: 4, k_mod: 0.9, F_timber: 650 N}, expect: 1800 N}
      - {given: {fastener: bolt, k_mod: 0.9, F_timber: 26 kN, f_tens_k: 20 kN}, expect: 16.0 kN}
  u_combined:
    title: {en: Sum for tension with shear, nl: Som voor trek met afschuiving}
    clause: 8.3.3, 8.7.3, eq. 8.27 and 8.28
    symbol: u
    formula: >-
      if smooth_nail or fastener == "bolt" then F_ax_Ed / F_ax_Rd + F_Ed / F_Rd
      else (F_ax_Ed / F_ax_Rd)^2 + (F_Ed / F_Rd)^2
    warnings:
      - when: fastener == "bolt"
        text:
          en: The norm has no rule for a bolt in tension and shear. The two unities are added, as for smooth nails.
          nl: De norm heeft geen regel voor een bout op trek en afschuiving. De twee UC's zijn opgeteld, zoals bij gladde nagels.
    examples:
      - {given: {fastener: nail, F_ax_Ed: 1 kN, F_ax_Rd: 2 kN, F_Ed: 3 kN, F_Rd: 5 kN}, expect: 1.10}
      - {given: {fastener: screw, F_ax_Ed: 1 kN, F_ax_Rd: 2 kN, F_Ed: 3 kN, F_Rd: 5 kN}, expect: 0.61}
checks:
  withdrawal:
    title: {en: Withdrawal, nl: Uittrekken}
    clause: 8.3.2, 8.5.2, 8.7.2
    concern: strength
    require: F_ax_Ed <= F_ax_Rd
    not_applicable:
      - when: not pulled
        because: {en: No load pulls at the fasteners, nl: Er trekt geen last aan de verbindingsmiddelen}
    inconclusive:
      - when: not axial_known or fastener == "screw" and not given(f_tens_k)
        because:
          en: The axial capacity is not known. It needs head_diameter; a thread also needs thread_length and the maker's f_ax_k, f_head_k and, for a screw, f_tens_k
          nl: De axiale draagkracht is niet bekend. Daarvoor is head_diameter nodig; bij een draad ook thread_length en van de fabrikant f_ax_k, f_head_k en, bij een schroef, f_tens_k
  tension_and_shear:
    title: {en: Tension with shear, nl: Trek met afschuiving}
    clause: 8.3.3, 8.7.3
    concern: strength
    require: u_combined <= 1
    not_applicable:
      - when: not pulled or not sheared
        because: {en: The loads act in one direction, nl: De lasten werken in één richting}
    inconclusive:
      - when: not axial_known or not rows_known
        because: {en: One of the two capacities is not known, nl: Een van de twee draagkrachten is niet bekend}
