# The checks of stability. Without a moment, 6.61 and 6.62 are 6.46.
scope: steel
uses: [steel_section]
rules:
  n_y:
    title: {en: Share of the buckling resistance about y that is used, nl: Benut deel van de knikweerstand om de y-as}
    clause: 6.3.1.1, eq. 6.46
    formula: N_c_Ed / N_b_y_Rd
  n_z:
    title: {en: Share of the buckling resistance about z that is used, nl: Benut deel van de knikweerstand om de z-as}
    clause: 6.3.1.1, eq. 6.46
    formula: N_c_Ed / N_b_z_Rd
  m_y:
    title: {en: Share of the resistance to lateral buckling that is used, nl: Benut deel van de kipweerstand}
    clause: 6.3.2.1, eq. 6.54
    formula: M_LT_Ed / M_b_Rd
  m_z:
    title: {en: Share of the moment resistance about z that is used, nl: Benut deel van de momentweerstand om de z-as}
    clause: 6.3.3(4)
    formula: M_z_Ed * gamma_M1 / (W_z * f_y)
  moments_y:
    title: {en: Moment terms for buckling about y, nl: Momenttermen voor knik om de y-as}
    clause: 6.3.3(4), eq. 6.61
    symbol: u_M_y
    formula: (if M_lateral > 0 then k_yy * m_y else 0) + (if M_z_Ed > 0 then k_yz * m_z else 0)
  moments_z:
    title: {en: Moment terms for buckling about z, nl: Momenttermen voor knik om de z-as}
    clause: 6.3.3(4), eq. 6.62
    symbol: u_M_z
    formula: (if M_lateral > 0 then k_zy * m_y else 0) + (if M_z_Ed > 0 then k_zz * m_z else 0)
  # Tension is taken as no axial force.
  is_unloaded:
    title: {en: Whether nothing makes it buckle, nl: Of niets de staaf doet knikken}
    clause: "6.3.3"
    mechanics: true
    formula: N_c_Ed == 0 and not (M_z_Ed > 0 and can_tip)
checks:
  lateral_buckling:
    title: {en: Lateral buckling, nl: Kip}
    clause: 6.3.2.1, eq. 6.54
    concern: stability
    require: M_LT_Ed <= M_b_Rd
    not_applicable:
      - when: not can_tip
        because:
          en: There is no free compression flange, or the section is closed and no deeper than wide
          nl: Er is geen vrije gedrukte flens, of het profiel is gesloten en niet hoger dan breed
    inconclusive:
      - &beyond
        when: is_beyond
        because:
          en: Class 4, a welded section and sideways load are not covered
          nl: Klasse 4, een gelast profiel en zijdelingse belasting zijn niet gedekt
      - &cantilever
        when: is_open and has_free_end
        because:
          en: A cantilever whose compression flange is not held throughout is not covered. Give critical_moment, or for a beam bracing
          nl: Een uitkraging waarvan de gedrukte flens niet doorgaand is gesteund is niet gedekt. Geef critical_moment op, of bij een ligger bracing
      - &unknown
        when: is_open
        because:
          en: The member is too short or its web too thin for the formula of the critical moment. Give critical_moment, or for a beam bracing
          nl: De staaf is te kort of het lijf te dun voor de formule van het kipmoment. Geef critical_moment op, of bij een ligger bracing
      - when: edge_unknown and m_y > 1
        because: &edge
          en: It fails unless the lateral restraints hold both flanges. Give restrained_edge
          nl: Hij voldoet niet, tenzij de kipsteunen beide flenzen vasthouden. Geef restrained_edge op
  buckling_y:
    title: {en: Buckling about y, nl: Knik om de y-as}
    clause: 6.3.1.1, 6.3.3, eq. 6.46, 6.61
    concern: stability
    require: n_y + moments_y <= 1
    not_applicable:
      - &unloaded
        when: is_unloaded
        because: {en: There is no compression, nl: Er is geen druk}
    inconclusive:
      - *beyond
      - *cantilever
      - *unknown
      - {when: edge_unknown and can_tip and n_y <= 1 and n_y + moments_y > 1, because: *edge}
    cannot_pass:
      - &method
        when: method_decides
        because:
          en: The national annex asks for annex A, which is not covered, and an elastic bound of it is exceeded
          nl: De nationale bijlage vraagt bijlage A, die niet is gedekt, en een elastische bovengrens daarvan wordt overschreden
  buckling_z:
    title: {en: Buckling about z, nl: Knik om de z-as}
    clause: 6.3.1.1, 6.3.3, eq. 6.46, 6.62
    concern: stability
    require: n_z + moments_z <= 1
    not_applicable: [*unloaded]
    inconclusive:
      - *beyond
      - *cantilever
      - *unknown
      - {when: edge_unknown and can_tip and n_z <= 1 and n_z + moments_z > 1, because: *edge}
    cannot_pass: [*method]
  torsional_buckling:
    title: {en: Torsional buckling, nl: Torsieknik}
    clause: 6.3.1.4, 6.3.3
    concern: stability
    require: N_c_Ed / N_b_T_Rd + moments_z <= 1
    not_applicable:
      - *unloaded
      - when: shape != "I" or N_cr_T >= N_cr_z
        because: {en: Buckling about z comes first, nl: Knik om de z-as treedt eerder op}
    inconclusive:
      - *beyond
      - *cantilever
      - *unknown
      - {when: edge_unknown and N_c_Ed / N_b_T_Rd + moments_z > 1, because: *edge}
