pack: statics
title: {en: Statics, nl: Statica}
source: {en: Equilibrium and elementary beam theory, nl: Evenwicht en elementaire liggertheorie}
evidence: primary
