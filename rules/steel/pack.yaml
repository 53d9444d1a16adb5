pack: steel
title: {en: Steel members, nl: Stalen onderdelen}
source: Geometry and elementary mechanics
evidence: primary
