# The connection as a whole: its design forces, its limits, and what it reports.
scope: connection
uses: [loading, basis]
rules:
  F_signed:
    title: {en: Design force with its sign, nl: Rekenwaarde van de kracht met haar teken}
    symbol: F_d
    clause: EN 1990, 6.4.3.2
    unit: kN
    formula: sum(factor_design * F_k over actions)
  reverses:
    title: {en: Whether the force can be negative, nl: Of de kracht negatief kan zijn}
    clause: EN 1990, 6.4.3.2
    mechanics: true
    formula: any(F_signed < 0 over combination, equation)
    warnings:
      - when: reverses
        text:
          en: In some combinations the force is negative. It then loads the end at a_3_c and the edge at a_4_c.
          nl: In sommige combinaties is de kracht negatief. Zij belast dan het eind op a_3_c en de rand op a_4_c.
  lasting:
    title: {en: Whether a combination lasts a medium term or longer, nl: Of een combinatie middellang of langer duurt}
    clause: 8.1.5
    mechanics: true
    formula: member.duration in ["permanent", "long", "medium"]
  alternates:
    title: {en: Whether lasting loads act in both senses, nl: Of langer durende lasten in beide richtingen werken}
    clause: 8.1.5
    mechanics: true
    formula: any(lasting and F_signed < 0 over combination, equation) and any(lasting and F_signed > 0 over combination, equation)
  F_opposite:
    title: {en: Largest lasting force in the other sense, nl: Grootste langer durende kracht in de andere richting}
    clause: 8.1.5
    evidence: unconfirmed
    symbol: F_d_opp
    unit: kN
    formula: if F_signed < 0 then max(F_signed over combination, equation where lasting) else -min(F_signed over combination, equation where lasting)
  F_Ed:
    title: {en: Design force across the fasteners, nl: Rekenwaarde van de kracht dwars op de verbindingsmiddelen}
    clause: 8.1.5
    unit: kN
    formula: if alternates and lasting then abs(F_signed) + 0.5 * F_opposite else abs(F_signed)
  F_ax_Ed:
    title: {en: Design tension in the fasteners, nl: Rekenwaarde van de trekkracht in de verbindingsmiddelen}
    clause: EN 1990, 6.4.3.2
    unit: kN
    formula: max(sum(factor_design * F_ax_k over actions), 0)
