# The quantities in which any two norms can be set side by side. A norm gives their values for each of its checks.
scope: comparing
covers:
  timber-joist-floor: &quantities
    compare:
      quantities:
        load: {title: {en: Equivalent uniform load, nl: Gelijkwaardige lijnlast}, unit: kN/m}
        load_factor: {title: {en: Load factor, nl: Belastingfactor}}
        creep: {title: {en: Factor for creep, nl: Factor voor kruip}}
        strength: {title: {en: Strength, nl: Sterkte}, unit: N/mm2, divides: true}
        stiffness: {title: {en: Modulus of elasticity, nl: Elasticiteitsmodulus}, unit: N/mm2, divides: true}
        limit: {title: {en: Permitted deflection, nl: Toelaatbare doorbuiging}, unit: mm, divides: true}
  timber-beam: *quantities
# Beyond one simple span no uniform load is equivalent. A zero makes a comparison divide the difference over clauses.
functions:
  load_of_moment:
    title: {en: Uniform load that gives a moment, nl: Lijnlast die een moment geeft}
    clause: {en: Beam on two supports, nl: Ligger op twee steunpunten}
    parameters: [M]
    unit: kN/m
    formula: if layout.is_simple then 8 * M / member.L^2 else 0
    examples:
      - {given: {M: 6 kNm, member.L: 4 m}, expect: 3.000 kN/m}
  load_of_reaction:
    title: {en: Uniform load that gives a reaction, nl: Lijnlast die een oplegreactie geeft}
    clause: {en: Beam on two supports, nl: Ligger op twee steunpunten}
    parameters: [R]
    unit: kN/m
    formula: if layout.is_simple then 2 * R / member.L else 0
    examples:
      - {given: {R: 6 kN, member.L: 4 m}, expect: 3.000 kN/m}
      - {given: {R: 6 kN, member.L: 4 m, layout.is_simple: false}, expect: 0 kN/m}
  load_of_deflection:
    title: {en: Uniform load that gives a deflection, nl: Lijnlast die een doorbuiging geeft}
    clause: {en: Beam on two supports, nl: Ligger op twee steunpunten}
    parameters: [u, EI]
    unit: kN/m
    formula: if layout.is_simple then 384 / 5 * u * EI / member.L^4 else 0
    examples:
      - {given: {u: 10 mm, EI: 1000 kN*m2, member.L: 4 m}, expect: 3.000 kN/m}
