pack: en-1991-1-4-surfaces-uk:2005
annex_to: en-1991-1-4-surfaces:2005
title:
  en: "UK annex to EN 1991-1-4: walls and roofs"
  nl: "Britse nationale bijlage bij EN 1991-1-4: gevels en daken"
source: {en: Nothing of this part of the annex was read, nl: Van dit deel van de bijlage is niets gelezen}
evidence: unconfirmed
scope_note:
  en: No values. It makes each result name the recommended coefficients that stand in
  nl: Geen waarden. Elk resultaat noemt hierdoor de aanbevolen coëfficiënten die ervoor in de plaats staan
leaves_out:
  en: Its own pressure coefficients
  nl: De eigen drukcoëfficiënten
