pack: en-1990:2023
extends: en-1990:2002
title:
  en: "EN 1990:2023 Basis of structural and geotechnical design, as far as known"
  nl: "EN 1990:2023 Grondslagen van het constructief en geotechnisch ontwerp, voor zover bekend"
source:
  en: One author's public articles and programs (henri421 on GitHub), made from the French text
  nl: Openbare artikelen en programma's van één auteur (henri421 op GitHub), gemaakt naar de Franse tekst
evidence: secondary
notice:
  en: The deflection limits of table A.1.10 are mostly unknown here and are not applied. Under brittle partitions it asks L/500 of the additional deflection.
  nl: De doorbuigingseisen van tabel A.1.10 zijn hier grotendeels onbekend en niet toegepast. Onder scheurgevoelige wanden vraagt die tabel L/500 voor de bijkomende doorbuiging.
scope_note:
  en: The combinations 8.12 to 8.14, the consequence factor, and equilibrium as verification case VC2.
  nl: De combinaties 8.12 tot 8.14, de gevolgfactor, en evenwicht als toetsgeval VC2.
leaves_out:
  en: CC0 and CC4, the deflection limits, the ground (VC3 and VC4), and one permanent action that both tips and holds a member.
  nl: CC0 en CC4, de doorbuigingseisen, de ondergrond (VC3 en VC4), en één blijvende belasting die een constructiedeel zowel kantelt als tegenhoudt.
