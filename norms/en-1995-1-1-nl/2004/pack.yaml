pack: en-1995-1-1-nl:2004
title: {en: Dutch annex to EN 1995-1-1, nl: Nationale bijlage bij NEN-EN 1995-1-1}
source:
  en: Public transcriptions of the annex, and two Dutch calculation sheets for timber
  nl: Openbare afschriften van de bijlage, en twee Nederlandse rekenbladen voor hout
evidence: secondary
annex_to: en-1995-1-1:2004
scope_note:
  en: Shear, spreading of a point load, floor vibration, and the Dutch deflection limits for floors and roofs.
  nl: Afschuiving, spreiding van een puntlast, vloertrillingen en de Nederlandse doorbuigingseisen voor vloeren en daken.
leaves_out:
  en: The frequent combination that the annex allows for the additional deflection of floors. The characteristic one is used, which is stricter.
  nl: De frequente combinatie die de bijlage toestaat voor de bijkomende doorbuiging van vloeren. De karakteristieke is gebruikt, die strenger is.
keeps:
  - timber.gamma_M
  - timber.duration_of
  - timber.shear_deformation
  - timber.k_EG
  - timber.line_load_reduction
  - timber.u_instant
  - timber.u_final
  - timber.u_additional
  - vibration.damping
  - vibration.w_per_F
  - vibration.b_holds
scope: member
uses: [common]
inputs:
  brittle_walls:
    title: {en: Carries walls that crack easily, nl: Draagt scheurgevoelige wanden}
    type: flag
    default: false
replace:
  timber.k_mod_t_90:
    by: [timber.service_class, member.duration]
    columns: [permanent, long, medium, short, instantaneous]
    rows:
      1: [0.5, 0.5, 0.65, 0.8, 1.1]
      2: [0.5, 0.5, 0.65, 0.8, 1.1]
      3: [0.4, 0.4, 0.55, 0.65, 0.75]
    examples:
      - {given: {timber.service_class: 1, member.duration: medium}, expect: 0.65}
      - {given: {timber.service_class: 2, member.duration: short}, expect: 0.80}
      - {given: {timber.service_class: 3, member.duration: long}, expect: 0.40}
  timber.k_cr: {value: 1.0}
  joist.k_r:
    formula: clamp(0.37 + 0.8 * (spacing in m) - (EI_T in N*m2/m) / 50000, 0.33, 1)
    warnings:
      - when: 0.37 + 0.8 * (spacing in m) - (EI_T in N*m2/m) / 50000 <= 0
        text:
          en: The deck is so stiff that the formula for k_r gives zero or less, which is outside its range. k_r is taken as 0.33; one program takes 1 here.
          nl: Het vloerhout is zo stijf dat de formule voor k_r nul of minder geeft, buiten haar bereik. Aangehouden is k_r = 0,33; één programma neemt hier 1.
    examples:
      - {given: {joist.spacing: 600 mm, joist.EI_T: 6510.4 N*m2/m}, expect: 0.720}
      - {given: {joist.spacing: 300 mm, joist.EI_T: 30000 N*m2/m}, expect: 0.330}
      - {given: {joist.spacing: 1200 mm, joist.EI_T: 3000 N*m2/m}, expect: 1.000}
  member.limit_instant: {default: none}
  member.limit_final:
    clause: {en: "Dutch annex to EN 1990, A1.4.3", nl: "Nationale bijlage bij NEN-EN 1990, A1.4.3"}
    default: 0.004
  member.limit_additional:
    clause: {en: "Dutch annex to EN 1990, A1.4.3", nl: "Nationale bijlage bij NEN-EN 1990, A1.4.3"}
    default: if brittle_walls then 0.002 else if member_kind in ["roof", "rafter"] then 0.004 else 0.003
    corrections:
      - since: 0.2.0
        reason:
          en: Joists of category H had the limit for floors. A roof has 0.004 L.
          nl: Balken van categorie H hadden de eis voor vloeren. Voor een dak geldt 0,004 L.
    examples:
      - {given: {brittle_walls: true}, expect: 1/500}
      - {given: {member_kind: roof}, expect: 1/250}
      - {calculation: timber-joist-floor, given: {use: H}, expect: 1/250}
  vibration.a: {value: 1 mm/kN}
  vibration.b: {value: 120}
covers:
  timber-joist-floor:
    supply: {common.usual_kind: if imposed.category == "H" then "roof" else "floor"}
