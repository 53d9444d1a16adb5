# The capacity of the whole joint across its fasteners, from that of one fastener and the effective number in a row.
scope: connection
inputs:
  staggered:
    title: {en: Nails staggered by at least d, nl: Nagels ten minste d versprongen}
    clause: 8.3.1.1(8)
    help: {en: Across the grain; also for screws up to 6 mm, nl: Dwars op de vezel; ook voor schroeven tot en met 6 mm}
    type: flag
    default: false
tables:
  k_ef:
    title: {en: Exponent for a row of nails, nl: Exponent voor een rij nagels}
    clause: 8.3.1.1, table 8.1
    keys: {ratio: {match: linear, outside: clamp}}
    rows: {4: 0.5, 7: 0.7, 10: 0.85, 14: 1.0}
    examples:
      - {given: {ratio: 5.5}, expect: 0.600}
      - {given: {ratio: 12}, expect: 0.925}
      - {given: {ratio: 20}, expect: 1.000}
functions:
  row_of_bolts:
    title: {en: Effective number of bolts in a row along the force, nl: Effectief aantal bouten in een rij in de krachtrichting}
    clause: 8.5.1.1, eq. 8.34
    symbol: n_ef_b
    parameters: [n, a]
    formula: min(n, n^0.9 * (a / (13 * diameter))^0.25)
    examples:
      - {given: {n: 5, a: 60 mm, diameter: 12 mm}, expect: 3.35, source: "NTNU course TKT4211, example C4"}
  row_of_nails:
    title: {en: Effective number of nails in a row along the force, nl: Effectief aantal nagels in een rij in de krachtrichting}
    clause: 8.3.1.1(8), eq. 8.17
    symbol: n_ef_n
    parameters: [n, a]
    formula: >-
      if a < (if predrilled then 4 else 7) * diameter
      then refuse("Table 8.1 (8.3.1.1) gives no effective number for nails nearer than 7 d along the grain, or 4 d if predrilled")
      else if staggered then n else n^k_ef(a / diameter)
    examples:
      - {given: {n: 4, a: 40 mm, diameter: 4 mm}, expect: 3.249}
      - {given: {n: 4, a: 40 mm, diameter: 4 mm, staggered: true}, expect: 4.000}
      - {given: {n: 4, a: 16 mm, diameter: 4 mm, predrilled: true}, expect: 2.000}
      - {given: {n: 4, a: 24 mm, diameter: 4 mm}, refused: nearer than 7 d}
  row:
    title: {en: Effective number in a row along the force, nl: Effectief aantal in een rij in de krachtrichting}
    clause: 8.1.2(4), 8.7.1
    symbol: n_ef_0
    parameters: [n, a]
    formula: >-
      if not as_nail then row_of_bolts(n, a)
      else if as_bolt then min(row_of_bolts(n, a), row_of_nails(n, a)) else row_of_nails(n, a)
    examples:
      - {given: {n: 4, a: 80 mm, fastener: screw, diameter: 8 mm, core_diameter: 5.3 mm}, expect: 3.249}
variants:
  loose_holes:
    title: {en: With wide holes in the plate, nl: Met ruime gaten in de plaat}
    symbol: thin
    with: {steel_joint.clamping: "0"}
  along_rows:
    title: {en: For a force along the rows, nl: Bij een kracht in de richting van de rijen}
    with: {alpha: skew}
  along_other:
    title: {en: For a force along the other grain, nl: Bij een kracht in de andere vezelrichting}
    with: {alpha: if part == row_member then angle_between else 0 deg}
