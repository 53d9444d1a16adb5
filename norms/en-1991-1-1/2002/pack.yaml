pack: en-1991-1-1:2002
title: {en: "EN 1991-1-1:2002 Imposed loads for buildings", nl: "EN 1991-1-1:2002 Opgelegde belastingen voor gebouwen"}
source: {en: Public transcriptions of the standard, nl: Openbare afschriften van de norm}
evidence: secondary
scope_note:
  en: Imposed loads on floors and flat roofs by category of use, and movable partitions.
  nl: Opgelegde belastingen op vloeren en platte daken per gebruiksklasse, en verplaatsbare scheidingswanden.
leaves_out:
  en: Traffic areas, the line load on a balcony's edge, and the reduction for area.
  nl: Verkeersruimten voor voertuigen, de lijnlast op de rand van een balkon, en de reductie voor oppervlakte.
