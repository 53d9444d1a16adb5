pack: take-down
title: {en: Load take-down, nl: Gewichtsberekening}
source: {en: Vertical equilibrium between members, nl: Verticaal evenwicht tussen onderdelen}
evidence: primary
