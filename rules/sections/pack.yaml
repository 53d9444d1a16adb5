pack: sections
title: {en: Cross-sections, nl: Doorsneden}
source: {en: Elementary strength of materials, nl: Elementaire sterkteleer}
evidence: primary
