pack: timber
title: {en: Timber members, nl: Houten onderdelen}
source: {en: Geometry and elementary mechanics, nl: Geometrie en elementaire mechanica}
evidence: primary
