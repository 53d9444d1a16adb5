# The shape of the moment diagram in a combination, as the tables for buckling tell shapes apart.
scope: diagram
uses: [member, loading, layout]
mechanics: true
needs:
  g_across:
    title: {en: Design self-weight across the member, nl: Rekenwaarde van het eigen gewicht dwars op de staaf}
    clause: {en: Moment diagram, nl: Momentenlijn}
    symbol: g_d
    unit: kN/m
    default: 0 kN/m
  is_eccentric:
    title: {en: Whether the axial load bends it about y, nl: Of de normaalkracht om de y-as buigt}
    clause: {en: Moment diagram, nl: Momentenlijn}
    type: flag
    default: false
rules:
  presses:
    title: {en: Whether a load acts downward, nl: Of een last omlaag werkt}
    clause: {en: Moment diagram, nl: Momentenlijn}
    formula: any(factor_d > 0 and (q_k > 0 or q_k > slope_k * (x_start - x_end) or F_k > 0) over actions, loads)
  lifts:
    title: {en: Whether a load acts upward, nl: Of een last omhoog werkt}
    clause: {en: Moment diagram, nl: Momentenlijn}
    formula: any(factor_d > 0 and (q_k < 0 or q_k < slope_k * (x_start - x_end) or F_k < 0) over actions, loads)
  has_line:
    title: {en: Whether a line load acts, nl: Of een lijnlast werkt}
    clause: {en: Moment diagram, nl: Momentenlijn}
    formula: g_across > 0 or any(factor_d > 0 and (q_k != 0 or slope_k != 0) over actions, loads)
  has_point:
    title: {en: Whether a point load acts, nl: Of een puntlast werkt}
    clause: {en: Moment diagram, nl: Momentenlijn}
    formula: any(factor_d * F_k != 0 over actions, loads)
  has_couple:
    title: {en: Whether an applied moment acts, nl: Of een koppel werkt}
    clause: {en: Moment diagram, nl: Momentenlijn}
    formula: any(factor_d * M_k != 0 over actions, loads)
  is_regular:
    title: {en: "Whether line loads are uniform, point loads central and moments at the ends", nl: "Of lijnlasten gelijkmatig zijn, puntlasten in het midden staan en koppels op de einden"}
    clause: {en: Moment diagram, nl: Momentenlijn}
    formula: >-
      all(factor_d == 0 or slope_k == 0 and (q_k == 0 or x_start == 0 and x_end == L)
      and (F_k == 0 or not roams and x_F == L / 2) and (M_k == 0 or x_F == 0 or x_F == L) over actions, loads)
  # A central load beside a uniform one counts as uniform, which is the worse of the two.
  form:
    title: {en: Shape of the moment diagram, nl: Vorm van de momentenlijn}
    clause: {en: Moment diagram, nl: Momentenlijn}
    formula: >-
      if not is_simple then "reversing"
      else if not (has_line or has_point or has_couple) then "constant"
      else if not (has_line or has_point or is_eccentric) and is_regular then "linear"
      else if has_couple or lifts and (presses or g_across > 0) and (has_point or not is_regular) then "reversing"
      else if is_eccentric or not is_regular then "one-way"
      else if has_line then "uniform" else "central"
    examples:
      - {given: {is_simple: true, has_line: false, has_point: true, has_couple: false, lifts: false, is_regular: true}, expect: central}
  M_start:
    title: {en: Moment at the first end, nl: Moment op het eerste einde}
    clause: {en: Moment diagram, nl: Momentenlijn}
    symbol: M_a
    unit: kNm
    formula: sum(factor_d * M_k over actions, loads where x_F == 0)
  M_finish:
    title: {en: Moment at the other end, nl: Moment op het andere einde}
    clause: {en: Moment diagram, nl: Momentenlijn}
    symbol: M_b
    unit: kNm
    formula: -sum(factor_d * M_k over actions, loads where x_F == L)
  psi:
    title: {en: Smaller over larger end moment, nl: Kleinste gedeeld door grootste eindmoment}
    clause: {en: Moment diagram, nl: Momentenlijn}
    formula: M_start * M_finish / max(abs(M_start), abs(M_finish), 1e-9 kNm)^2
words:
  constant: {en: constant, nl: constant}
  linear: {en: linear, nl: lineair}
  uniform: {en: uniform, nl: gelijkmatig}
  central: {en: central, nl: puntlast in het midden}
  one-way: {en: one-way, nl: één teken}
  reversing: {en: reversing, nl: wisselend teken}
