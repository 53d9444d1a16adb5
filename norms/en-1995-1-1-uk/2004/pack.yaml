pack: en-1995-1-1-uk:2004
title: {en: UK annex to EN 1995-1-1, nl: Britse nationale bijlage bij EN 1995-1-1}
source:
  en: Public programs that follow the annex, and Porteous and Kermani, Structural Timber Design to Eurocode 5
  nl: Openbare programma's die de bijlage volgen, en Porteous en Kermani, Structural Timber Design to Eurocode 5
evidence: secondary
annex_to: en-1995-1-1:2004
scope_note:
  en: Load-duration classes, the limit on the net final deflection, shear deformation as in UK practice, and the annex's own rules for floor vibration.
  nl: Belastingduurklassen, de eis voor de einddoorbuiging, afschuifvervorming zoals in de Britse praktijk en de eigen trillingsregels van de bijlage.
leaves_out:
  en: The annex is recalled to set no limit on the instantaneous deflection; the recommended one stays. Vibration of I-joists, trusses and continuous joists.
  nl: De bijlage stelt uit het geheugen geen eis aan de ogenblikkelijke doorbuiging; de aanbevolen eis blijft staan. Trillingen van I-liggers, vakwerken en doorgaande balken.
keeps: [timber.k_cr, timber.u_final]
scope: member
inputs:
  plastered_ceiling:
    title: {en: Carries a plaster or plasterboard ceiling, nl: Draagt een plafond van stucwerk of gipsplaat}
    clause: "7.2"
    type: flag
    default: true
replace:
  timber.gamma_M:
    rows: {solid: 1.3, glulam: 1.25, LVL: 1.2}
    examples:
      - {given: {strength_class: C24}, expect: 1.30}
      - {given: {strength_class: GL24h}, expect: 1.25}
      - {given: {strength_class: LVL}, expect: 1.20}
  timber.duration_of:
    rows: {A: medium, B: medium, C: medium, D: medium, E: long, H: short, snow: short, mountain snow: medium, wind: instantaneous}
    unconfirmed: [mountain snow]
    corrections:
      - since: 0.2.0
        reason:
          en: Wind was short-term and a roof's imposed load medium-term. They are instantaneous and short-term.
          nl: Wind was kort en de opgelegde belasting op een dak middellang. Dat is zeer kort en kort.
  timber.line_load_reduction:
    value: false
    corrections:
      - since: 0.2.0
        reason:
          en: shear_reduction deducted line load near a support, which is not practice in this country.
          nl: shear_reduction trok lijnlast bij een oplegging af, wat in dit land geen praktijk is.
  timber.shear_deformation:
    clause: {en: UK practice, nl: Britse praktijk}
    default: true
  member.limit_final:
    help: {en: Net of camber, nl: Na aftrek van de zeeg}
    default: if plastered_ceiling then 1 / 250 else 1 / 150
    examples:
      - {given: {plastered_ceiling: true}, expect: 0.00400}
      - {given: {plastered_ceiling: false}, expect: 0.00667}
