pack: en-1992-1-1-nl:2004
title: {en: Dutch annex to EN 1992-1-1, nl: Nationale bijlage bij EN 1992-1-1}
source: Recalled, and not looked up
evidence: unconfirmed
annex_to: ../cover-en
keeps: [concrete.c_min_dur]
replace:
  concrete.tolerance:
    default: 5 mm
    examples:
      - formula: c_nom
        given: {bar_diameter: 12 mm, coarse_aggregate: false, exposure: XC4}
        expect: 35.0 mm
        source: 30 + 5
