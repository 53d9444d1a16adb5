scope: basis
replace:
  basis.consequence_class: {clause: "4.3"}
  basis.design_life: {clause: {en: Table A.1.2, nl: Tabel A.1.2}}
  basis.psi:
    clause: {en: Table A.1.7, nl: Tabel A.1.7}
    # The print that the source read is misaligned from this row on.
    unconfirmed: [H]
  basis.K_FI:
    symbol: k_F
    clause: {en: Table A.1.9, nl: Tabel A.1.9}
  basis.xi: {clause: A.1.7(3)}
  basis.gamma_G_sup: {clause: &VC1 {en: "Table A.1.8, VC1", nl: "Tabel A.1.8, VC1"}}
  basis.gamma_G_inf: {clause: *VC1}
  basis.gamma_Q_sup: {clause: *VC1}
  basis.gamma_Q: {clause: *VC1}
  basis.gamma_G:
    clause: 8.3.4.2, A.1.7(3)
    formula: if equation in ["6.10b", "8.13b", "8.14b"] then max(xi * K_FI * gamma_G_sup, 1) else K_FI * gamma_G_sup
    examples:
      - {given: {consequence_class: CC3, equation: "8.12"}, expect: 1.485}
      - {given: {consequence_class: CC1, equation: 8.13b}, expect: 1.033}
      - {given: {consequence_class: CC1, equation: 8.14b, xi: 0.8}, expect: 1.000}
  # The worse of VC2(a) and VC2(b), for permanent actions that each either tip or hold.
  basis.gamma_G_sup_EQU:
    clause: &VC2 {en: "Table A.1.8, VC2", nl: "Tabel A.1.8, VC2"}
    formula: K_FI * gamma_G_sup
    examples:
      - {given: {consequence_class: CC3}, expect: 1.485}
  basis.gamma_G_inf_EQU: {clause: *VC2, value: 1.0}
  basis.gamma_Q_EQU:
    clause: *VC2
    formula: K_FI * gamma_Q_sup
