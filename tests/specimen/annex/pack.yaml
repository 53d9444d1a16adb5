pack: specimen-annex:1
annex_to: ../base
keeps: [s.factor]
replace:
  s.k:
    change_rows: {long: [0.85, 0.75]}
  s.limit: {default: 1/300, reason: Stiffer}
