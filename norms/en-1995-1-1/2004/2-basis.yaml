scope: timber
uses: [material, member]
inputs:
  service_class:
    title: {en: Service class, nl: Klimaatklasse}
    also_called: [klimaat]
    clause: 2.3.1.3
    type: choice
    choices: [1, 2, 3]
    default: 1
  load_sharing:
    title: {en: Part of a load-sharing system, nl: Deel van een systeem dat de belasting spreidt}
    clause: "6.6"
    type: flag
    default: false
tables:
  duration_of:
    title: {en: Load-duration class of an action, nl: Belastingduurklasse van een belasting}
    clause: 2.3.1.2, table 2.2
    national: true
    keys: {category: word}
    unit: word
    rows: {A: medium, B: medium, C: medium, D: medium, E: long, H: medium, snow: short, mountain snow: medium, wind: short}
    unconfirmed: [H, mountain snow]
    examples:
      - {given: {category: C}, expect: medium}
      - {given: {category: D}, expect: medium}
      - {given: {category: E}, expect: long}
      - {given: {category: H}, expect: medium}
      - {given: {category: mountain snow}, expect: medium}
      - {given: {category: wind}, expect: short}
rules:
  gamma_M:
    title: {en: Partial factor for the material, nl: Materiaalfactor}
    clause: 2.4.1, table 2.3
    national: true
    by: material.kind
    rows: {solid: 1.3, glulam: 1.25, LVL: 1.2}
  k_sys:
    title: {en: System strength factor, nl: Systeemsterktefactor}
    clause: 6.6(2)
    formula: if load_sharing then 1.1 else 1
    examples:
      - {given: {load_sharing: true}, expect: 1.10}
  f_m_d:
    title: {en: Design bending strength, nl: Rekenwaarde van de buigsterkte}
    clause: 2.4.1, eq. 2.14
    unit: N/mm2
    formula: k_mod * k_h * k_sys * f_m_k / gamma_M
    examples:
      - {given: {strength_class: C18, section.depth: 196 mm, member.duration: medium}, expect: 11.08 N/mm2}
      - {given: {strength_class: GL24h, section.depth: 600 mm, member.duration: short}, expect: 17.28 N/mm2}
      - given: {strength_class: LVL, f_m_k: 44 N/mm2, size_exponent: 0.12, section.depth: 300 mm, member.duration: medium}
        expect: 29.33 N/mm2
  f_m_z_d:
    title: {en: Design bending strength about z, nl: Rekenwaarde van de buigsterkte om de z-as}
    clause: 2.4.1, eq. 2.14
    unit: N/mm2
    formula: k_mod * k_h_z * k_sys * f_m_k / gamma_M
  f_t_0_d:
    title: {en: Design tensile strength along the grain, nl: Rekenwaarde van de treksterkte evenwijdig aan de vezel}
    clause: 2.4.1, eq. 2.14
    unit: N/mm2
    formula: k_mod * k_h_t * k_l * k_sys * f_t_0_k / gamma_M
  f_t_90_d:
    title: {en: Design tensile strength across the grain, nl: Rekenwaarde van de treksterkte loodrecht op de vezel}
    clause: 2.4.1, eq. 2.14
    unit: N/mm2
    formula: k_mod_t_90 * k_sys * f_t_90_k / gamma_M
  f_c_0_d:
    title: {en: Design compressive strength along the grain, nl: Rekenwaarde van de druksterkte evenwijdig aan de vezel}
    clause: 2.4.1, eq. 2.14
    unit: N/mm2
    formula: k_mod * k_sys * f_c_0_k / gamma_M
  f_c_90_d:
    title: {en: Design compressive strength across the grain, nl: Rekenwaarde van de druksterkte loodrecht op de vezel}
    clause: 2.4.1, eq. 2.14
    unit: N/mm2
    formula: k_mod * k_sys * f_c_90_k / gamma_M
  f_v_d:
    title: {en: Design shear strength, nl: Rekenwaarde van de schuifsterkte}
    clause: 2.4.1, eq. 2.14
    unit: N/mm2
    formula: k_mod * k_sys * f_v_k / gamma_M
    examples:
      - {given: {strength_class: C18, member.duration: medium}, expect: 2.09 N/mm2}
  E_0_u_d:
    title: {en: Modulus reduced like a strength, nl: Elasticiteitsmodulus gereduceerd als een sterkte}
    clause: {en: Eq. 2.14 applied to the modulus, nl: Vgl. 2.14 toegepast op de elasticiteitsmodulus}
    source:
      en: Dutch calculation sheets for timber, which print it. No check uses it
      nl: Nederlandse rekenbladen voor hout, die het afdrukken. Geen toets gebruikt het
    unit: N/mm2
    formula: k_mod * E_0_mean / gamma_M
words:
  permanent: {en: permanent, nl: blijvend}
  long: {en: long-term, nl: lang}
  medium: {en: medium-term, nl: middellang}
  short: {en: short-term, nl: kort}
  instantaneous: {en: instantaneous, nl: zeer kort}
