scope: connection
inputs:
  shear_share:
    title: {en: Share of the force that goes to one side of the joint, nl: Deel van de kracht dat naar één kant van de verbinding gaat}
    clause: 8.1.4, eq. 8.3
    help:
      en: The larger shear force beside the joint over the force across the grain; 1 at a member's end, 0.5 at midspan
      nl: De grootste dwarskracht naast de verbinding gedeeld door de kracht dwars op de vezel; 1 aan een eind, 0,5 in het midden
    symbol: k_V
    range: 0.5 <= x <= 1
    default: 1
rules:
  F_90_Ed:
    title: {en: Design shear force beside the joint, nl: Rekenwaarde van de dwarskracht naast de verbinding}
    clause: 8.1.4, eq. 8.3
    unit: kN
    formula: shear_share * F_Ed * sin(alpha)
  h_e:
    title: {en: Distance from the loaded edge to the farthest fastener, nl: Afstand van de belaste rand tot het verste verbindingsmiddel}
    clause: 8.1.4, figure 8.1
    unit: mm
    formula: (if F_signed < 0 then a[distance = "a_4_c"] else a[distance = "a_4_t"]) + h_pattern
  b:
    title: {en: Thickness of the timber that splits, nl: Dikte van het hout dat splijt}
    clause: 8.1.4, figure 8.1
    unit: mm
    formula: if part == "member 1" then n_s * thickness_1 else full_thickness_2
  F_90_Rk:
    title: {en: Characteristic splitting capacity, nl: Karakteristieke splijtsterkte}
    clause: 8.1.4, eq. 8.4
    unit: kN
    formula: 14 * (b in mm) * sqrt((h_e in mm) / (1 - h_e / h)) * 1 N
    examples:
      - {given: {b: 190 mm, h: 1215 mm, h_e: 608 mm}, expect: 93 kN, source: "Limtreboka, example 19"}
  F_90_Rd:
    title: {en: Design splitting capacity, nl: Rekenwaarde van de splijtsterkte}
    clause: 2.4.3, eq. 2.17
    unit: kN
    formula: timber.k_mod * F_90_Rk / gamma_M
checks:
  splitting:
    title: {en: Splitting, nl: Splijten}
    clause: 8.1.4, eq. 8.2
    concern: strength
    require: F_90_Ed <= F_90_Rd
    not_applicable:
      - when: not has_grain or not sheared or alpha == 0
        because: {en: No force acts across the grain, nl: Er werkt geen kracht dwars op de vezel}
    inconclusive:
      - when: made_of in ["hardwood", "LVL"]
        because: {en: Eq. 8.4 holds for softwood only, nl: Vgl. 8.4 geldt alleen voor naaldhout}
      - when: not depth_known
        because:
          en: The member's depth follows from both edge distances and the spacings, which are not all given
          nl: De hoogte van het deel volgt uit beide randafstanden en de tussenafstanden, die niet alle zijn opgegeven
