# The effects that the checks read. Each calculation supplies them, per combination of loads.
scope: member
needs:
  duration:
    title: {en: Duration of the shortest load, nl: Duurklasse van de kortste belasting}
    clause: 3.1.3(2)
    type: word
  M_Ed:
    title: {en: Design moment, nl: Rekenwaarde van het moment}
    clause: {en: Beam theory, nl: Liggertheorie}
    unit: kNm
  V_Ed:
    title: {en: Design shear force, nl: Rekenwaarde van de dwarskracht}
    clause: {en: Beam theory, nl: Liggertheorie}
    unit: kN
  M_z_Ed:
    title: {en: Design moment about z, nl: Rekenwaarde van het moment om de z-as}
    clause: 6.1.6
    unit: kNm
    default: 0 kNm
  N_c_Ed:
    title: {en: Design compression, nl: Rekenwaarde van de drukkracht}
    clause: 6.1.4
    unit: kN
  N_t_Ed:
    title: {en: Design tension, nl: Rekenwaarde van de trekkracht}
    clause: 6.1.2
    unit: kN
  M_lateral:
    title: {en: Design moment for lateral buckling, nl: Rekenwaarde van het moment voor kip}
    clause: 6.3.3
    symbol: M_Ed_lat
    unit: kNm
  held_edge:
    title: {en: Edge that is held, nl: Gesteunde rand}
    clause: 6.3.3
    type: word
  l_y:
    title: {en: Buckling length about y, nl: Kniklengte om de y-as}
    clause: 6.3.2
    unit: m
  l_z:
    title: {en: Buckling length about z, nl: Kniklengte om de z-as}
    clause: 6.3.2
    unit: m
  l_lateral:
    title: {en: Effective length by table 6.1, nl: Effectieve lengte volgens tabel 6.1}
    clause: 6.3.3, table 6.1
    symbol: l_ef_0
    unit: m
  F_c_90_d:
    title: {en: Design force on a bearing, nl: Rekenwaarde van de oplegkracht}
    clause: 6.1.5
    unit: kN
  l_1:
    title: {en: Clear distance to the next point load or bearing, nl: Vrije afstand tot de volgende puntlast of oplegging}
    clause: 6.1.5(1)
    unit: mm
  w_instant:
    title: {en: Instantaneous deflection, nl: Ogenblikkelijke doorbuiging}
    clause: 2.2.3, 7.2
    symbol: w_inst
    unit: mm
  w_variable:
    title: {en: Instantaneous deflection from the variable loads, nl: Ogenblikkelijke doorbuiging door de veranderlijke belasting}
    clause: 2.2.3, 7.2
    symbol: w_inst_Q
    unit: mm
  w_final:
    title: {en: Final deflection without regard to camber, nl: Einddoorbuiging zonder aftrek van de zeeg}
    clause: 2.2.3, 7.2
    symbol: w_fin
    unit: mm
  w_net_final:
    title: {en: Final deflection net of camber, nl: Einddoorbuiging na aftrek van de zeeg}
    clause: 7.2, eq. 7.2
    symbol: w_net_fin
    unit: mm
  w_quasi_permanent:
    title: {en: Final deflection under the quasi-permanent load, nl: Einddoorbuiging bij de quasi-blijvende belasting}
    clause: 2.2.3, 7.2
    symbol: w_fin_qp
    unit: mm
  w_additional:
    title: {en: Deflection after the permanent load is in place, nl: Doorbuiging na het aanbrengen van de blijvende belasting}
    clause: "EN 1990, A1.4.3"
    symbol: w_add
    unit: mm
  sigma_m_notch:
    title: {en: Bending stress beside a notch, nl: Buigspanning naast een keep}
    clause: 6.5.1
    unit: N/mm2
    default: 0 N/mm2
  depth_share:
    title: {en: Share of the depth that a long notch leaves, nl: Deel van de hoogte dat een lange keep overlaat}
    clause: 6.5.1
    symbol: alpha_n
    default: 1
  tapered_edge_decides:
    title: {en: Whether a sloping cut may fail, nl: Of een schuine zaagsnede kan bezwijken}
    clause: 6.4.2
    type: flag
    default: false
  restraints_hold:
    title: {en: Whether the restraints hold the edge in compression, nl: Of de kipsteunen de gedrukte rand vasthouden}
    clause: 6.3.3
    type: flag
    default: true
  restraint_decides:
    title: {en: Whether it matters which edge the restraints hold, nl: Of het uitmaakt welke rand de kipsteunen vasthouden}
    clause: 6.3.3
    type: flag
    default: false
  moment_shape_decides:
    title: {en: Whether the shape of the moment line decides, nl: Of de vorm van de momentenlijn beslist}
    clause: 6.3.3, table 6.1
    type: flag
    default: false
  c_V:
    title: {en: Deflection from shear over that from bending in units of EI/(GA L²), nl: Doorbuiging door afschuiving gedeeld door die door buiging in eenheden van EI/(GA L²)}
    clause: {en: Point load at midspan, nl: Puntlast in het midden}
    default: 12
  l_beyond:
    title: {en: Length of the member past a bearing, nl: Lengte van de staaf voorbij een oplegging}
    clause: 6.1.5(1)
    symbol: l_o
    unit: mm
    default: overhang
