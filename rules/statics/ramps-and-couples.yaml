# More unit loads on the beam of simple-beam.yaml: a line load that rises from zero at a by one per unit of
# length until b, and a clockwise moment at c.
scope: statics
mechanics: true
functions:
  ramp_reaction:
    title: {en: Left reaction from a rising load, nl: Linker oplegreactie door een oplopende last}
    clause: {en: Equilibrium of moments, nl: Momentenevenwicht}
    symbol: R_k
    parameters: [a, b, L]
    formula: (b - a)^2 / 2 * (1 - (a + 2 * b) / (3 * L))
    examples:
      - {given: {a: 0 m, b: 3 m, L: 3 m}, expect: 1.500 m2, source: q L/6 with q = 3}
  ramp_shear:
    title: {en: Shear from a rising load, nl: Dwarskracht door een oplopende last}
    clause: {en: Vertical equilibrium, nl: Verticaal evenwicht}
    symbol: V_k
    parameters: [x, a, b, L]
    formula: ramp_reaction(a, b, L) - (clamp(x, a, b) - a)^2 / 2
  ramp_moment:
    title: {en: Moment from a rising load, nl: Moment door een oplopende last}
    clause: {en: Macaulay's method, nl: Methode van Macaulay}
    symbol: M_k
    parameters: [x, a, b, L]
    formula: ramp_reaction(a, b, L) * x - (past(x, a)^3 - past(x, b)^3) / 6 + (b - a) * past(x, b)^2 / 2
  ramp_integral:
    title: {en: That moment integrated twice, nl: Dat moment tweemaal geïntegreerd}
    clause: {en: Macaulay's method, nl: Methode van Macaulay}
    symbol: S_k
    parameters: [x, a, b, L]
    formula: ramp_reaction(a, b, L) * x^3 / 6 - (past(x, a)^5 - past(x, b)^5) / 120 + (b - a) * past(x, b)^4 / 24
  ramp_deflection:
    title: {en: Deflection from a rising load, nl: Doorbuiging door een oplopende last}
    clause: {en: Macaulay's method, nl: Methode van Macaulay}
    symbol: w_k
    parameters: [x, a, b, L]
    formula: ramp_integral(L, a, b, L) * x / L - ramp_integral(x, a, b, L)
    examples:
      - {given: {x: 2 m, a: 0 m, b: 4 m, L: 4 m}, expect: 6.6667 m5, source: 5 q L^4/768 with q = 4}
  couple_moment:
    title: {en: Moment from a unit applied moment, nl: Moment door een eenheidskoppel}
    clause: {en: Equilibrium of moments, nl: Momentenevenwicht}
    symbol: M_M
    parameters: [x, c, L]
    formula: (if x > c or c == 0 then 1 else 0) - x / L
  couple_integral:
    title: {en: That moment integrated twice, nl: Dat moment tweemaal geïntegreerd}
    clause: {en: Macaulay's method, nl: Methode van Macaulay}
    symbol: S_M
    parameters: [x, c, L]
    formula: past(x, c)^2 / 2 - x^3 / (6 * L)
  couple_deflection:
    title: {en: Deflection from a unit applied moment, nl: Doorbuiging door een eenheidskoppel}
    clause: {en: Macaulay's method, nl: Methode van Macaulay}
    symbol: w_M
    parameters: [x, c, L]
    formula: couple_integral(L, c, L) * x / L - couple_integral(x, c, L)
    examples:
      - {given: {x: 2 m, c: 0 m, L: 4 m}, expect: 1.000 m2, source: M L^2/16}
