scope: connection
replace:
  connection.gamma_M: {value: 1.3}
  connection.F_ax_rope:
    clause: 8.2.2(5)
    # Only what the tension leaves of the axial capacity counts.
    formula: if pulled and F_ax_Ed > 0 then F_ax_Rk * max(1 - F_ax_Ed / F_ax_Rd, 0) else F_ax_Rk
    examples:
      - {given: {pulled: true, F_ax_Rk: 4 kN, F_ax_Ed: 1 kN, F_ax_Rd: 4 kN}, expect: 3.00 kN}
