scope: connection
replace:
  connection.gamma_M: {value: 1.3}
