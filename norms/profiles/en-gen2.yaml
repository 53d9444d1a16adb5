title: {en: "Second-generation Eurocodes as far as known, recommended values", nl: "Tweede generatie Eurocodes voor zover bekend, aanbevolen waarden"}
packs:
  - en
  - en-1995-1-1:2025
  - en-1991-1-4:2023-draft
  - en-1993-1-1:2022
inputs_of: [en]
