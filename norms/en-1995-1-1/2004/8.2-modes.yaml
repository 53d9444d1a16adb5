# Each failure mode by its letter, which means one thing between timber members and another with steel.
scope: connection
mechanics: true
rules:
  F_v_Rk_a:
    title: {en: Capacity in mode a, nl: Draagkracht bij mechanisme a}
    clause: 8.2.2, 8.2.3
    unit: kN
    formula: if with_steel then steel_joint.F_a else timber_joint.F_a
  F_v_Rk_b:
    title: {en: Capacity in mode b, nl: Draagkracht bij mechanisme b}
    clause: 8.2.2, 8.2.3
    unit: kN
    formula: if with_steel then steel_joint.F_b else timber_joint.F_b
  F_v_Rk_c:
    title: {en: Capacity in mode c, nl: Draagkracht bij mechanisme c}
    clause: 8.2.2, 8.2.3
    unit: kN
    formula: if with_steel then steel_joint.F_c else timber_joint.F_c
  F_v_Rk_d:
    title: {en: Capacity in mode d, nl: Draagkracht bij mechanisme d}
    clause: 8.2.2, 8.2.3
    unit: kN
    formula: if with_steel then steel_joint.F_d else timber_joint.F_d
  F_v_Rk_e:
    title: {en: Capacity in mode e, nl: Draagkracht bij mechanisme e}
    clause: 8.2.2, 8.2.3
    unit: kN
    formula: if with_steel then steel_joint.F_e else timber_joint.F_e
  F_v_Rk_f:
    title: {en: Capacity in mode f, nl: Draagkracht bij mechanisme f}
    clause: 8.2.2, 8.2.3
    unit: kN
    formula: if with_steel then steel_joint.F_f else timber_joint.F_f
  F_v_Rk_g:
    title: {en: Capacity in mode g, nl: Draagkracht bij mechanisme g}
    clause: 8.2.2, 8.2.3
    unit: kN
    formula: if with_steel then steel_joint.F_g else timber_joint.F_g
  F_v_Rk_h:
    title: {en: Capacity in mode h, nl: Draagkracht bij mechanisme h}
    clause: 8.2.2, 8.2.3
    unit: kN
    formula: if with_steel then steel_joint.F_h else timber_joint.F_h
  F_v_Rk_j:
    title: {en: Capacity in mode j, nl: Draagkracht bij mechanisme j}
    clause: 8.2.2, 8.2.3
    unit: kN
    formula: if with_steel then steel_joint.F_j else timber_joint.F_j
  F_v_Rk_k:
    title: {en: Capacity in mode k, nl: Draagkracht bij mechanisme k}
    clause: 8.2.2, 8.2.3
    unit: kN
    formula: if with_steel then steel_joint.F_k else timber_joint.F_k
