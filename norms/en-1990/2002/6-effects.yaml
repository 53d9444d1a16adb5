# The effects on a beam of any material over all combinations, and its static equilibrium.
scope: beam
uses: [common, section, member, loading, basis, combined, layout]
replace:
  loading.factor_d: {default: basis.factor_design}
  loading.factor_own_d: {default: basis.factor_own_design}
  loading.factor_favourable: {default: basis.gamma_G_inf}
rules:
  M_sagging:
    title: {en: Largest sagging moment, nl: Grootste veldmoment}
    clause: 6.4.3.2
    symbol: M_Ed_sag
    unit: kNm
    formula: max((if sense == "sagging" and M_peak > 1e-9 kNm then M_peak else 0) over equation, combination, own_weight, field, sense)
  M_hogging:
    title: {en: Largest hogging moment, nl: Grootste steunpuntsmoment}
    clause: 6.4.3.2
    symbol: M_Ed_hog
    unit: kNm
    formula: max((if sense == "hogging" and M_peak > 1e-9 kNm then M_peak else 0) over equation, combination, own_weight, field, sense)
  V_largest:
    title: {en: Largest shear force of all combinations, nl: Grootste dwarskracht van alle combinaties}
    clause: 6.4.3.2
    symbol: V_Ed_max
    unit: kN
    formula: max(V_max over equation, combination, own_weight)
  R_largest:
    title: {en: Largest reaction of all combinations, nl: Grootste oplegreactie van alle combinaties}
    clause: 6.4.3.2
    symbol: R_Ed_max
    unit: kN
    formula: max(R_Ed over equation, combination, own_weight)
  R_EQU:
    title: {en: Reaction for static equilibrium, nl: Oplegreactie voor statisch evenwicht}
    clause: 6.4.2
    unit: kN
    # A permanent load counts high on the fields where it overturns, and low on the others.
    formula: >-
      if not is_selective then reaction(factor_equilibrium, gamma_G_inf_EQU * self_weight)
      else sum(for_equilibrium(R_part) over part, actions where permanent)
      + sum(for_equilibrium(upright(self_weight) * R_part_unit / 1 kN/m) over part)
      - envelope(-R_part, factor_overturning, least(factor_overturning, 0))
  factor_overturning:
    title: {en: Factor on a variable action for static equilibrium, nl: Factor op een veranderlijke belasting voor statisch evenwicht}
    clause: 6.4.2, table A1.2(A)
    symbol: gamma_EQU
    mechanics: true
    formula: if permanent then 0 else factor_equilibrium
  R_anchor:
    title: {en: Force with which a support must hold the beam down, nl: Kracht waarmee een oplegging de ligger moet verankeren}
    clause: 6.4.2, 6.4.3.2
    symbol: R_up
    unit: kN
    formula: max(max(-R_d_min, -R_EQU, 0) over equation, combination, own_weight)
  R_uplift:
    title: {en: Largest anchoring force, nl: Grootste verankeringskracht}
    clause: 6.4.2, 6.4.3.2
    symbol: R_up
    unit: kN
    formula: max(R_anchor over support)
    warnings:
      - when: R_uplift > 0
        text:
          en: The beam lifts off a support. Anchor it for the uplift in the results; the anchor is not checked here.
          nl: De ligger komt van een oplegging los. Veranker hem op de trekkracht in de resultaten; de verankering is hier niet getoetst.
functions:
  for_equilibrium:
    title: {en: Design value of a permanent reaction for static equilibrium, nl: Rekenwaarde van een blijvende oplegreactie voor statisch evenwicht}
    clause: 6.4.2, table A1.2(A)
    symbol: R_EQU
    mechanics: true
    parameters: [R]
    unit: kN
    formula: if R < 0 then gamma_G_sup_EQU * R else gamma_G_inf_EQU * R
