# Beyond one span each deflection is the largest of its kind along a field, so they do not add up.
scope: joist
uses: [common, member, timber, layout]
rules:
  line_flexibility:
    title: {en: Deflection per unit line load, nl: Doorbuiging per eenheid van lijnlast}
    clause: {en: Beam on two supports, nl: Ligger op twee steunpunten}
    symbol: delta_q
    unit: mm*m/kN
    formula: if shear_deformation then 5 * span^4 / (384 * EI) + span^2 / (8 * GA) else 5 * span^4 / (384 * EI)
    examples:
      - {given: {span: 4 m, EI: 1000 kN*m2, GA: 10000 kN, shear_deformation: true}, expect: 3.533 mm*m/kN}
  point_flexibility:
    title: {en: Deflection per unit load at midspan, nl: Doorbuiging per eenheid van puntlast in het midden}
    clause: {en: Beam on two supports, nl: Ligger op twee steunpunten}
    symbol: delta_F
    unit: mm/kN
    formula: if shear_deformation then span^3 / (48 * EI) + span / (4 * GA) else span^3 / (48 * EI)
    examples:
      - {given: {span: 4 m, EI: 1000 kN*m2, GA: 10000 kN, shear_deformation: true}, expect: 1.433 mm/kN}
  u_permanent:
    title: {en: Deflection from the permanent load, nl: Doorbuiging door de blijvende belasting}
    clause: 2.2.3(2)
    symbol: u_G
    unit: mm
    formula: if is_simple then g_k * line_flexibility else joist_spans.w_G
  u_imposed:
    title: {en: Deflection from the uniform imposed load, nl: Doorbuiging door de verdeelde opgelegde belasting}
    clause: 2.2.3(2)
    symbol: u_q
    unit: mm
    formula: if is_simple then p_k * line_flexibility else joist_spans.w_q
  u_point:
    title: {en: Deflection from the point load, nl: Doorbuiging door de puntlast}
    clause: 2.2.3(2)
    symbol: u_F
    unit: mm
    formula: if is_simple then F_k * point_flexibility else joist_spans.w_F
  u_variable:
    title: {en: Deflection from the variable load, nl: Doorbuiging door de veranderlijke belasting}
    clause: 2.2.3(2)
    symbol: u_Q
    unit: mm
    formula: if load_case == "uniform load" then u_imposed else if load_case == "point load" then u_point else 0
  u_creep:
    title: {en: Creep deflection, nl: Kruipdoorbuiging}
    clause: 2.2.3(5), eq. 2.3 and 2.4
    unit: mm
    formula: if is_simple then k_def_total * (u_permanent + psi_2 * u_variable) else joist_spans.w_creep
  u_down:
    title: {en: Final deflection without regard to camber, nl: Einddoorbuiging zonder aftrek van de zeeg}
    clause: 2.2.3(5), eq. 2.2
    unit: mm
    formula: if is_simple then u_permanent + u_variable + u_creep else joist_spans.w_fin
  u_net:
    title: {en: Final deflection net of camber, nl: Einddoorbuiging na aftrek van de zeeg}
    clause: 7.2, eq. 7.2
    unit: mm
    formula: max(u_down - camber, 0)
    corrections:
      - since: 0.2.0
        reason:
          en: A camber above the deflection gave a negative unity
          nl: Een zeeg groter dan de doorbuiging gaf een negatieve unity check
    warnings:
      - when: camber > max(u_down over load_case)
        text:
          en: The camber exceeds the final deflection, so the member stays curved upward. No limit is set on that.
          nl: De zeeg is groter dan de einddoorbuiging, zodat de ligger bol blijft staan. Daarvoor geldt geen grens.
