scope: timber
uses: [material, member, loading, basis]
rules:
  N_lasting:
    title: {en: Permanent and quasi-permanent part of the design compression, nl: Blijvend en quasi-blijvend deel van de rekenwaarde van de druk}
    clause: NCI NA.5.9
    symbol: N_qp_d
    unit: kN
    # The member's own weight is the part of the compression that no action explains.
    formula: >-
      N_c_Ed - sum((if permanent then 0 else max(factor_design - gamma_Q_i * psi_2_i, 0) * N_k) over actions)
    examples:
      - given: {N_c_Ed: 30 kN, factor_design: 1.5, N_k: 10 kN, actions: [{name: dead, kind: permanent}, {name: floor, kind: A}]}
        expect: 19.50 kN
  creeps:
    title: {en: Whether creep lowers the stiffness of a compressed member, nl: Of kruip de stijfheid van een gedrukte staaf verlaagt}
    clause: NCI NA.5.9
    source:
      en: Recalled, not compared with the annex
      nl: Uit het geheugen, niet vergeleken met de bijlage
    evidence: unconfirmed
    formula: N_c_Ed > 0 and N_lasting > 0.7 * N_c_Ed
replace:
  timber.E_05:
    national: true
    clause: 6.3.1(2), NCI NA.5.9
    formula: >-
      if service_class != "1" and creeps then E_0_05 / (1 + k_def_total)
      else if final_moduli then E_0_05_fin else E_0_05
    corrections:
      - since: 0.2.0
        reason:
          en: Creep did not lower the stiffness of a column under lasting load in service classes 2 and 3.
          nl: Kruip verlaagde de stijfheid van een kolom onder langdurige belasting in klimaatklasse 2 en 3 niet.
    examples:
      - {given: {strength_class: C24, service_class: 2, creeps: true}, expect: 4111 N/mm2}
      - {given: {strength_class: C18, creeps: false, combined.psi_2: 0.3, final_moduli: true}, expect: 5085 N/mm2}
      - {given: {strength_class: C24, creeps: true, combined.psi_2: 0.3}, expect: 7400 N/mm2}
  timber.G_05:
    national: true
    clause: 6.3.1(2), NCI NA.5.9
    formula: >-
      if service_class != "1" and creeps then G_0_05 / (1 + k_def_total)
      else if final_moduli then G_0_05_fin else G_0_05
    corrections:
      - since: 0.2.0
        reason:
          en: Creep did not lower the stiffness of a column under lasting load in service classes 2 and 3.
          nl: Kruip verlaagde de stijfheid van een kolom onder langdurige belasting in klimaatklasse 2 en 3 niet.
    examples:
      - {given: {strength_class: GL24h, service_class: 2, creeps: true}, expect: 300 N/mm2}
      - {given: {strength_class: C18, creeps: false, combined.psi_2: 0.3, final_moduli: true}, expect: 318 N/mm2}
      - {given: {strength_class: GL24h, creeps: true, combined.psi_2: 0.3}, expect: 540 N/mm2}
  timber.unity_lateral:
    national: true
    clause: 6.3.3, eq. 6.33 and 6.35, eq. NA.60 and NA.61
    formula: >-
      if M_z_Ed > 0
      then max(sigma_c_0_d / (k_c_y * f_c_0_d) + m_lateral + m_z^2, sigma_c_0_d / (k_c_z * f_c_0_d) + m_lateral^2 + m_z)
      else if N_c_Ed > 0 then m_lateral^2 + sigma_c_0_d / (k_c_z * f_c_0_d) else m_lateral
    corrections:
      - since: 0.2.0
        reason:
          en: Lateral buckling left out a moment about the weak axis, which eq. NA.60 and NA.61 count.
          nl: Bij kip ontbrak een moment om de zwakke as, dat vgl. NA.60 en NA.61 meetellen.
    examples:
      - given: {M_z_Ed: 1 kNm, sigma_c_0_d: 1 N/mm2, f_c_0_d: 10 N/mm2, k_c_y: 1, k_c_z: 0.5, m_lateral: 0.5, m_z: 0.3}
        expect: 0.750
      - given: {M_z_Ed: 0 kNm, N_c_Ed: 1 kN, sigma_c_0_d: 1 N/mm2, f_c_0_d: 10 N/mm2, k_c_z: 0.5, m_lateral: 0.5}
        expect: 0.450
      - {given: {M_z_Ed: 0 kNm, N_c_Ed: 0 kN, m_lateral: 0.5}, expect: 0.500}
