pack: take-down
title: {en: Load take-down, nl: Gewichtsberekening}
source: Vertical equilibrium between members
evidence: primary
