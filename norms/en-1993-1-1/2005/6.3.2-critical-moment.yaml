# The standard gives no critical moment. This one is from the complementary note SN003.
scope: steel
uses: [steel_section]
inputs:
  C1:
    title: {en: Factor for the moment diagram, nl: Factor voor de momentenlijn}
    clause: 6.3.2.2(2), SN003
    help:
      en: Give it together with C2. It then holds for every field and combination
      nl: Geef hem samen met C2 op. Hij geldt dan voor elk veld en elke combinatie
    range: 0.5 <= x <= 4
    national: true
    default: if load_case == "linear" then C1_linear(diagram.psi) else moment_factors(load_case).C1
    valid:
      - require: not given(C1) or given(C2) or z_g == 0
        because: {en: A C1 of your own needs the C2 that goes with it, nl: Bij een eigen C1 hoort de bijbehorende C2}
    examples:
      - {given: {load_case: central}, expect: 1.348}
  C2:
    title: {en: Factor for the level of the load, nl: Factor voor het aangrijpingspunt van de last}
    clause: 6.3.2.2(2), SN003
    help:
      en: Without a sign, which follows from the level of the load
      nl: Zonder teken. Dat volgt uit het aangrijpingspunt
    range: 0 <= x <= 3
    national: true
    default: moment_factors(load_case).C2
    examples:
      - {given: {load_case: uniform segment}, expect: 0.454}
  critical_moment:
    title: {en: Critical moment from an analysis of your own, nl: Kritiek kipmoment uit een eigen berekening}
    clause: 6.3.2.2(2)
    symbol: M_cr
    unit: kNm
    range: 0.1 kNm <= x <= 100000 kNm
    optional: true
tables:
  # The last three rows are bounds for any diagram of their kind, held against an eigenvalue solution.
  moment_factors:
    title: {en: Factors of the critical moment, nl: Factoren van het kritieke kipmoment}
    clause: 6.3.2.2(2), SN003
    keys: {load_case: word}
    fields: {C1: "", C2: ""}
    rows:
      constant: [1, 0]
      linear: [1, 0]
      uniform: [1.127, 0.454]
      central: [1.348, 0.630]
      uniform segment: [1, 0.454]
      one-way: [1, 0.630]
      reversing: [1, 1]
  C1_linear:
    title: {en: C1 under end moments, nl: C1 bij eindmomenten}
    clause: 6.3.2.2(2), SN003
    symbol: C1
    source:
      en: Recalled, and found to be a lower bound of an eigenvalue solution
      nl: Uit het geheugen, en een ondergrens gebleken van een eigenwaardeberekening
    evidence: unconfirmed
    keys: {psi: linear}
    rows: {-1: 2.55, -0.75: 2.57, -0.5: 2.33, -0.25: 2.05, 0: 1.77, 0.25: 1.52, 0.5: 1.31, 0.75: 1.14, 1: 1}
    examples:
      - {given: {psi: -0.875}, expect: 2.56}
      - {given: {psi: -0.375}, expect: 2.19}
      - {given: {psi: 0.375}, expect: 1.415}
      - {given: {psi: 0.875}, expect: 1.07}
rules:
  load_case:
    title: {en: Moment diagram between the restraints, nl: Momentenlijn tussen de kipsteunen}
    clause: 6.3.2.2(2), SN003
    symbol: diagram
    formula: >-
      if L_LT == L_forks or diagram.form in ["constant", "reversing"] then diagram.form
      else if diagram.form == "linear" then "reversing"
      else if diagram.form == "uniform" and not diagram.has_point then "uniform segment" else "one-way"
    warnings:
      - when: load_case in ["one-way", "reversing"] and not given(C1)
        text:
          en: No table has this moment diagram, so the critical moment is a lower bound. Give C1 and C2, or critical_moment, to do better.
          nl: Geen tabel heeft deze momentenlijn, dus het kipmoment is een ondergrens. Geef C1 en C2 of critical_moment op voor een scherpere waarde.
  N_cr_LT:
    title: {en: Critical force about z over the free length, nl: Kritieke knikkracht om de z-as over de ongesteunde lengte}
    clause: 6.3.2.2(2), SN003
    symbol: N_z
    unit: kN
    formula: pi^2 * E * I_z / L_LT^2
  M_cr_forks:
    title: {en: Critical moment between forks, nl: Kritiek kipmoment tussen gaffels}
    clause: 6.3.2.2(2), SN003
    symbol: M_cr
    unit: kNm
    national: true
    formula: C1 * N_cr_LT * (sqrt(I_w / I_z + G * I_t / N_cr_LT + (C2 * z_g)^2) - C2 * z_g)
  M_cr_holds:
    title: {en: Whether the formula for the critical moment holds, nl: Of de formule voor het kipmoment geldt}
    clause: 6.3.2.2(2)
    mechanics: true
    national: true
    formula: not has_free_end
  M_cr:
    title: {en: Elastic critical moment, nl: Kritiek elastisch kipmoment}
    clause: 6.3.2.2(2)
    unit: kNm
    formula: if given(critical_moment) then critical_moment else M_cr_forks
    warnings:
      - when: given(critical_moment)
        text:
          en: The given critical moment is used for every field, combination and section. It holds only for the section and lengths that it was found for.
          nl: Het opgegeven kipmoment is gebruikt voor elk veld, elke combinatie en elk profiel. Het geldt alleen voor het profiel en de lengten waarvoor het is bepaald.
words:
  uniform segment: {en: uniform segment, nl: gelijkmatig tussen kipsteunen}
