pack: en-1990:2002
title: {en: "EN 1990:2002 Basis of structural design", nl: "EN 1990:2002 Grondslagen van het constructief ontwerp"}
source:
  en: Public transcriptions of the standard, and two Dutch calculation sheets for timber
  nl: Openbare afschriften van de norm, en twee Nederlandse rekenbladen voor hout
evidence: secondary
scope_note:
  en: Partial factors, combination factors and the combinations of actions for buildings.
  nl: Partiële factoren, combinatiefactoren en belastingcombinaties voor gebouwen.
leaves_out:
  en: Accidental and seismic situations, fatigue, prestress, temperature, and snow at Nordic sites.
  nl: Buitengewone situaties, aardbevingen, vermoeiing, voorspanning, temperatuur en sneeuw op Noordse locaties.
