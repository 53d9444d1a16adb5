scope: steel
replace:
  steel.limit_1:
    clause: &table
      en: Table 7.3
      nl: Tabel 7.3
    formula: if alpha > 0.5 then 126 / (5.5 * alpha - 1) else 36 / alpha
    examples: [{given: {alpha: 1}, expect: 28.0}, {given: {alpha: 0.5}, expect: 72.0}]
  steel.limit_2:
    clause: *table
    formula: if alpha > 0.5 then 188 / (6.53 * alpha - 1) else 41.5 / alpha
    examples: [{given: {alpha: 1}, expect: 34.0}, {given: {alpha: 0.5}, expect: 83.0}]
  steel.limit_3:
    clause: *table
    formula: if psi > -1 then 38 / (0.608 + 0.343 * psi + 0.049 * psi^2) else 60.5 * (1 - psi)
    examples: [{given: {psi: 1}, expect: 38.0}, {given: {psi: -1}, expect: 121.0}]
