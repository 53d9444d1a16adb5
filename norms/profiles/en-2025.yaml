title: {en: "Eurocodes of 2025 with their loads and combinations, as far as known, recommended values", nl: "Eurocodes van 2025 met hun belastingen en combinaties, voor zover bekend, aanbevolen waarden"}
packs:
  - en-gen2
  - en-1990:2023
  - en-1991-1-1:2025
inputs_of: [en, en-gen2]