rules:
  F_v_Rk:
    title: {en: Capacity per fastener and shear plane, nl: Draagkracht per verbindingsmiddel per snede}
    clause: 8.2.2, 8.2.3
    unit: kN
    formula: if with_steel then steel_joint.F_least else timber_joint.F_least
  mode:
    title: {en: Governing failure mode, nl: Maatgevend bezwijkmechanisme}
    clause: 8.2.2, 8.2.3, figures 8.2 and 8.3
    formula: if with_steel then steel_joint.mode else timber_joint.mode
  in_rows:
    title: {en: Whether the rows reduce a member's capacity, nl: Of de rijen de draagkracht van een deel verlagen}
    clause: 8.1.2(4)
    mechanics: true
    formula: has_grain and alpha < 90 deg and skew < 90 deg and per_row > 1
  in_columns:
    title: {en: Whether fasteners of different rows line up along its grain, nl: Of verbindingsmiddelen uit verschillende rijen in zijn vezelrichting liggen}
    clause: 8.1.2(4)
    mechanics: true
    formula: has_grain and alpha < 90 deg and skew > 0 and rows > 1
  rows_known:
    title: {en: Whether the spacings along the grain are given, nl: Of de tussenafstanden in de vezelrichting zijn opgegeven}
    clause: 8.1.2(4)
    mechanics: true
    formula: all((given(a_1) or not in_rows) and (given(a_2) or not in_columns) over part)
  k_row:
    title: {en: Effective share of the fasteners along the grain, nl: Effectief deel van de verbindingsmiddelen in de vezelrichting}
    clause: 8.1.2(4), eq. 8.1
    symbol: k_n_0
    # A grain that crosses the pattern obliquely takes the worse of its two directions.
    formula: >-
      if in_rows and in_columns then min(row(per_row, a_1) / per_row, row(rows, a_2) / rows)
      else if in_rows then row(per_row, a_1) / per_row else if in_columns then row(rows, a_2) / rows else 1
    examples:
      - {given: {fastener: bolt, diameter: 12 mm, in_rows: true, in_columns: true, per_row: 2, a_1: 156 mm, rows: 3, a_2: 60 mm}, expect: 0.706}
      - {given: {fastener: bolt, diameter: 12 mm, in_rows: false, in_columns: true, rows: 3, a_2: 60 mm}, expect: 0.706}
  k_angle:
    title: {en: Effective share of the fasteners for the whole force, nl: Effectief deel van de verbindingsmiddelen voor de hele kracht}
    clause: 8.1.2(5), 8.5.1.1, eq. 8.34 and 8.35
    symbol: k_n
    formula: >-
      if not has_grain then 1 else if alpha == 0 then k_row
      else if as_bolt then k_row + (1 - k_row) * alpha / 90 deg else 1
    examples:
      - {given: {fastener: nail, has_grain: true, alpha: 30 deg}, expect: 1.000}
      - {given: {fastener: bolt, has_grain: true, alpha: 30 deg, k_row: 0.7}, expect: 0.800}
  n_ef:
    title: {en: Effective number of fasteners in a row, nl: Effectief aantal verbindingsmiddelen per rij}
    clause: 8.1.2(4), eq. 8.17, 8.34 and 8.35
    formula: per_row * min(k_angle over part)
  F_Rk_whole:
    title: {en: Capacity of the joint for the whole force, nl: Draagkracht van de verbinding voor de hele kracht}
    clause: 8.1.2(4), eq. 8.1
    symbol: F_v_ef_Rk
    unit: kN
    formula: n_s * rows * n_ef * F_v_Rk
  oblique_row:
    title: {en: Whether the force meets a row at an angle, nl: Of de kracht een hoek maakt met een rij}
    clause: 8.1.2(5)
    mechanics: true
    formula: (in_rows or in_columns) and alpha > 0
  F_Rk_along:
    title: {en: Force at which its component along the grain exhausts the rows, nl: Kracht waarbij de component in de vezelrichting de rijen uitput}
    clause: 8.1.2(5)
    symbol: F_v_0_Rk
    unit: kN
    formula: n_s * n_total * k_row * (if part == row_member then F_v_Rk[along_rows] else F_v_Rk[along_other]) / cos(alpha)
  F_Rk:
    title: {en: Characteristic capacity of the joint, nl: Karakteristieke draagkracht van de verbinding}
    clause: 8.1.2(4), 8.1.2(5)
    unit: kN
    formula: if any(oblique_row over part) then min(F_Rk_whole, min(F_Rk_along over part where oblique_row)) else F_Rk_whole
  F_Rd:
    title: {en: Design capacity of the joint, nl: Rekenwaarde van de draagkracht van de verbinding}
    clause: 2.4.3, eq. 2.17
    unit: kN
    formula: k_mod * F_Rk / gamma_M
checks:
  capacity:
    title: {en: Capacity across the fasteners, nl: Draagkracht op afschuiving}
    clause: 8.1.2, 8.2
    concern: strength
    require: F_Ed <= F_Rd
    not_applicable:
      - when: pulled and not sheared
        because: {en: No load acts across the fasteners, nl: Er werkt geen last dwars op de verbindingsmiddelen}
    inconclusive:
      - when: not rows_known
        because:
          en: "The effective number needs the spacing along the grain: a_1, and a_2 where the grains cross"
          nl: "Voor het effectieve aantal is de tussenafstand in de vezelrichting nodig: a_1, en bij kruisende vezels a_2"
    cannot_pass:
      - when: with_steel and not given(steel_joint.tight_holes) and steel_joint.clamping > 0 and F_Ed > F_Rd[loose_holes]
        because:
          en: It fails unless the holes in the plate clear the fasteners by less than 0.1 d. Give tight_holes
          nl: De verbinding voldoet alleen als de gatspeling in de plaat kleiner is dan 0,1 d. Geef tight_holes op
