# A scope and calculations under names that later releases ship.
scope: steel
uses: [statics]
inputs:
  span: {unit: m}
  q: {unit: kN/m}
  section: {choices_from: profiles}
  steel_grade: {choices: [S235, S355], default: S235}
tables:
  profiles:
    keys: {name: word}
    fields: {W: cm3, I: cm4, A: cm2}
    rows: {IPE200: [194, 1943, 28.5], IPE240: [324, 3892, 39.1]}
rules:
  f_y: {by: steel_grade, unit: N/mm2, rows: {S235: 235, S355: 355}}
  E: {value: 210000 N/mm2}
  gamma_M0: {value: 1.1}
  M_Ed: {unit: kNm, formula: "1.5 * q * line_moment(span / 2, 0 m, span, span)"}
  M_c_Rd: {unit: kNm, formula: profiles(section).W * f_y / gamma_M0}
  u_final: {unit: mm, formula: "q * line_deflection(span / 2, 0 m, span, span) / (E * profiles(section).I)"}
checks:
  bending: {require: M_Ed <= M_c_Rd}
  deflection_final: {require: u_final <= span / 250}
calculations:
  steel-beam: {checks: [bending, deflection_final], results: [M_Ed, M_c_Rd, u_final]}
  steel-column: {results: [f_y]}
