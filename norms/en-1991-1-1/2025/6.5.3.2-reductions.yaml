# The reductions hold only where they are agreed, so the case asks for them, per action.
scope: imposed
uses: [loading, basis]
inputs:
  reductions:
    title: {en: Agreed reductions of imposed loads, nl: Overeengekomen reducties van opgelegde belastingen}
    clause: 6.5.3.2
    help:
      en: For an action of category A to D. With storeys, its loads are the total of those storeys
      nl: Voor een belastinggeval van categorie A tot D. Bij storeys zijn de lasten het totaal van die bouwlagen
    type: list
    optional: true
    fields:
      action:
        title: {en: Action, nl: Belastinggeval}
        type: choice
        refers_to: actions
      area:
        title: {en: Area that the member carries per storey, nl: Oppervlakte die het constructiedeel per bouwlaag draagt}
        symbol: A
        unit: m2
        range: 0.1 m2 <= x <= 10000 m2
        optional: true
      storeys:
        title: {en: Storeys above the column, nl: Bouwlagen boven de kolom}
        symbol: n
        range: 1 <= x <= 200
        default: 1
rules:
  reduced_row:
    title: {en: Category of the action that is reduced, nl: Categorie van de belasting die wordt gereduceerd}
    clause: 6.5.3.2(1) to (3)
    mechanics: true
    formula: row_i[actions = reductions.action]
    valid:
      - require: reduced_row in ["A", "B", "C", "D"]
        because:
          en: Only imposed loads of categories A to D are reduced
          nl: Alleen opgelegde belastingen van de categorieën A tot D worden gereduceerd
  alpha_A:
    title: {en: Reduction for the area, nl: Reductie voor de oppervlakte}
    clause: 6.5.3.2(4)
    formula: >-
      clamp((if given(reductions.area) then 0.5 + 10 m2 / reductions.area else 1),
      (if reduced_row in ["C", "D"] then 0.6 else 0.5), 1)
    examples:
      - given: {reduced_row: B, reductions: [{area: 49 m2}]}
        expect: 0.704
        source: henri421/blog, article 48
      - {given: {reduced_row: C, reductions: [{area: 400 m2}]}, expect: 0.600}
      - {given: {reduced_row: A, reductions: [{storeys: 3}]}, expect: 1.000}
  alpha_n:
    title: {en: Reduction for the number of storeys, nl: Reductie voor het aantal bouwlagen}
    clause: 6.5.3.2(5)
    formula: min(0.7 + 0.6 / reductions.storeys, 1)
    examples:
      - {given: {reductions: [{storeys: 5}]}, expect: 0.820, source: "henri421/blog, article 48"}
      - {given: {reductions: [{storeys: 2}]}, expect: 1.000}
  alpha:
    title: {en: Both reductions together, nl: Beide reducties samen}
    clause: 6.5.3.2(1) to (3)
    formula: max(alpha_A * alpha_n, 0.5)
    assumption:
      en: A reduction lowers a leading action in the strength checks, to no less than its combination value. Deflections take the full load.
      nl: Een reductie verlaagt een overheersende belasting in de sterktetoetsen, tot niet minder dan haar combinatiewaarde. Doorbuigingen krijgen de volle belasting.
    examples:
      - given: {reduced_row: B, reductions: [{area: 49 m2, storeys: 5}]}
        expect: 0.577
        source: henri421/blog, article 48
      - {given: {alpha_A: 0.55, alpha_n: 0.8}, expect: 0.500}
replace:
  basis.alpha_i:
    clause: 6.5.3.2
    mechanics: false
    # An action that counts with psi_0 is not reduced as well.
    formula: >-
      if leading_share(psi_0_i) == 1 and any(reductions.action == actions over reductions)
      then max(psi_0_i, max(alpha over reductions where reductions.action == actions)) else 1
    valid:
      - require: all(reductions.action != actions or reductions.storeys == 1 over reductions) or N_floor > 0
        because:
          en: The reduction for storeys is for a column, and this action has no axial load
          nl: De reductie voor bouwlagen geldt voor een kolom, en dit belastinggeval heeft geen normaalkracht
    examples:
      - given:
          actions: [{name: offices, kind: B}, {name: roof, kind: snow}]
          reductions: [{action: offices, area: 40 m2}]
        formula: sum(alpha_i over actions)
        expect: 1.750
