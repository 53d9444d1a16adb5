# What a wind norm hands to a comfort criterion, so that either can be swapped for another.
scope: sway
needs:
  acceleration:
    title: {en: Peak acceleration at the 1-year wind, nl: Piekversnelling bij de eenjaarswind}
    clause: {en: Dynamics, nl: Dynamica}
    symbol: a_peak
    unit: m/s2
  frequency:
    title: {en: Natural frequency, nl: Eigenfrequentie}
    clause: {en: Dynamics, nl: Dynamica}
    symbol: n_1
    unit: Hz
  acceleration_in_doubt:
    title: {en: Peak acceleration if a guessed mode shape is wrong, nl: Piekversnelling als een aangenomen trilvorm niet klopt}
    clause: {en: Dynamics, nl: Dynamica}
    symbol: a_doubt
    unit: m/s2
    default: acceleration
