scope: timber
uses: [material, member]
inputs:
  final_moduli:
    title: {en: Use the final moduli in buckling, nl: Eindwaarden van de moduli gebruiken bij knik en kip}
    clause: 2.3.2.2(2)
    type: flag
    default: false
    warnings:
      - when: final_moduli
        text:
          en: The final moduli take the highest psi_2 of the variable actions in a combination, and 1 under permanent load alone.
          nl: De eindwaarden van de moduli gebruiken de hoogste psi_2 van de veranderlijke belastingen in een combinatie, en 1 bij alleen blijvende belasting.
needs:
  l_y_in_doubt:
    title: {en: Whether the buckling length about y is in doubt, nl: Of de kniklengte om de y-as onzeker is}
    clause: 6.3.2
    type: flag
    default: false
  l_z_in_doubt:
    title: {en: Whether the buckling length about z is in doubt, nl: Of de kniklengte om de z-as onzeker is}
    clause: 6.3.2
    type: flag
    default: false
rules:
  E_0_05_fin:
    title: {en: Final fifth-percentile modulus, nl: Eindwaarde van de 5-percentielmodulus}
    clause: 2.3.2.2(2), eq. 2.10
    unit: N/mm2
    formula: E_0_05 / (1 + combined.psi_2 * k_def_total)
    examples:
      - {given: {strength_class: C18, combined.psi_2: 0.3}, expect: 5085 N/mm2}
  G_0_05_fin:
    title: {en: Final fifth-percentile shear modulus, nl: Eindwaarde van de 5-percentielglijdingsmodulus}
    clause: 2.3.2.2(2), eq. 2.11
    unit: N/mm2
    formula: G_0_05 / (1 + combined.psi_2 * k_def_total)
    examples:
      - {given: {strength_class: C18, combined.psi_2: 0.3}, expect: 318 N/mm2}
  E_05:
    title: {en: Modulus for stability, nl: Elasticiteitsmodulus voor stabiliteit}
    clause: 6.3.1(2)
    unit: N/mm2
    formula: if final_moduli then E_0_05_fin else E_0_05
    examples:
      - {given: {strength_class: C18, combined.psi_2: 0.3, final_moduli: true}, expect: 5085 N/mm2}
  G_05:
    title: {en: Shear modulus for stability, nl: Glijdingsmodulus voor stabiliteit}
    clause: 6.3.1(2)
    unit: N/mm2
    formula: if final_moduli then G_0_05_fin else G_0_05
    examples:
      - {given: {strength_class: C18, combined.psi_2: 0.3, final_moduli: true}, expect: 318 N/mm2}
  lambda_rel_y:
    title: {en: Relative slenderness about y, nl: Relatieve slankheid om de y-as}
    clause: 6.3.2, eq. 6.21
    formula: buckling.lambda_rel[buckling.about_y]
  lambda_rel_z:
    title: {en: Relative slenderness about z, nl: Relatieve slankheid om de z-as}
    clause: 6.3.2, eq. 6.22
    formula: buckling.lambda_rel[buckling.about_z]
  k_c_y:
    title: {en: Buckling factor about y, nl: Knikfactor om de y-as}
    clause: 6.3.2, eq. 6.25
    formula: buckling.k_c[buckling.about_y]
  k_c_z:
    title: {en: Buckling factor about z, nl: Knikfactor om de z-as}
    clause: 6.3.2, eq. 6.26
    formula: buckling.k_c[buckling.about_z]
  stocky:
    title: {en: Whether the member is too stocky to buckle, nl: Of de staaf te gedrongen is om te knikken}
    clause: 6.3.2(2)
    formula: lambda_rel_y <= 0.3 and lambda_rel_z <= 0.3
  c_y:
    title: {en: Share of compression about y, nl: Aandeel van de druk om de y-as}
    clause: 6.2.4, eq. 6.19; 6.3.2, eq. 6.23
    formula: if stocky then (sigma_c_0_d / f_c_0_d)^2 else sigma_c_0_d / (k_c_y * f_c_0_d)
  c_z:
    title: {en: Share of compression about z, nl: Aandeel van de druk om de z-as}
    clause: 6.2.4, eq. 6.20; 6.3.2, eq. 6.24
    formula: if stocky then (sigma_c_0_d / f_c_0_d)^2 else sigma_c_0_d / (k_c_z * f_c_0_d)
checks:
  buckling_y:
    title: {en: Buckling about y, nl: Knik om de y-as}
    clause: 6.3.2, eq. 6.23
    concern: stability
    require: c_y + m_y + k_m * m_z <= 1
    not_applicable:
      - when: N_c_Ed <= 0
        because: {en: There is no axial compression, nl: Er is geen drukkracht}
    cannot_pass:
      - when: l_y_in_doubt
        because:
          en: effective_length is for lateral buckling only. Give buckling_length_y as well
          nl: effective_length geldt alleen voor kip. Geef ook buckling_length_y op
      - when: depth_share < 1 and c_y / depth_share^3 + m_y > 1
        because:
          en: The notches are long enough to lower the buckling load. The unity is for the full section
          nl: De kepen zijn zo lang dat ze de kniklast verlagen. De unity check geldt voor de volle doorsnede
    corrections:
      - since: 0.2.0
        reason:
          en: The check passed on the full section of a beam with long notches, and on a column whose effective_length may be meant as its buckling length
          nl: De toets voldeed op de volle doorsnede van een ligger met lange kepen, en bij een kolom waarvan effective_length als kniklengte bedoeld kan zijn
    examples:
      - {given: {stocky: true, N_c_Ed: 1 kN, sigma_c_0_d: 5 N/mm2, f_c_0_d: 10 N/mm2, m_y: 0.2, m_z: 0.1}, expect: 0.520}
  buckling_z:
    title: {en: Buckling about z, nl: Knik om de z-as}
    clause: 6.3.2, eq. 6.24
    concern: stability
    require: c_z + k_m * m_y + m_z <= 1
    not_applicable:
      - when: N_c_Ed <= 0
        because: {en: There is no axial compression, nl: Er is geen drukkracht}
    cannot_pass:
      - when: l_z_in_doubt
        because:
          en: effective_length is for lateral buckling only. Give buckling_length_z as well
          nl: effective_length geldt alleen voor kip. Geef ook buckling_length_z op
      - when: depth_share < 1 and c_z / depth_share + k_m * m_y > 1
        because:
          en: The notches are long enough to lower the buckling load. The unity is for the full section
          nl: De kepen zijn zo lang dat ze de kniklast verlagen. De unity check geldt voor de volle doorsnede
    corrections:
      - since: 0.2.0
        reason:
          en: The check passed on the full section of a beam with long notches, and on a column whose effective_length may be meant as its buckling length
          nl: De toets voldeed op de volle doorsnede van een ligger met lange kepen, en bij een kolom waarvan effective_length als kniklengte bedoeld kan zijn
    examples:
      - {given: {stocky: true, N_c_Ed: 1 kN, sigma_c_0_d: 5 N/mm2, f_c_0_d: 10 N/mm2, m_y: 0.2, m_z: 0.1}, expect: 0.490}
