# Every combination of a list of actions: each variable action is absent, accompanies or leads,
# and each permanent action is unfavourable or, when chosen, favourable.
scope: basis
uses: [common, loading]
needs:
  unscaled_loads:
    title: {en: Whether an action has loads that psi_t leaves alone, nl: Of een belasting lasten heeft waarop psi_t niet werkt}
    clause: A1.1
    type: flag
    mechanics: true
    default: any(share != 0 and loads.q == 0 over loads)
  alike:
    title: {en: What an action shares with those that are tried with it, nl: Wat een belasting deelt met die waarmee ze samen wordt geprobeerd}
    clause: {en: Superposition, nl: Superpositie}
    type: word
    mechanics: true
    default: '""'
  distinction:
    title: {en: What else a material tells actions apart by, nl: Waarnaar een materiaal belastingen verder onderscheidt}
    clause: {en: Superposition, nl: Superpositie}
    type: word
    mechanics: true
    default: '""'
axes:
  combination:
    title: {en: Combination, nl: Combinatie}
    clause: 6.4.3.2, 6.5.3
    subsets_of: actions
    can_lead: not permanent
    exclusive: if given(actions.group) then actions.group else ""
    # Actions that act alike are unfavourable together, so their other subsets cannot govern.
    together:
      - if alike == "" then position(actions) else 0
      - if alike == "" then "" else distinction
      - alike
      - permanent
    roles: >-
      if permanent then (if chosen(combination) then "favourable" else "unfavourable")
      else if leads(combination) then "leading" else if chosen(combination) then "accompanying" else ""
    usual: unfavourable
  own_weight:
    title: {en: Self-weight, nl: Eigen gewicht}
    clause: 6.4.3.2, table A1.2(B)
    members: [self-weight unfavourable, self-weight favourable]
    usual: self-weight unfavourable
rules:
  row_i:
    title: {en: Row of table A1.1 for an action, nl: Rij van tabel A1.1 voor een belasting}
    clause: A1.2.2, table A1.1
    symbol: row
    formula: if permanent then "permanent" else row_at_site(actions.kind)
    warnings:
      - when: actions.kind == "snow" and not given(altitude) and has_mountains
        text:
          en: Snow takes the factors for lowland, up to 1000 m. For a higher site give altitude.
          nl: Voor sneeuw gelden de factoren voor laagland, tot 1000 m. Geef voor een hogere locatie altitude op.
  psi_0_i:
    title: {en: Combination factor of an action, nl: Combinatiefactor van een belasting}
    clause: A1.2.2, table A1.1
    formula: if permanent then 1 else psi_0_of(actions.kind)
    examples:
      - {given: {actions: [{name: dead, kind: permanent}]}, expect: 1.00}
      - {given: {actions: [{name: load, kind: B}]}, expect: 0.70}
      - {given: {actions: [{name: load, kind: D2}]}, expect: 0.70}
      - {given: {actions: [{name: load, kind: E1}]}, expect: 1.00}
      - {given: {actions: [{name: load, kind: H}]}, expect: 0.00}
      - {given: {actions: [{name: load, kind: snow}]}, expect: 0.50}
      - {given: {actions: [{name: load, kind: wind}]}, expect: 0.60}
  psi_1_i:
    title: {en: Factor for the frequent value of an action, nl: Factor voor de frequente waarde van een belasting}
    clause: A1.2.2, table A1.1
    formula: if permanent then 1 else psi(row_i).psi_1
  psi_2_i:
    title: {en: Factor for the quasi-permanent value of an action, nl: Factor voor de quasi-blijvende waarde van een belasting}
    clause: A1.2.2, table A1.1
    formula: if permanent then 1 else psi(row_i).psi_2
  psi_t_i:
    title: {en: Factor for the working life of an action, nl: Levensduurfactor van een belasting}
    clause: A1.1
    formula: if actions.kind in ["permanent", "snow", "wind"] then 1 else life_factor(psi_0_i)
  gamma_Q_i:
    title: {en: Factor on a variable action, nl: Belastingfactor van een veranderlijke belasting}
    clause: 6.4.3.2(3)
    symbol: gamma_Q
    mechanics: true
    formula: if actions.kind == "wind" then gamma_wind else gamma_Q
  psi_accompanying:
    title: {en: Share of an accompanying action that counts, nl: Deel van een gelijktijdige belasting dat meetelt}
    clause: 6.4.3.2(3)
    symbol: psi_0
    mechanics: true
    formula: psi_0_i
  factor_design:
    title: {en: Factor on an action in the fundamental combination, nl: Factor op een belasting in de fundamentele combinatie}
    clause: 6.4.3.2(3), eq. 6.10 to 6.10b
    symbol: gamma_d
    formula: >-
      if permanent then (if chosen(combination) then gamma_G_inf else gamma_G)
      else if in_full then gamma_Q_i * leading_share(psi_0_i) * alpha_i
      else if chosen(combination) then gamma_Q_i * psi_accompanying else 0
    corrections:
      - since: 0.2.0
        reason:
          en: Of the floors of one category on a column only one counted in full. The two heaviest do.
          nl: Van de vloeren van één categorie op een kolom telde er maar één volledig mee. Dat zijn de twee zwaarste.
    warnings:
      - when: design_life > 50 year and not made_for_life and (actions.kind in ["snow", "wind"] or not permanent and unscaled_loads)
        text:
          en: Snow, wind, point loads and axial loads are not raised for a working life above 50 years. Give their values for that life.
          nl: Sneeuw, wind, puntlasten en normaalkrachten zijn niet verhoogd voor een levensduur boven 50 jaar. Geef hun waarden voor die levensduur op.
  factor_own_design:
    title: {en: Factor on the self-weight in the fundamental combination, nl: Factor op het eigen gewicht in de fundamentele combinatie}
    clause: 6.4.3.2(3), eq. 6.10 to 6.10b
    symbol: gamma_g
    formula: if own_weight == "self-weight favourable" then gamma_G_inf else gamma_G
  factor_equilibrium:
    title: {en: Factor on an action for static equilibrium, nl: Factor op een belasting voor statisch evenwicht}
    clause: 6.4.2, table A1.2(A)
    symbol: gamma_EQU
    formula: >-
      if permanent then (if chosen(combination) then gamma_G_inf_EQU else gamma_G_sup_EQU)
      else gamma_Q_EQU * factor_characteristic
  factor_characteristic:
    title: {en: Factor on an action in the characteristic combination, nl: Factor op een belasting in de karakteristieke combinatie}
    clause: 6.5.3, eq. 6.14b
    symbol: psi_k
    formula: if permanent or in_full then 1 else if chosen(combination) then psi_accompanying else 0
  factor_quasi_permanent:
    title: {en: Factor on an action in the quasi-permanent combination, nl: Factor op een belasting in de quasi-blijvende combinatie}
    clause: 6.5.3, eq. 6.16b
    symbol: psi_qp
    formula: if permanent or chosen(combination) then psi_2_i else 0
words:
  permanent: {en: permanent, nl: blijvend}
  leading: {en: leading, nl: overheersend}
  accompanying: {en: accompanying, nl: gelijktijdig}
  favourable: {en: favourable, nl: gunstig}
  unfavourable: {en: unfavourable, nl: ongunstig}
  self-weight favourable: {en: self-weight favourable, nl: eigen gewicht gunstig}
  self-weight unfavourable: {en: self-weight unfavourable, nl: eigen gewicht ongunstig}
