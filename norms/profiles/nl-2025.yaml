title: {en: "Eurocodes of 2025 with their loads and combinations, as far as known, with the present Dutch annexes", nl: "Eurocodes van 2025 met hun belastingen en combinaties, voor zover bekend, met de huidige Nederlandse bijlagen"}
packs:
  - nl-gen2
  - en-1990:2023
  - en-1991-1-1:2025
inputs_of: [nl, nl-gen2]
