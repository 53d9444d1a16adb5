# Only the screening of E.1.2. The response across the wind is not computed.
scope: wind
inputs:
  cross_frequency:
    title: {en: Natural frequency across the wind, nl: Eigenfrequentie loodrecht op de wind}
    help:
      en: For vortex shedding. Left out, it is the frequency along the wind, and above 50 m at most 46/h
      nl: Voor wervelloslating. Zonder opgave is het de frequentie in de windrichting, en boven 50 m ten hoogste 46/h
    clause: E.1.3.1
    symbol: n_y
    unit: Hz
    range: 0.02 Hz <= x <= 50 Hz
    default: if height > h_tall then min(frequency, 46 Hz / (height in m)) else frequency
    examples:
      - {given: {height: 200 m, frequency: 0.25 Hz}, expect: 0.230 Hz}
      - {given: {height: 40 m, frequency: 2 Hz}, expect: 2.00 Hz}

tables:
  strouhal:
    title: {en: Strouhal number of a sharp rectangle, nl: Strouhalgetal van een scherpe rechthoek}
    clause: figure E.1
    keys: {ratio: {match: linear, outside: clamp}}
    rows: {1: 0.12, 2: 0.06, 3: 0.06, 3.5: 0.15, 5: 0.11, 10: 0.09}
    unconfirmed: [2, 3, 3.5, 5, 10]
    examples:
      - {given: {ratio: 0.5}, expect: 0.120}
      - {given: {ratio: 2.5}, expect: 0.060}
      - {given: {ratio: 4.25}, expect: 0.130}
      - {given: {ratio: 12}, expect: 0.090}

rules:
  St:
    title: {en: Strouhal number, nl: Strouhalgetal}
    clause: E.1.3.2
    # Without a depth, the figure's peak: it gives the lowest critical speed.
    formula: if given(depth) then strouhal(depth / width) else strouhal(3.5)
    examples:
      - {given: {width: 25 m, depth: 25 m}, expect: 0.120}
      - {given: {width: 25 m}, expect: 0.150}
  v_crit:
    title: {en: Critical speed for vortex shedding, nl: Kritieke snelheid voor wervelloslating}
    clause: E.1.3.1
    unit: m/s
    formula: width * cross_frequency / St
    examples:
      - {given: {width: 25 m, depth: 25 m, cross_frequency: 0.23 Hz}, expect: 47.9 m/s}
  v_clear:
    title: {en: Speed that the critical speed must exceed, nl: Snelheid die de kritieke snelheid moet overtreffen}
    clause: E.1.2
    symbol: v_lim
    unit: m/s
    formula: 1.25 * v_m_e
  is_slender:
    title: {en: Slender enough to shed vortices, nl: Slank genoeg voor wervelloslating}
    clause: E.1.2
    formula: height > 6 * width
