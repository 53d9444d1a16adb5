# Tables 1, 3, 5 and 6 of "Sterkte en stijfheid van houten balklagen". Each spreadsheet beside this file holds
# a table's rows with its printed figures, and a batch sets the computed ones next to them:
#   normwerk batch examples/studies/tgb-tables.yaml examples/studies/tgb-table-3.csv --outputs lambda_tgb q_w_tgb
title: The TGB paper's tables
calculation: tgb-derivation
norms: tgb-proposal
inputs:
  dead_load: 80 kgf/m2
  imposed_load: 200 kgf/m2
  real_imposed_load: 95 kgf/m2
expect:
  results: {lambda_max: 1.64, q_g: 287 kgf/m2, phi_actual: 1.81}
