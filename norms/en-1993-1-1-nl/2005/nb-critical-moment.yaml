scope: steel
uses: [steel_section]
axes:
  # Only the distance between restraints is known, so a segment of that length is tried from the end to the middle.
  segment:
    title: {en: Segment between restraints, nl: Veld tussen kipsteunen}
    clause: NB.NB.4.3
    to: if layout.is_simple and L_restraints < member.L then 3 else 1
    noun: segment
    first_name: if layout.is_simple and L_restraints < member.L then "end segment" else ""
    last_name: if layout.is_simple and L_restraints < member.L then "middle segment" else ""
tables:
  NB_factors:
    title: {en: Factors of the critical moment, nl: Factoren van het kritieke kipmoment}
    clause: {en: Table NB.NB.1, nl: Tabel NB.NB.1}
    keys: {load_case: word}
    fields: {C1: "", C2: ""}
    rows: {uniform: [1.13, 0.45], central: [1.35, 0.55]}
  C1_chart:
    title: {en: C1 for a uniform load with end moments, nl: C1 voor gelijkmatige belasting met eindmomenten}
    clause: {en: Figure NB.NB.5, nl: Figuur NB.NB.5}
    symbol: C1
    source: {en: The chart as read by open-fem2d-studio, nl: De grafiek zoals open-fem2d-studio die heeft afgelezen}
    keys: {beta: linear, B: linear}
    columns: [0, 0.5, 0.6, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 1]
    rows:
      0: [1.13, 1.12, 1.14, 1.19, 1.24, 1.31, 1.42, 1.55, 1.67, 1.75]
      0.5: [1.13, 1.08, 1.08, 1.07, 1.08, 1.09, 1.12, 1.16, 1.23, 1.30]
      1: [1.13, 1.07, 1.06, 1.05, 1.04, 1.03, 1.02, 1.02, 1.01, 1.00]
  C2_chart:
    title: {en: C2 for a uniform load with end moments, nl: C2 voor gelijkmatige belasting met eindmomenten}
    clause: {en: Figure NB.NB.6, nl: Figuur NB.NB.6}
    symbol: C2
    source: {en: The chart as read by open-fem2d-studio, nl: De grafiek zoals open-fem2d-studio die heeft afgelezen}
    keys: {beta: linear, B: linear}
    columns: [0, 0.25, 0.5, 0.6, 0.7, 0.8, 0.9, 1]
    rows:
      0: [0.45, 0.388, 0.290, 0.240, 0.185, 0.132, 0.067, 0]
      0.5: [0.45, 0.364, 0.255, 0.211, 0.160, 0.111, 0.056, 0]
      1: [0.45, 0.338, 0.221, 0.172, 0.128, 0.086, 0.043, 0]
functions:
  parabola:
    title: {en: Moment of a uniform load over its largest, nl: Moment van een gelijkmatige belasting gedeeld door het grootste}
    clause: {en: Beam on two supports, nl: Ligger op twee steunpunten}
    symbol: m
    mechanics: true
    parameters: [x]
    formula: 4 * x * (L_forks - x) / L_forks^2
