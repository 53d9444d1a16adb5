# Block and plug shear of a group of fasteners through steel plates, near an end of the timber.
scope: block
uses: [connection, steel_joint]
functions:
  plug:
    title: {en: Shear area of a plug per length of its sides, nl: Afschuifoppervlak van een prop per lengte van haar zijden}
    clause: {en: "Annex A, eq. A.3", nl: "Bijlage A, vgl. A.3"}
    symbol: t_v
    unit: mm
    parameters: [t_ef]
    # A plug counts for no more than the block through the whole thickness around it.
    formula: min((L_net_t + 2 * t_ef) / 2, t_w)
rules:
  t_ef_b:
    title: {en: Effective depth in mode b, nl: Effectieve diepte bij mechanisme b}
    clause: {en: "Annex A, eq. A.6", nl: "Bijlage A, vgl. A.6"}
    unit: mm
    formula: 1.4 * sqrt(M_y_Rk / (f_h * d_ef))
  t_ef_d:
    title: {en: Effective depth in modes d and g, nl: Effectieve diepte bij mechanismen d en g}
    clause: {en: "Annex A, eq. A.7", nl: "Bijlage A, vgl. A.7"}
    unit: mm
    # Some sources have no 4 under the root. It follows from mode d of eq. 8.10.
    formula: t_w * (sqrt(2 + 4 * M_y_Rk / (f_h * d_ef * t_w^2)) - 1)
    examples:
      - {given: {t_w: 40 mm, fastener: bolt, M_y_Rk: 76745 N*mm, f_h: 28.9 N/mm2, d_ef: 12 mm}, expect: 24 mm, source: "NTNU course TKT4211, example C4"}
  t_ef_e:
    title: {en: Effective depth in modes e and h, nl: Effectieve diepte bij mechanismen e en h}
    clause: {en: "Annex A, eq. A.7", nl: "Bijlage A, vgl. A.7"}
    unit: mm
    formula: 2 * sqrt(M_y_Rk / (f_h * d_ef))
  t_v_thin:
    title: {en: Depth of the shear area with thin plates, nl: Diepte van het afschuifoppervlak bij dunne platen}
    clause: {en: "Annex A, eq. A.3 and A.6", nl: "Bijlage A, vgl. A.3 en A.6"}
    unit: mm
    formula: if mode_thin == "a" then plug(0.4 * t_w) else if mode_thin == "b" then plug(t_ef_b) else t_w
    examples:
      - {given: {mode_thin: a, t_w: 40 mm, L_net_t: 20 mm}, expect: 26.0 mm}
      - {given: {mode_thin: b, t_w: 80 mm, L_net_t: 20 mm, fastener: bolt, M_y_Rk: 36000 N*mm, f_h: 30 N/mm2, d_ef: 12 mm}, expect: 24.0 mm}
  t_v_thick:
    title: {en: Depth of the shear area with thick plates, nl: Diepte van het afschuifoppervlak bij dikke platen}
    clause: {en: "Annex A, eq. A.3 and A.7", nl: "Bijlage A, vgl. A.3 en A.7"}
    unit: mm
    formula: if mode_thick == "d" then plug(t_ef_d) else if mode_thick == "e" then plug(t_ef_e) else t_w
    examples:
      - {given: {mode_thick: c, t_w: 40 mm}, expect: 40.0 mm}
      - {given: {mode_thick: d, t_w: 40 mm, L_net_t: 96 mm, t_ef_d: 24 mm}, expect: 40.0 mm}
      - {given: {mode_thick: e, t_w: 80 mm, L_net_t: 20 mm, fastener: bolt, M_y_Rk: 36000 N*mm, f_h: 30 N/mm2, d_ef: 12 mm}, expect: 30.0 mm}
  t_v:
    title: {en: Depth of the shear area, nl: Diepte van het afschuifoppervlak}
    clause: {en: "Annex A, eq. A.3", nl: "Bijlage A, vgl. A.3"}
    unit: mm
    formula: >-
      if plates == "central plate"
      then (if steel_joint.mode == "g" then plug(t_ef_d) else if steel_joint.mode == "h" then plug(t_ef_e) else t_w)
      else if clamping == 0 then t_v_thin else if clamping == 1 then t_v_thick else min(t_v_thin, t_v_thick)
    examples:
      - {given: {plates: central plate, steel_joint.mode: f, t_w: 40 mm}, expect: 40.0 mm}
      - {given: {plates: central plate, steel_joint.mode: h, t_w: 80 mm, L_net_t: 20 mm, t_ef_e: 20 mm}, expect: 30.0 mm}
      - {given: {plates: one outer plate, clamping: 1, t_v_thick: 30 mm}, expect: 30.0 mm}
      - {given: {plates: one outer plate, clamping: 0.5, t_v_thin: 24 mm, t_v_thick: 30 mm}, expect: 24.0 mm}
  end_side:
    title: {en: End towards which the fasteners push, nl: Eind waar de verbindingsmiddelen naartoe drukken}
    clause: {en: Annex A, nl: Bijlage A}
    mechanics: true
    formula: if F_signed < 0 then "a_3_c" else "a_3_t"
  a_3:
    title: {en: Distance to that end, nl: Afstand tot dat eind}
    clause: {en: Annex A, nl: Bijlage A}
    unit: mm
    formula: a[distance = end_side][part = row_member]
  L_net_t:
    title: {en: Net length in tension, nl: Nettolengte op trek}
    clause: {en: "Annex A, eq. A.5", nl: "Bijlage A, vgl. A.5"}
    unit: mm
    formula: max(b_rows - (rows - 1) * hole_diameter, 0)
  L_net_v:
    title: {en: Net length in shear, nl: Nettolengte op afschuiving}
    clause: {en: "Annex A, eq. A.4", nl: "Bijlage A, vgl. A.4"}
    unit: mm
    formula: 2 * (l_row + a_3 - (per_row - 0.5) * hole_diameter)
    valid:
      - require: L_net_v > 0
        because: {en: The holes overlap or cut the end, nl: De gaten overlappen elkaar of snijden het eind}
  A_net_t:
    title: {en: Net area in tension, nl: Netto-oppervlak op trek}
    clause: {en: "Annex A, eq. A.2", nl: "Bijlage A, vgl. A.2"}
    unit: mm2
    formula: L_net_t * t_w
  A_net_v:
    title: {en: Net area in shear, nl: Netto-oppervlak op afschuiving}
    clause: {en: "Annex A, eq. A.3", nl: "Bijlage A, vgl. A.3"}
    unit: mm2
    formula: L_net_v * t_v
  F_bs_Rk:
    title: {en: Characteristic capacity in block shear, nl: Karakteristieke draagkracht op blokafschuiving}
    clause: {en: "Annex A, eq. A.1", nl: "Bijlage A, vgl. A.1"}
    unit: kN
    formula: (if plates == "central plate" then 2 else 1) * max(1.5 * A_net_t * f_t_0_k, 0.7 * A_net_v * f_v_k)
  alpha_w:
    title: {en: Angle between force and grain in the timber, nl: Hoek tussen kracht en vezel in het hout}
    clause: {en: Annex A, nl: Bijlage A}
    mechanics: true
    unit: deg
    formula: alpha[part = row_member]
  F_bs_Rd:
    title: {en: Design capacity in block shear, nl: Rekenwaarde van de draagkracht op blokafschuiving}
    clause: 2.4.3, eq. 2.17
    unit: kN
    formula: k_mod * (if alpha_w == 0 then F_bs_Rk else F_bs_Rk[along_rows]) / gamma_M
  F_0_Ed:
    title: {en: Design force along the grain, nl: Rekenwaarde van de kracht in de vezelrichting}
    clause: {en: Annex A, nl: Bijlage A}
    unit: kN
    formula: F_Ed * cos(alpha_w)
checks:
  block_shear:
    title: {en: Block and plug shear, nl: Blok- en propafschuiving}
    clause: {en: Annex A, nl: Bijlage A}
    concern: strength
    require: F_0_Ed <= F_bs_Rd
    not_applicable:
      - when: not with_steel or n_total == 1
        because: {en: It concerns groups of fasteners through steel plates, nl: Dit betreft groepen verbindingsmiddelen door staalplaten}
      - when: F_signed == 0 or alpha_w == 90 deg or is_absent[distance = end_side][part = row_member]
        because: {en: No force acts along the grain towards an end, nl: Er werkt geen kracht in de vezelrichting naar een eind}
    inconclusive:
      - when: not is_given[distance = end_side][part = row_member] or per_row > 1 and not given(a_1) or rows > 1 and not given(a_2)
        because:
          en: The size of the block follows from the end distance and the spacings, which are not all given
          nl: De maat van het blok volgt uit de eindafstand en de tussenafstanden, die niet alle zijn opgegeven
