# What a beam and a column of any material take from each design combination of their actions.
scope: combined
uses: [member, loading, basis]
axes:
  sense:
    title: {en: Sense of bending, nl: Buigingszin}
    clause: {en: Beam theory, nl: Liggertheorie}
    members: [sagging, hogging]
rules:
  sign_of_sense:
    title: {en: Sign of a sense of bending, nl: Teken van een buigingszin}
    clause: {en: Sagging and downward are positive, nl: Trek onder en omlaag zijn positief}
    symbol: s
    mechanics: true
    formula: if sense == "sagging" then 1 else -1
  g_d:
    title: {en: Design self-weight, nl: Rekenwaarde van het eigen gewicht}
    clause: {en: Load times its factor, nl: Belasting maal haar factor}
    unit: kN/m
    formula: factor_own_d * self_weight
  N_d:
    title: {en: Design axial load, nl: Rekenwaarde van de normaalkracht}
    clause: {en: Load times its factor, nl: Belasting maal haar factor}
    unit: kN
    formula: if N_own == 0 then sum(factor_d * N_k over actions) else sum(factor_d * N_k over actions) + factor_own_d * N_own
words:
  sagging: {en: sagging, nl: trek onder}
  hogging: {en: hogging, nl: trek boven}
