# What the checks ask of a member. The beam and the column supply it for each combination.
scope: steel
needs:
  N_c_Ed:
    title: {en: Design compression, nl: Rekenwaarde van de drukkracht}
    clause: 6.2.4
    unit: kN
  N_Ed:
    title: {en: Largest design axial force of either sign, nl: Grootste rekenwaarde van de druk- of trekkracht}
    clause: 6.2.3, 6.2.4
    unit: kN
  M_y_Ed:
    title: {en: Design moment about y, nl: Rekenwaarde van het moment om de y-as}
    clause: 6.2.5
    unit: kNm
  M_z_Ed:
    title: {en: Design moment about z, nl: Rekenwaarde van het moment om de z-as}
    clause: 6.2.5
    unit: kNm
    default: 0 kNm
  V_Ed:
    title: {en: Design shear force, nl: Rekenwaarde van de dwarskracht}
    clause: 6.2.6
    unit: kN
  L_cr_y:
    title: {en: Buckling length about y, nl: Kniklengte om de y-as}
    clause: 6.3.1.3
    unit: m
  L_cr_z:
    title: {en: Buckling length about z, nl: Kniklengte om de z-as}
    clause: 6.3.1.3
    unit: m
  L_cr_T:
    title: {en: Length between restraints against twist, nl: Lengte tussen steunen tegen torderen}
    clause: 6.3.1.4
    unit: m
  M_lateral:
    title: {en: Moment that compresses a flange, nl: Moment dat een flens op druk belast}
    clause: 6.3.2.1
    symbol: M_Ed
    unit: kNm
  L_forks:
    title: {en: Length between the supports, nl: Lengte tussen de gaffels}
    clause: 6.3.2.2(2)
    symbol: L_g
    unit: m
  L_restraints:
    title: {en: Length between lateral restraints, nl: Lengte tussen de kipsteunen}
    clause: 6.3.2.2(2)
    symbol: L_st
    unit: m
  L_LT:
    title: {en: Free length of the compression flange, nl: Ongesteunde lengte van de gedrukte flens}
    clause: 6.3.2.2(2)
    unit: m
  z_g:
    title: {en: "Height of the load above the centre, positive where it destabilises", nl: "Hoogte van de last boven het midden, positief waar ze ongunstig werkt"}
    clause: 6.3.2.2(2), SN003
    unit: mm
  is_held:
    title: {en: Whether the compression flange is held throughout, nl: Of de gedrukte flens doorgaand is gesteund}
    clause: 6.3.2.1(2)
    type: flag
    default: false
  has_free_end:
    title: {en: Whether it is a cantilever, nl: Of het een uitkraging is}
    clause: 6.3.2.2(2)
    type: flag
    default: false
  edge_unknown:
    title: {en: Whether restraints are left out because their flange is not given, nl: Of kipsteunen niet meetellen omdat hun flens niet is opgegeven}
    clause: 6.3.2.1
    type: flag
  is_column:
    title: {en: Whether one check covers the whole cross-section, nl: Of één toets de hele doorsnede dekt}
    clause: 6.2.1
    type: flag
    default: false
