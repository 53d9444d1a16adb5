# The clause covers one span. Of several, `span` is the longest: on two supports it is on the safe side for f_1 and w_per_F.
scope: vibration
uses: [common, joist]
rules:
  damping:
    title: {en: Modal damping ratio, nl: Modale dempingsmaat}
    clause: 7.3.1(3)
    symbol: zeta
    national: true
    value: 0.01
  f_min:
    title: {en: Lowest frequency for which the method holds, nl: Laagste frequentie waarvoor de methode geldt}
    clause: 7.3.3(1)
    unit: Hz
    value: 8 Hz
  a:
    title: {en: Permitted deflection per unit force, nl: Toelaatbare doorbuiging per eenheid van kracht}
    clause: 7.3.3(2), figure 7.2
    national: true
    unit: mm/kN
    value: 1.5 mm/kN
    assumption:
      en: Figure 7.2 leaves the floor's quality open. a = 1.5 mm/kN with b = 100 is a choice on its curve.
      nl: Figuur 7.2 laat de kwaliteit van de vloer open. a = 1,5 mm/kN met b = 100 is een keuze op die lijn.
  b:
    title: {en: Base of the velocity limit, nl: Grondtal van de snelheidsgrens}
    symbol: b_v
    clause: 7.3.3(2), figure 7.2
    national: true
    formula: b_for(a)
    examples:
      - {given: {a: 1.5 mm/kN}, expect: 100.0}
      - {given: {a: 0.75 mm/kN}, expect: 135.0}
      - {given: {a: 3 mm/kN}, expect: 65.0}
  b_holds:
    title: {en: Whether b is defined for this floor, nl: Of b voor deze vloer is bepaald}
    clause: 7.3.3(2), figure 7.2
    national: true
    formula: true
  mass:
    title: {en: Mass of the floor, nl: Massa van de vloer}
    clause: 7.3.3(3)
    symbol: m
    unit: kg/m2
    formula: G_k / gravity
    valid:
      - require: mass > 0
        because:
          en: A floor without weight has no frequency. Give its layers or its dead load
          nl: Een vloer zonder gewicht heeft geen eigenfrequentie. Geef de lagen of de rustende belasting op
  k_f:
    title: {en: Factor on the frequency for a second span, nl: Factor op de frequentie voor een tweede veld}
    clause: {en: Beam over two spans, nl: Ligger over twee velden}
    source:
      en: The lowest root of the frequency equation of a beam on three supports
      nl: De laagste wortel van de frequentievergelijking van een ligger op drie steunpunten
    by: short_over_long
    keys:
      ratio: {match: linear, outside: clamp}
    rows: {0.1: 1.47, 0.2: 1.41, 0.3: 1.36, 0.4: 1.32, 0.5: 1.28, 0.6: 1.25, 0.7: 1.21, 0.8: 1.16, 0.9: 1.09, 1.0: 1.00}
    examples:
      - {given: {supports.spans: [4 m, 2 m]}, expect: 1.280}
  f_1:
    title: {en: Fundamental frequency, nl: Eerste eigenfrequentie}
    clause: 7.3.3(4), eq. 7.5
    unit: Hz
    formula: >-
      if layout.span_count == 2 then k_f * pi / (2 * span^2) * sqrt(EI_L / mass) else pi / (2 * span^2) * sqrt(EI_L / mass)
    warnings:
      - when: layout.span_count > 1
        text:
          en: For vibration the longest span is taken on two supports, which is on the safe side. Only the frequency of two spans gains from continuity.
          nl: Voor trillingen is het langste veld op twee steunpunten genomen, wat aan de veilige kant is. Alleen de frequentie van twee velden profiteert van het doorgaan.
      - when: imposed.category != "A"
        text:
          en: The vibration rules of 7.3.3 are written for dwellings and are applied here to another use.
          nl: De trillingsregels van 7.3.3 zijn geschreven voor woningen en zijn hier op een ander gebruik toegepast.
    examples:
      - {given: {span: 3.43 m, EI_L: 668200 N*m2/m, mass: 45.806 kg/m2}, expect: 16.13 Hz}
  w_per_F:
    title: {en: Deflection per unit force, nl: Doorbuiging per eenheid van kracht}
    clause: 7.3.3(2), eq. 7.3
    symbol: w_F
    national: true
    unit: mm/kN
    formula: k_r * point_flexibility
  n_40:
    title: {en: Number of first-order modes up to 40 Hz, nl: Aantal eerste-orde trilvormen tot 40 Hz}
    clause: 7.3.3(5), eq. 7.7
    formula: if f_1 < 40 Hz then (((40 Hz / f_1)^2 - 1) * EI_L / EI_T)^0.25 * floor_width / span else 0
    examples:
      - given: {f_1: 16.13 Hz, floor_width: 4.5 m, span: 3.43 m, EI_L: 668200 N*m2/m, EI_T: 6510 N*m2/m}
        expect: 6.29
      - {given: {f_1: 45 Hz}, expect: 0.00}
  total_mass:
    title: {en: Mass of the whole floor, nl: Massa van het vloerveld}
    clause: 7.3.3(5), eq. 7.6
    symbol: m_tot
    unit: kg
    formula: mass * floor_width * span
  v:
    title: {en: Velocity response to a unit impulse, nl: Snelheidsrespons op een eenheidsimpuls}
    clause: 7.3.3(5), eq. 7.6
    unit: m/(N*s2)
    formula: 4 * (0.4 + 0.6 * n_40) / (total_mass + 200 kg)
    examples:
      - {given: {n_40: 6.29, total_mass: 707 kg}, expect: 0.018 m/(N*s2)}
  v_exponent:
    title: {en: Exponent of the velocity limit, nl: Exponent van de snelheidsgrens}
    clause: 7.3.3(2), eq. 7.4
    symbol: e_v
    formula: (f_1 in Hz) * damping - 1
  v_limit:
    title: {en: Permitted velocity response, nl: Toelaatbare snelheidsrespons}
    clause: 7.3.3(2), eq. 7.4
    symbol: v_lim
    unit: m/(N*s2)
    formula: b^v_exponent * 1 m/N/s2
