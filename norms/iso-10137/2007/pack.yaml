pack: iso-10137:2007
title:
  en: "ISO 10137: comfort in buildings that sway in the wind"
  nl: "ISO 10137: comfort in gebouwen die in de wind bewegen"
source:
  en: Public transcriptions of the standard's two curves
  nl: Openbare afschriften van de twee krommen van de norm
evidence: secondary
scope_note:
  en: The peak acceleration at the 1-year wind that residences and offices may reach, from 0.06 to 5 Hz
  nl: De piekversnelling bij de eenjaarswind die woningen en kantoren mogen bereiken, van 0,06 tot 5 Hz
leaves_out:
  en: Other uses, and vibration from other sources than wind
  nl: Andere gebruiksfuncties en trillingen door andere bronnen dan wind

covers:
  building-wind:
    checks: [sway.comfort]
    figures: [sway.curves]
    not_checked:
      - text: {en: national comfort criteria, nl: nationale comforteisen}
    results:
      a_limit: {value: sway.a_limit, when: sway.has_curve and sway.on_curve}
