pack: en-1993-1-1:2005
title:
  en: EN 1993-1-1:2005 Design of steel structures
  nl: EN 1993-1-1:2005 Ontwerp en berekening van staalconstructies
source:
  en: Public transcriptions of the standard and of EN 1993-1-5, section 6, and worked examples as quoted in public tests
  nl: Openbare afschriften van de norm en van EN 1993-1-5, hoofdstuk 6, en rekenvoorbeelden zoals aangehaald in openbare tests
evidence: secondary
builds_on: [en-1990:2002]
scope_note:
  en: Rolled I and H sections and hollow sections of class 1 to 3, up to S355. Cross-sections, flexural, torsional and lateral buckling, annex B, web bearing and deflection.
  nl: Gewalste I- en H-profielen en buisprofielen van klasse 1 tot 3, tot en met S355. Doorsneden, knik, torsieknik en kip, bijlage B, krachtsinleiding in het lijf en doorbuiging.
leaves_out:
  en: Class 4, shear buckling, welded sections, channels, unrestrained cantilevers, holes, torsion, plastic analysis, frames, annex A and connections.
  nl: Klasse 4, plooi door afschuiving, gelaste profielen, U-profielen, ongesteunde uitkragingen, gaten, wringing, plastische berekening, raamwerken, bijlage A en verbindingen.
