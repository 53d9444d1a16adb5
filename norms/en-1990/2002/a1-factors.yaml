scope: basis
uses: [common]
inputs:
  consequence_class:
    title: {en: Consequence class, nl: Gevolgklasse}
    clause: B3.1
    symbol: CC
    type: choice
    choices: [CC1, CC2, CC3]
    default: CC2
  design_life:
    title: {en: Design working life, nl: Ontwerplevensduur}
    clause: "2.3"
    symbol: t
    unit: year
    range: 1 year <= x <= 200 year
    default: 50 year
axes:
  equation:
    title: {en: Equation for the fundamental combination, nl: Vergelijking voor de fundamentele combinatie}
    clause: 6.4.3.2(3), table A1.2(B)
    national: true
    members: ["6.10"]
tables:
  psi_row:
    title: {en: Row of table A1.1, nl: Rij van tabel A1.1}
    clause: A1.2.2, table A1.1
    keys: {kind: word}
    unit: word
    rows: {A: A, B: B, C: C, C1: C, C2: C, C3: C, C4: C, C5: C, D: D, D1: D, D2: D, E: E, E1: E, H: H,
           snow: snow, wind: wind}
    examples:
      - {given: {kind: C}, expect: C}
      - {given: {kind: C1}, expect: C}
      - {given: {kind: C2}, expect: C}
      - {given: {kind: C4}, expect: C}
      - {given: {kind: C5}, expect: C}
      - {given: {kind: D}, expect: D}
      - {given: {kind: D1}, expect: D}
      - {given: {kind: E}, expect: E}
  psi:
    title: {en: Combination factors, nl: Combinatiefactoren}
    clause: A1.2.2, table A1.1
    national: true
    keys: {category: word}
    fields: {psi_0: "", psi_1: "", psi_2: ""}
    rows:
      A: [0.7, 0.5, 0.3]
      B: [0.7, 0.5, 0.3]
      C: [0.7, 0.7, 0.6]
      D: [0.7, 0.7, 0.6]
      E: [1.0, 0.9, 0.8]
      H: [0, 0, 0]
      snow: [0.5, 0.2, 0]
      mountain snow: [0.7, 0.5, 0.2]
      wind: [0.6, 0.2, 0]
    examples:
      - {formula: 'psi(psi_row("C3")).psi_2', expect: 0.60}
      - {formula: 'psi("mountain snow").psi_2', expect: 0.20}
functions:
  row_at_site:
    title: {en: Row of table A1.1 at this site, nl: Rij van tabel A1.1 op deze locatie}
    clause: A1.2.2, table A1.1
    symbol: row
    parameters: [kind]
    formula: if kind == "snow" and given(altitude) and altitude > 1000 m then "mountain snow" else psi_row(kind)
    examples:
      - {given: {kind: snow, altitude: 1000 m}, expect: snow}
      - {given: {kind: snow, altitude: 1001 m}, expect: mountain snow}
  psi_0_of:
    title: {en: Combination factor of a kind of action, nl: Combinatiefactor van een soort belasting}
    clause: A1.2.2, table A1.1
    symbol: psi_0
    parameters: [kind]
    formula: psi(row_at_site(kind)).psi_0
  life_factor:
    title: {en: Factor on uniform imposed loads for the working life, nl: Levensduurfactor op gelijkmatig verdeelde opgelegde belasting}
    clause: A1.1
    symbol: psi_t
    national: true
    parameters: [psi_0]
    formula: 1
  leading_share:
    title: {en: Share of the leading action that counts, nl: Deel van de overheersende belasting dat meetelt}
    clause: 6.4.3.2(3), eq. 6.10 to 6.10b
    symbol: psi_lead
    parameters: [psi_0]
    formula: if equation == "6.10a" then psi_0 else 1
rules:
  has_mountains:
    title: {en: Whether a site may lie above 1000 m, nl: Of een locatie boven 1000 m kan liggen}
    clause: A1.2.2, table A1.1
    formula: true
  reference_period:
    title: {en: Reference period, nl: Referentieperiode}
    clause: A1.1
    symbol: t_ref
    unit: year
    formula: design_life
  K_FI:
    title: {en: Factor for the consequence class, nl: Factor voor de gevolgklasse}
    clause: B3.3, table B3
    national: true
    by: consequence_class
    rows: {CC1: 0.9, CC2: 1.0, CC3: 1.1}
  xi:
    title: {en: Reduction of permanent actions in eq. 6.10b, nl: Reductie van blijvende belastingen in vgl. 6.10b}
    clause: A1.3.1, table A1.2(B)
    national: true
    value: 0.85
  gamma_G_sup:
    title: {en: Basic factor on unfavourable permanent actions, nl: Basisfactor op ongunstige blijvende belastingen}
    clause: A1.3.1, table A1.2(B)
    national: true
    value: 1.35
  gamma_G_inf:
    title: {en: Factor on favourable permanent actions, nl: Belastingfactor voor gunstige blijvende belastingen}
    clause: A1.3.1, table A1.2(B)
    national: true
    value: 1.0
  gamma_Q_sup:
    title: {en: Basic factor on variable actions, nl: Basisfactor op veranderlijke belastingen}
    clause: A1.3.1, table A1.2(B)
    national: true
    value: 1.5
  gamma_G:
    title: {en: Factor on unfavourable permanent actions, nl: Belastingfactor voor ongunstige blijvende belastingen}
    clause: 6.4.3.2(3), B3.3
    national: true
    formula: if equation == "6.10b" then xi * K_FI * gamma_G_sup else K_FI * gamma_G_sup
    examples:
      - {given: {consequence_class: CC3, equation: "6.10"}, expect: 1.485}
      - {given: {consequence_class: CC2, equation: 6.10b}, expect: 1.1475}
  gamma_Q:
    title: {en: Factor on variable actions, nl: Belastingfactor voor veranderlijke belastingen}
    clause: 6.4.3.2(3), B3.3
    national: true
    formula: K_FI * gamma_Q_sup
    examples:
      - {given: {consequence_class: CC1}, expect: 1.350}
      - {given: {consequence_class: CC2}, expect: 1.500}
  gamma_wind:
    title: {en: Factor on wind, nl: Belastingfactor voor wind}
    clause: 6.4.3.2(3), B3.3
    symbol: gamma_Q_w
    formula: gamma_Q
  gamma_G_sup_EQU:
    title: {en: Factor on destabilising permanent actions, nl: Factor op aandrijvende blijvende belastingen}
    clause: A1.3.1, table A1.2(A)
    national: true
    value: 1.1
  gamma_G_inf_EQU:
    title: {en: Factor on stabilising permanent actions, nl: Factor op stabiliserende blijvende belastingen}
    clause: A1.3.1, table A1.2(A)
    national: true
    value: 0.9
  gamma_Q_EQU:
    title: {en: Factor on destabilising variable actions, nl: Factor op aandrijvende veranderlijke belastingen}
    clause: A1.3.1, table A1.2(A)
    national: true
    value: 1.5
words:
  "6.10": {en: "6.10", nl: "6.10"}
  6.10a: {en: 6.10a, nl: 6.10a}
  6.10b: {en: 6.10b, nl: 6.10b}
  snow: {en: snow, nl: sneeuw}
  mountain snow: {en: snow above 1000 m, nl: sneeuw boven 1000 m}
  wind: {en: wind, nl: wind}
