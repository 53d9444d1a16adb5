pack: en-1995-1-1-de:2004
title: {en: German annex to EN 1995-1-1, nl: Duitse nationale bijlage bij EN 1995-1-1}
source: {en: Public programs that follow the annex, nl: Openbare programma's die de bijlage volgen}
evidence: secondary
annex_to: en-1995-1-1:2004
scope_note:
  en: The material and crack factors, load durations, creep in columns, lateral buckling, three deflection limits, and the floor classes of German practice.
  nl: De materiaal- en scheurfactor, belastingduur, kruip in kolommen, kip, drie doorbuigingseisen en de vloerklassen van de Duitse praktijk.
leaves_out:
  en: The annex's own values for floor vibration, for which the recommended ones stand in, and what the floor classes ask of screed and construction.
  nl: De eigen trillingswaarden van de bijlage, waarvoor de aanbevolen waarden gelden, en wat de vloerklassen van dekvloer en opbouw vragen.
keeps: [timber.u_instant, timber.line_load_reduction]
replace:
  timber.gamma_M:
    rows: {solid: 1.3, glulam: 1.3, LVL: 1.3}
    examples:
      - {given: {strength_class: C24}, expect: 1.30}
      - {given: {strength_class: GL24h}, expect: 1.30}
      - {given: {strength_class: LVL}, expect: 1.30}
  timber.duration_of:
    # C and H are recalled as short-term. They stay medium-term, which is stricter.
    rows: {A: medium, B: medium, C: medium, D: medium, E: long, H: medium, snow: short, mountain snow: medium, wind: instantaneous}
    unconfirmed: [B, C, D, H]
    corrections:
      - since: 0.2.0
        reason:
          en: Wind was short-term. It takes the mean of short-term and instantaneous.
          nl: Wind was kort. Het krijgt het gemiddelde van kort en zeer kort.
  # The last column serves wind: it is the mean of the standard's last two.
  timber.k_mod:
    national: true
    rows:
      1: [0.6, 0.7, 0.8, 0.9, 1.0]
      2: [0.6, 0.7, 0.8, 0.9, 1.0]
      3: [0.5, 0.55, 0.65, 0.7, 0.8]
    warnings:
      - when: member.duration == "instantaneous"
        text:
          en: Wind takes the mean of k_mod for short-term and instantaneous loads. So does any other load entered as instantaneous, which is on the safe side.
          nl: Wind krijgt het gemiddelde van k_mod voor korte en zeer korte belasting. Dat geldt hier ook voor elke andere zeer korte belasting, wat veilig is.
    corrections:
      - since: 0.2.0
        reason:
          en: Under wind k_mod is 1.0, or 0.8 in service class 3.
          nl: Bij wind is k_mod 1,0, of 0,8 in klimaatklasse 3.
    examples:
      - {given: {service_class: 1, member.duration: instantaneous}, expect: 1.00}
      - {given: {service_class: 2, member.duration: short}, expect: 0.90}
      - {given: {service_class: 3, member.duration: instantaneous}, expect: 0.80}
  timber.k_cr:
    formula: >-
      if product == "softwood" then min(2.0 N/mm2 / f_v_k, 1)
      else if product == "glulam" then min(2.5 N/mm2 / f_v_k, 1)
      else if product == "hardwood" then 0.67 else 1
    warnings:
      - when: product == "LVL"
        text:
          en: The German crack factor for LVL is not known here. The recommended value stands in.
          nl: De Duitse scheurfactor voor LVL is hier niet bekend. De aanbevolen waarde is aangehouden.
    examples:
      - {given: {strength_class: C24}, expect: 0.500}
      - {given: {strength_class: GL24h}, expect: 0.714}
      - {given: {strength_class: D30}, expect: 0.670}
      - {given: {strength_class: LVL}, expect: 1.000}
  timber.k_EG:
    formula: if kind == "glulam" then 1.4 else 1
    examples:
      - {given: {strength_class: GL24h}, expect: 1.40}
      - {given: {strength_class: D30}, expect: 1.00}
