# An annex picks the formula through the members of basis.equation: [8.12], [8.13a, 8.13b] or [8.14a, 8.14b].
# The members 6.10a and 6.10b still work, for an annex that is carried over.
scope: basis
replace:
  basis.equation:
    clause: 8.3.4.2
    members: ["8.12"]
  basis.leading_share:
    clause: 8.3.4.2, eq. 8.12 to 8.14
    formula: if equation in ["6.10a", "8.13a"] then psi_0 else if equation == "8.14a" then 0 else 1
    examples:
      - {given: {equation: 8.13a, psi_0: 0.7}, expect: 0.70}
      - {given: {equation: 8.14a, psi_0: 0.7}, expect: 0.00}
      - {given: {equation: "8.12", psi_0: 0.7}, expect: 1.00}
  basis.gamma_Q_i:
    clause: 8.3.4.2, eq. 8.12 to 8.14
    formula: if equation == "8.14a" then 0 else if actions.kind == "wind" then gamma_wind else gamma_Q
    examples:
      - {given: {equation: 8.14a, actions: [{name: floor, kind: A}]}, expect: 0.00}
      - {given: {equation: 8.14b, actions: [{name: floor, kind: A}]}, expect: 1.50}
      - {given: {equation: "8.12", actions: [{name: storm, kind: wind}]}, expect: 1.50}
  basis.factor_characteristic: {clause: "8.4.3, eq. 8.29"}
  basis.factor_quasi_permanent: {clause: "8.4.3, eq. 8.31"}
  basis.factor_equilibrium: {clause: "8.3.3.1(5), table A.1.8"}
words:
  "8.12": {en: "8.12", nl: "8.12"}
  8.13a: {en: 8.13a, nl: 8.13a}
  8.13b: {en: 8.13b, nl: 8.13b}
  8.14a: {en: 8.14a, nl: 8.14a}
  8.14b: {en: 8.14b, nl: 8.14b}
