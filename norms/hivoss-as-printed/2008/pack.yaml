pack: hivoss-as-printed:2008
title: {en: HIVOSS with its misprints, nl: HIVOSS met de drukfouten}
source:
  en: "HIVOSS, Trillingen van vloeren: Ontwerprichtlijn (2008)"
  nl: "HIVOSS, Trillingen van vloeren: Ontwerprichtlijn (2008)"
evidence: primary
builds_on: [hivoss:2008]
scope_note:
  en: The two misprinted formulas that change a result, to retrace a calculation that followed them.
  nl: De twee verkeerd gedrukte formules die een uitkomst veranderen, om een berekening daarmee na te rekenen.
leaves_out:
  en: The misprints that change no result.
  nl: De drukfouten die geen uitkomst veranderen.

scope: hivoss
uses: [dynamics, common]
replace:
  hivoss.M_cantilever:
    formula: 0.64 * mu_l * span
    reason:
      en: As printed in table 4. It is unsafe, as the response comes out 2.6 times too low
      nl: Zoals gedrukt in tabel 4. Dit is onveilig, want de respons komt 2,6 keer te laag uit
    examples:
      - {given: {mu_l: 100 kg/m, span: 10 m}, expect: 640 kg}
  hivoss.f_orthotropic:
    formula: >-
      pi / 2 * sqrt(stiffness_along / (mu * span^4))
      * sqrt(1 + (2 * (floor_width / span)^2 + (floor_width / span)^4) * stiffness_across / stiffness_along)
    reason:
      en: As printed in A.3, with b/l for l/b. The frequency is too high for a floor that is wider than its span
      nl: Zoals gedrukt in A.3, met b/l voor l/b. De frequentie is te hoog als de vloer breder is dan de overspanning
    assumption:
      en: The plate is pinned on four edges that do not deflect
      nl: De plaat ligt scharnierend op vier randen die niet doorbuigen
    examples:
      - given: {stiffness_along: 20000 kN*m2/m, stiffness_across: 2000 kN*m2/m, mu: 320 kg/m2,
                span: 10 m, floor_width: 5 m}
        expect: 4.036 Hz