tables:
  b_for:
    title: {en: Relation between a and b, nl: Verband tussen a en b}
    clause: 7.3.3(2), figure 7.2
    keys:
      a: {match: linear, unit: mm/kN}
    rows: {0.5: 150, 1: 120, 2: 80, 4: 50}
checks:
  frequency:
    title: {en: Fundamental frequency, nl: Eigenfrequentie}
    clause: 7.3.3(1)
    concern: vibration
    require: f_1 > f_min
    inconclusive:
      - when: rhythmic
        because: {en: The method covers walking only, nl: De methode geldt alleen voor lopen}
    cannot_pass:
      - &cantilever
        when: has_cantilever
        because:
          en: No rule is known for the vibration of a cantilever. The unity is for the spans alone
          nl: Voor trillingen van een uitkraging is geen regel bekend. De unity check geldt alleen voor de velden
  stiffness:
    title: {en: Stiffness under a footstep, nl: Stijfheid onder een voetstap}
    clause: 7.3.3(2), eq. 7.3
    concern: vibration
    require: w_per_F <= a
    inconclusive:
      - when: rhythmic
        because: {en: The method covers walking only, nl: De methode geldt alleen voor lopen}
      - when: f_1 <= f_min
        because: {en: At 8 Hz or less the floor needs a special study, nl: Bij 8 Hz of minder is nader onderzoek nodig}
    cannot_pass: [*cantilever]
  velocity:
    title: {en: Velocity response, nl: Snelheidsrespons}
    clause: 7.3.3(2), eq. 7.4
    concern: vibration
    require: v <= v_limit
    inconclusive:
      - when: rhythmic
        because: {en: The method covers walking only, nl: De methode geldt alleen voor lopen}
      - when: f_1 <= f_min
        because: {en: At 8 Hz or less the floor needs a special study, nl: Bij 8 Hz of minder is nader onderzoek nodig}
      - when: not layout.is_simple
        because: {en: The formula covers one span without cantilevers, nl: De formule geldt voor één veld zonder uitkragingen}
      - when: not b_holds
        because: {en: The limit is not defined for a floor this flexible, nl: De grens is niet bepaald voor een zo slappe vloer}
