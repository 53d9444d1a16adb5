pack: en-1995-1-1:2004
title: {en: "EN 1995-1-1:2004+A2 Design of timber structures", nl: "EN 1995-1-1:2004+A2 Ontwerp en berekening van houtconstructies"}
source:
  en: Public transcriptions of the standard, and two Dutch calculation sheets for timber
  nl: Openbare afschriften van de norm, en twee Nederlandse rekenbladen voor hout
evidence: secondary
builds_on: [en-1990:2002, en-1991-1-1:2002, en-338:2016, en-14080:2013]
scope_note:
  en: Straight rectangular members of solid timber, glulam or LVL on two supports. Strength, stability, deflection and floor vibration. Connections with nails, screws, bolts and dowels.
  nl: Rechte rechthoekige staven van gezaagd hout, gelamineerd hout of LVL op twee steunpunten. Sterkte, stabiliteit, doorbuiging en vloertrillingen. Verbindingen met nagels, schroeven, bouten en stiften.
leaves_out:
  en: Staples, connectors, punched plates, holes, torsion, tapered, curved and built-up members, cantilevers, continuous beams and the strength of the deck.
  nl: Nieten, deuvels, hechtplaten, sparingen, wringing, tapse, gebogen en samengestelde liggers, uitkragingen, doorgaande liggers en de sterkte van het vloerhout.