rules:
  is_charted:
    title: {en: Whether the charts apply, nl: Of de grafieken van toepassing zijn}
    clause: NB.NB.4.3
    mechanics: true
    formula: load_case == "uniform segment" and L_LT < L_forks
  x_segment:
    title: {en: Start of the segment, nl: Begin van het veld}
    clause: NB.NB.4.3
    symbol: x
    unit: m
    mechanics: true
    formula: (position(segment) - 1) * (L_forks - L_LT) / 4
  beta_segment:
    title: {en: Smaller over larger end moment of the segment, nl: Kleinste gedeeld door grootste eindmoment van het veld}
    clause: NB.NB.4.3
    symbol: beta
    formula: min(parabola(x_segment) / parabola(x_segment + L_LT), 1)
  B_star:
    title: {en: Share of the end moment in the loading, nl: Aandeel van het eindmoment in de belasting}
    clause: NB.NB.4.3
    symbol: B*
    formula: 1 / (1 + (L_LT / L_forks)^2 / parabola(x_segment + L_LT))
  # Where the end moments of a segment are not known, the longest length counts.
  L_kip:
    title: {en: Equivalent length for lateral buckling, nl: Vervangende ongesteunde kiplengte}
    clause: NB.NB.4.3
    unit: m
    formula: >-
      if L_LT >= L_forks or load_case == "constant" then L_LT
      else min((if is_charted then max(1.4 - 0.8 * beta_segment, 1) else 1.4) * L_LT, L_forks)
    examples:
      - {given: {L_forks: 8 m, L_LT: 2 m, load_case: one-way}, expect: 2.80 m}
  S:
    title: {en: Length over which warping matters, nl: Lengte waarover welving meetelt}
    clause: NB.NB.13
    unit: mm
    formula: h / 2 * sqrt(E * I_z / (G * I_t))
  C2_signed:
    title: {en: C2 at the level of the load, nl: C2 op het aangrijpingspunt van de last}
    clause: NB.NB.4.3
    symbol: C_2_z
    formula: -C2 * z_g / ((h - t_f) / 2)
  C:
    title: {en: Coefficient of the critical moment, nl: Coëfficiënt van het kipmoment}
    clause: NB.NB.11
    formula: pi * C1 * L_forks / L_kip * (sqrt(1 + (pi * S / L_kip)^2 * (C2_signed^2 + 1)) + C2_signed * pi * S / L_kip)
    examples:
      - given: {section: HEA320, L_forks: 8 m, L_LT: 2.6667 m, load_case: uniform segment, x_segment: 0 m, z_g: 155 mm}
        expect: 18.886
        tolerance: 0.5 %
        source: A Dutch program's printed report, as quoted in the tests of open-fem2d-studio
      - given: {section: HEA400, L_forks: 8 m, L_LT: 2.6667 m, load_case: uniform segment, x_segment: 0 m, z_g: 195 mm}
        expect: 19.616
        tolerance: 0.5 %
        source: A Dutch program's printed report, as quoted in the tests of open-fem2d-studio
  alpha_red:
    title: {en: Measure for distortion of the web, nl: Maat voor vervorming van het lijf}
    clause: NB.NB.9
    symbol: alpha
    formula: 1e12 * (h in mm) * (t_f in mm) / ((t_w in mm)^3 * (b in mm) * (L_forks in mm)^2)
  k_red:
    title: {en: Reduction for distortion of the web, nl: Reductie voor vervorming van het lijf}
    clause: NB.NB.7, NB.NB.8
    formula: if h / t_w <= 75 then 1 else min(1.03 - 5.4e-5 * min(alpha_red, 5000), 1)
    examples:
      - {given: {h: 800 mm, t_w: 8 mm, t_f: 16 mm, b: 250 mm, L_forks: 8 m}, expect: 0.9456}
replace:
  steel.C1:
    clause: NB.NB.4.3
    default: >-
      if is_charted then C1_chart(beta_segment, B_star) else if has(NB_factors, load_case) then NB_factors(load_case).C1
      else if load_case == "linear" then min(1.75 - 1.05 * diagram.psi + 0.3 * diagram.psi^2, 2.3) else 1
    examples:
      - {given: {L_forks: 8 m, L_LT: 8 m, load_case: central}, expect: 1.35}
      - {given: {L_forks: 8 m, L_LT: 8 m, load_case: linear, diagram.psi: -0.25}, expect: 2.031}
  steel.C2:
    clause: NB.NB.4.3
    default: >-
      if is_charted then C2_chart(beta_segment, B_star)
      else if has(NB_factors, load_case) then NB_factors(load_case).C2 else moment_factors(load_case).C2
  steel.M_LT_Ed:
    formula: if is_charted then parabola(min(x_segment + L_LT, L_forks / 2)) * M_lateral else M_lateral
  # A hollow section has no warping, by which the annex measures the level of the load. It keeps the general form.
  steel.M_cr_forks:
    clause: NB.NB.2
    formula: >-
      if shape == "I" then k_red * C / L_forks * sqrt(E * I_z * G * I_t)
      else C1 * pi^2 * E * I_z / L_kip^2 * (sqrt(G * I_t * L_kip^2 / (pi^2 * E * I_z) + (C2 * z_g)^2) - C2 * z_g)
    examples:
      - given: {section: HEA320, L_forks: 8 m, L_LT: 2.6667 m, load_case: uniform segment, x_segment: 0 m, z_g: 155 mm,
          C1: 1.529, C2: 0.074, G: 80769 N/mm2}
        expect: 2675.8 kNm
        tolerance: 0.5 %
        source: A Dutch program's printed report, as quoted in the tests of open-fem2d-studio
      - {given: {section: RHS200x100x8, finish: hot, C1: 1, C2: 0, z_g: 0 mm, L_kip: 5 m}, expect: 946 kNm, tolerance: 0.5 %}
  steel.M_cr_holds:
    clause: NB.NB.1(2), NB.NB.9
    formula: not has_free_end and L_forks >= 5 * h and (shape != "I" or h / t_w <= 75 or alpha_red <= 5000)
words:
  segment: {en: segment, nl: kipveld}
  end segment: {en: end segment, nl: eindveld}
  middle segment: {en: middle segment, nl: middenveld}