covers:
  timber-connection:
    supply:
      basis.unscaled_loads: "true"
      basis.is_rest: "false"
      basis.N_floor: abs(F_k) + abs(F_ax_k)
      member.duration: combined.duration
      connection.is_timber: has_grain
    valid:
      - require: any(has_grain over part)
        clause: "8.2"
        because: {en: One of the members must be of timber or LVL, nl: Een van de delen moet van hout of LVL zijn}
      - require: not has_point or has_grain[part = point_side] and strength_class_2 != "steel"
        clause: 8.3.1.1
        because:
          en: The point of a nail or screw must end in timber, and steel can only lie under its head. Make the plate member 1, in single shear
          nl: De punt van een nagel of schroef moet in hout eindigen, en staal kan alleen onder de kop liggen. Neem de plaat als deel 1, enkelsnedig
      - require: all(has_grain or alpha == 0 over part) or given(angle_1) and given(angle_2)
        clause: 8.5.1.1
        because:
          en: An angle is given for a plate, which has no grain. Give it for the timber member
          nl: Er is een hoek opgegeven voor een plaat, die geen vezelrichting heeft. Geef hem op voor het houten deel
      - require: diameter <= 30 mm and (fastener != "dowel" or diameter >= 6 mm)
        clause: 8.5.1.1, 8.6
        because: {en: "The rules hold up to a diameter of 30 mm, and for dowels from 6 mm", nl: "De regels gelden tot een diameter van 30 mm, en voor stiften vanaf 6 mm"}
      - require: axis_angle == 90 deg or fastener == "screw" and axis_angle >= 30 deg and not sheared
        clause: 8.3.1.2, 8.7.2
        because:
          en: Fasteners in end grain or at a slant are not covered, except screws in tension alone at 30 deg or more to the grain
          nl: Verbindingsmiddelen in kops hout of onder een hoek vallen buiten deze berekening, behalve schroeven alleen op trek onder ten minste 30 deg met de vezel
      - require: not has_point or not given(head_diameter) or has_grain[part = "member 1"] or with_steel or head_diameter >= 2 * diameter or fastener == "screw"
        clause: 8.3.1.3
        because: {en: A nail through a panel needs a head of at least 2 d, nl: Een nagel door een plaat vraagt een kop van ten minste 2 d}
      - require: fastener != "bolt" or not given(head_diameter) or head_diameter >= 3 * diameter
        clause: 10.4.3
        because: {en: A bolt needs washers of at least 3 d across. Give theirs as head_diameter, nl: Een bout vraagt sluitringen van ten minste 3 d. Geef hun diameter als head_diameter op}
      - require: timber.service_class != "3" or not any(made_of in ["OSB", "particleboard"] over part)
        clause: 3.1.3, table 3.1
        because: {en: OSB and particleboard are not for service class 3, nl: OSB en spaanplaat zijn niet bestemd voor klimaatklasse 3}
      - require: sheared or pulled or not any(loads.F_ax < 0 over loads)
        clause: 8.7.2
        because:
          en: Compression along the fasteners is not covered. A force that pulls them out is a positive F_ax
          nl: Druk in de richting van de verbindingsmiddelen valt buiten deze berekening. Een kracht die ze uittrekt is een positieve F_ax
      - require: fastener != "dowel" or not pulled
        clause: "8.6"
        because: {en: A dowel carries no tension, nl: Een stift neemt geen trek op}
      - require: not pulled or not smooth_nail or not any(F_ax_Ed > 0 and member.duration in ["permanent", "long"] over combination, equation)
        clause: 8.3.2
        because:
          en: Smooth nails may not carry permanent or long-term tension
          nl: Gladde nagels mogen geen blijvende of langdurige trek opnemen
    checks: [capacity, spacing, splitting, block.block_shear, withdrawal, tension_and_shear, penetration, predrilling, nail_count]
    warnings:
      - when: fastener == "dowel" and not has_grain[part = "member 1"] or fastener == "dowel" and with_steel and shear_planes == "1"
        text:
          en: Dowels do not hold an outer plate against the timber. Secure it, with fitted bolts for example.
          nl: Stiften houden een buitenplaat niet tegen het hout. Borg haar, bijvoorbeeld met pasbouten.
      - when: any(loads.F_ax < 0 over loads)
        text:
          en: A negative F_ax presses the members together and relieves the fasteners. A force that pulls them out is positive.
          nl: Een negatieve F_ax drukt de delen op elkaar en ontlast de verbindingsmiddelen. Een kracht die ze uittrekt is positief.
      - when: has_point and shear_planes == "1" and not given(full_thickness_2)
        text:
          en: The point is taken to go the whole of thickness_2 into member 2. For a shorter nail or screw give its penetration there, and the member as full_thickness_2.
          nl: Aangenomen is dat de punt over de hele thickness_2 in deel 2 steekt. Geef daar bij een kortere nagel of schroef de hechtlengte op, en het deel als full_thickness_2.
    not_checked:
      - when: sheared and any(has_grain and not (if part == "member 1" then given(angle_1) else given(angle_2)) over part)
        text: {en: force across the grain where no angle is given, nl: kracht dwars op de vezel waar geen hoek is opgegeven}
      - text: {en: the members at their net section, nl: de delen in hun nettodoorsnede}
      - text: {en: moments and eccentricity, nl: momenten en excentriciteit}
      - when: with_steel
        text: {en: the steel plates and the shear in the fasteners' steel, nl: de staalplaten en afschuiving van het staal van de verbindingsmiddelen}
      - when: any(made_of in ["plywood", "OSB", "particleboard"] over part)
        text: {en: the panel and its edge distances, nl: het plaatmateriaal en zijn randafstanden}
      - when: pulled
        text: {en: tension across the grain from the pull, nl: trek loodrecht op de vezel door de trekkracht}
      - when: any(loads.F_ax < 0 over loads)
        text: {en: compression along the fasteners, nl: druk in de richting van de verbindingsmiddelen}
      - when: has_point and shear_planes == "1"
        text: {en: overlap of fasteners from both sides, nl: overlap van verbindingsmiddelen van twee kanten}
      - text: {en: slip, nl: verschuiving}
      - text: {en: timber built in wet, nl: nat ingebouwd hout}
      - text: {en: corrosion, nl: corrosie}
      - text: {en: fire, nl: brand}
    results:
      f_h_1_k: {value: f_h_1_k, when: strength_class_1 != "steel"}
      f_h_2_k: {value: f_h_2_k, when: strength_class_2 != "steel"}
      M_y_Rk: M_y_Rk
      F_ax_Rk: {value: F_ax_Rk, when: fastener != "dowel" and axial_known}
      F_v_Rk_a:
        value: F_v_Rk_a
        at: capacity
        when: shear_planes == "1" and (not with_steel or steel_joint.clamping < 1)
      F_v_Rk_b:
        value: F_v_Rk_b
        at: capacity
        when: shear_planes == "1" and (not with_steel or steel_joint.clamping < 1)
      F_v_Rk_c:
        value: F_v_Rk_c
        at: capacity
        when: shear_planes == "1" and (not with_steel or steel_joint.clamping > 0)
      F_v_Rk_d:
        value: F_v_Rk_d
        at: capacity
        when: shear_planes == "1" and (not with_steel or steel_joint.clamping > 0)
      F_v_Rk_e:
        value: F_v_Rk_e
        at: capacity
        when: shear_planes == "1" and (not with_steel or steel_joint.clamping > 0)
      F_v_Rk_f:
        value: F_v_Rk_f
        at: capacity
        when: if with_steel then steel_joint.plates == "central plate" else shear_planes == "1"
      F_v_Rk_g:
        value: F_v_Rk_g
        at: capacity
        when: shear_planes == "2" and strength_class_1 != "steel"
      F_v_Rk_h:
        value: F_v_Rk_h
        at: capacity
        when: shear_planes == "2" and strength_class_1 != "steel"
      F_v_Rk_j:
        value: F_v_Rk_j
        at: capacity
        when: shear_planes == "2" and (not with_steel or strength_class_1 == "steel" and steel_joint.clamping < 1)
      F_v_Rk_k:
        value: F_v_Rk_k
        at: capacity
        when: shear_planes == "2" and (not with_steel or strength_class_1 == "steel" and steel_joint.clamping < 1)
      F_v_Rk_l:
        value: steel_joint.F_l
        at: capacity
        when: shear_planes == "2" and strength_class_1 == "steel" and steel_joint.clamping > 0
      F_v_Rk_m:
        value: steel_joint.F_m
        at: capacity
        when: shear_planes == "2" and strength_class_1 == "steel" and steel_joint.clamping > 0
      mode: {value: mode, at: capacity}
      F_v_Rk: {value: F_v_Rk, at: capacity}
      n_ef: {value: n_ef, when: rows_known}
      k_mod: {value: k_mod, at: [capacity, withdrawal]}
      F_Ed: {value: F_Ed, at: capacity}
      F_Rd: {value: F_Rd, at: capacity, when: rows_known}
      F_ax_Rd: {value: F_ax_Rd, at: withdrawal, when: pulled and axial_known}
      F_90_Rd: {value: F_90_Rd, at: splitting}
      F_bs_Rd: {value: block.F_bs_Rd, at: block_shear}
      a_min: a_least
      K_ser: {value: K_ser, when: slip_known}
