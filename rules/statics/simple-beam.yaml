# A beam of length L on two supports, under a unit line load from a to b or a unit point load at c.
# Loads and deflections are positive downward, moments when they sag. A deflection is given times EI.
scope: statics
mechanics: true
functions:
  past:
    title: {en: Distance past a point, nl: Afstand voorbij een punt}
    clause: {en: Macaulay's method, nl: Methode van Macaulay}
    symbol: Delta
    parameters: [x, a]
    formula: max(x - a, 0)
  line_reaction:
    title: {en: Left reaction from a unit line load, nl: Linker oplegreactie door een eenheidslijnlast}
    clause: {en: Equilibrium of moments, nl: Momentenevenwicht}
    symbol: R_q
    parameters: [a, b, L]
    formula: (b - a) * (1 - (a + b) / (2 * L))
    examples:
      - {given: {a: 0 m, b: 2 m, L: 4 m}, expect: 1.500 m}
  line_shear:
    title: {en: Shear from a unit line load, nl: Dwarskracht door een eenheidslijnlast}
    clause: {en: Vertical equilibrium, nl: Verticaal evenwicht}
    symbol: V_q
    parameters: [x, a, b, L]
    formula: line_reaction(a, b, L) - (clamp(x, a, b) - a)
    examples:
      - {given: {x: 3 m, a: 0 m, b: 2 m, L: 4 m}, expect: -0.500 m}
  line_moment:
    title: {en: Moment from a unit line load, nl: Moment door een eenheidslijnlast}
    clause: {en: Macaulay's method, nl: Methode van Macaulay}
    symbol: M_q
    parameters: [x, a, b, L]
    formula: line_reaction(a, b, L) * x - (past(x, a)^2 - past(x, b)^2) / 2
    examples:
      - {given: {x: 2 m, a: 0 m, b: 4 m, L: 4 m}, expect: 2.000 m2, source: L^2/8}
  line_integral:
    title: {en: That moment integrated twice, nl: Dat moment tweemaal geïntegreerd}
    clause: {en: Macaulay's method, nl: Methode van Macaulay}
    symbol: S_q
    parameters: [x, a, b, L]
    formula: line_reaction(a, b, L) * x^3 / 6 - (past(x, a)^4 - past(x, b)^4) / 24
  line_deflection:
    title: {en: Deflection from a unit line load, nl: Doorbuiging door een eenheidslijnlast}
    clause: {en: Macaulay's method, nl: Methode van Macaulay}
    symbol: w_q
    parameters: [x, a, b, L]
    formula: line_integral(L, a, b, L) * x / L - line_integral(x, a, b, L)
    examples:
      - {given: {x: 2 m, a: 0 m, b: 4 m, L: 4 m}, expect: 3.3333 m4, source: 5 L^4/384}
  point_shear:
    title: {en: Shear from a unit point load, nl: Dwarskracht door een eenheidspuntlast}
    clause: {en: Vertical equilibrium, nl: Verticaal evenwicht}
    symbol: V_F
    parameters: [x, c, L]
    # A load right over a support does not pass through the beam.
    formula: if c >= L then 0 else if x < c then 1 - c / L else -c / L
    examples:
      - {given: {x: 0 m, c: 1 m, L: 4 m}, expect: 0.750}
      - {given: {x: 2 m, c: 1 m, L: 4 m}, expect: -0.250}
      - {given: {x: 4 m, c: 4 m, L: 4 m}, expect: 0.000}
  point_moment:
    title: {en: Moment from a unit point load, nl: Moment door een eenheidspuntlast}
    clause: {en: Macaulay's method, nl: Methode van Macaulay}
    symbol: M_F
    parameters: [x, c, L]
    formula: (1 - c / L) * x - past(x, c)
    examples:
      - {given: {x: 2 m, c: 2 m, L: 4 m}, expect: 1.000 m, source: L/4}
  point_deflection:
    title: {en: Deflection from a unit point load, nl: Doorbuiging door een eenheidspuntlast}
    clause: {en: Macaulay's method, nl: Methode van Macaulay}
    symbol: w_F
    parameters: [x, c, L]
    formula: ((L - c) * x * (L^2 - (L - c)^2 - x^2) / L + past(x, c)^3) / 6
    examples:
      - {given: {x: 2 m, c: 2 m, L: 4 m}, expect: 1.3333 m3, source: L^3/48}
  uniform_moment:
    title: {en: Moment from a unit load over the whole span, nl: Moment door een eenheidslast over het hele veld}
    clause: {en: Beam on two supports, nl: Ligger op twee steunpunten}
    symbol: M_1
    parameters: [x, L]
    formula: x * (L - x) / 2
  uniform_deflection:
    title: {en: Deflection from a unit load over the whole span, nl: Doorbuiging door een eenheidslast over het hele veld}
    clause: {en: Beam on two supports, nl: Ligger op twee steunpunten}
    symbol: w_1
    parameters: [x, L]
    formula: x * (L^3 - 2 * L * x^2 + x^3) / 24
