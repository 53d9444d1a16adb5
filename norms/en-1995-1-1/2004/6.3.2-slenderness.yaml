# Written once, and used about each axis.
scope: buckling
uses: [material]
needs:
  l_c:
    title: {en: Buckling length, nl: Kniklengte}
    clause: 6.3.2
    unit: m
  i:
    title: {en: Radius of gyration, nl: Traagheidsstraal}
    clause: 6.3.2
    unit: mm
variants:
  about_y:
    symbol: y
    title: {en: About y, nl: Om de y-as}
    with: {l_c: member.l_y, i: section.i_y}
  about_z:
    symbol: z
    title: {en: About z, nl: Om de z-as}
    with: {l_c: member.l_z, i: section.i_z / member.loose_plies}
rules:
  lambda:
    title: {en: Slenderness, nl: Slankheid}
    clause: 6.3.2(1)
    formula: l_c / i
  lambda_rel:
    title: {en: Relative slenderness, nl: Relatieve slankheid}
    clause: 6.3.2, eq. 6.21 and 6.22
    formula: lambda / pi * sqrt(f_c_0_k / timber.E_05)
    examples:
      - {given: {strength_class: C18, lambda: 121.98}, expect: 2.127}
  beta_c:
    title: {en: Straightness factor, nl: Rechtheidsfactor}
    clause: 6.3.2, eq. 6.29
    by: material.kind
    rows: {solid: 0.2, glulam: 0.1, LVL: 0.1}
  k:
    title: {en: Auxiliary factor for buckling, nl: Hulpfactor voor knik}
    clause: 6.3.2, eq. 6.27 and 6.28
    formula: 0.5 * (1 + beta_c * (lambda_rel - 0.3) + lambda_rel^2)
  k_c:
    title: {en: Buckling factor, nl: Knikfactor}
    clause: 6.3.2, eq. 6.25 and 6.26
    formula: min(1 / (k + sqrt(k^2 - lambda_rel^2)), 1)
    examples:
      - {given: {strength_class: C18, lambda_rel: 2.127}, expect: 0.20}
      - {given: {strength_class: GL24h, lambda_rel: 1}, expect: 0.768}
      - {given: {strength_class: LVL, lambda_rel: 0.2}, expect: 1.000}
