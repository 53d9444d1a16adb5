# The net final deflection is taken under the quasi-permanent loads, the gross one under the characteristic loads.
scope: beam
uses: [common, member, loading, basis]
needs:
  w_net_lasting:
    title: {en: Quasi-permanent final deflection net of camber, nl: Quasi-blijvende einddoorbuiging na aftrek van de zeeg}
    clause: 7.2
    symbol: w_net_fin
    unit: mm
tables:
  minor_limits:
    title: {en: Span over deflection for cambered and minor members, nl: Overspanning gedeeld door doorbuiging voor liggers met zeeg en ondergeschikte delen}
    clause: "7.2"
    source:
      en: Recalled, not compared with the annex
      nl: Uit het geheugen, niet vergeleken met de bijlage
    evidence: unconfirmed
    keys: {deflection: word}
    rows: {instantaneous: 200, final: 150, net final: 250}
rules:
  u_lasting_towards:
    title: {en: Largest quasi-permanent deflection in each sense, nl: Grootste quasi-blijvende doorbuiging per richting}
    clause: "7.2"
    symbol: u_qp
    mechanics: true
    unit: mm
    formula: w_towards(factor_quasi_permanent + factor_creep, g_fin)
  u_lasting_up:
    title: {en: Largest quasi-permanent deflection upward, nl: Grootste quasi-blijvende doorbuiging omhoog}
    clause: "7.2"
    symbol: u_qp_up
    unit: mm
    formula: u_lasting_towards[combined.sense = "hogging"]
  u_lasting_down:
    title: {en: Largest quasi-permanent deflection downward, nl: Grootste quasi-blijvende doorbuiging omlaag}
    clause: "7.2"
    symbol: u_qp_down
    unit: mm
    formula: u_lasting_towards[combined.sense = "sagging"]
  u_lasting:
    title: {en: Quasi-permanent final deflection net of camber, nl: Quasi-blijvende einddoorbuiging na aftrek van de zeeg}
    clause: "7.2"
    symbol: u_qp_net
    unit: mm
    # Camber is upward, so it adds to a beam that is lifted.
    formula: if u_lasting_up > u_lasting_down then u_lasting_up + camber else max(u_lasting_down - camber, u_lasting_up)
    examples:
      - {given: {u_lasting_up: 0 mm, u_lasting_down: 12 mm, camber: 5 mm}, expect: 7.0 mm}
      - {given: {u_lasting_up: 4 mm, u_lasting_down: 0 mm, camber: 5 mm}, expect: 9.0 mm}
replace:
  timber.u_final:
    title: {en: Net final deflection under the quasi-permanent loads, nl: Netto einddoorbuiging bij de quasi-blijvende belasting}
    formula: w_net_lasting
  member.limit_final:
    help: {en: "Net of camber, under the quasi-permanent loads", nl: "Na aftrek van de zeeg, bij de quasi-blijvende belasting"}
    default: if member_kind == "minor" then 1 / beam.minor_limits("net final") else 1 / 300
    examples:
      - {given: {member_kind: minor}, expect: 1/250}
      - {given: {member_kind: floor}, expect: 1/300}
  member.limit_instant:
    default: if member_kind == "minor" then 1 / beam.minor_limits("instantaneous") else 1 / 300
    examples:
      - {given: {member_kind: minor}, expect: 1/200}
      - {given: {member_kind: floor}, expect: 1/300}
  member.limit_gross:
    default: if member_kind == "minor" then 1 / beam.minor_limits("final") else 1 / 200
    examples:
      - {given: {member_kind: minor}, expect: 1/150}
      - {given: {member_kind: floor}, expect: 1/200}
covers:
  timber-joist-floor:
    supply: {beam.w_net_lasting: "max(w_quasi_permanent - camber, 0)"}
    checks: [member.deflection_gross]
  timber-beam:
    supply: {beam.w_net_lasting: 'with_sideways(u_lasting, "lasting")'}
    checks: [member.deflection_gross]
words:
  final: {en: final, nl: eind}
  net final: {en: net final, nl: netto eind}
