pack: steel
title: {en: Steel members, nl: Stalen onderdelen}
source: {en: Geometry and elementary mechanics, nl: Geometrie en elementaire mechanica}
evidence: primary
