builds_on: [../shelves]
evidence: primary
replace:
  shelf.gamma: {value: 1.4, reason: Reclaimed boards}
