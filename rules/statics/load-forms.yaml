# What a form on the page calls each way to give a load.
scope: loading
words:
  "loads: q": {en: Line load, nl: Lijnlast}
  "loads: q, from, to": {en: Partial line load, nl: Lijnlast over een deel}
  "loads: q, q_end": {en: Trapezoidal load, nl: Trapeziumlast}
  "loads: q, q_end, from, to": {en: Partial trapezoidal load, nl: Trapeziumlast over een deel}
  "loads: F, at": {en: Point load, nl: Puntlast}
  "loads: F, at, contact_length": {en: Point load with its contact length, nl: Puntlast met contactlengte}
  "loads: F, at, contact_length, contact_width": {en: Point load with its contact area, nl: Puntlast met contactvlak}
  "loads: M, at": {en: Applied moment, nl: Koppel}
  "loads: N": {en: Axial load, nl: Normaalkracht}
  "loads: q, q_momentary, others": {en: Totals of line loads, nl: Totalen van lijnlasten}
  "loads: q, from, to, q_momentary, others": {en: Totals of partial line loads, nl: Totalen van lijnlasten over een deel}
  "loads: F, at, F_momentary, others": {en: Totals of point loads, nl: Totalen van puntlasten}
  "loads: N, N_momentary, others": {en: Totals of axial loads, nl: Totalen van normaalkrachten}
  # The fields of an entry that carries another part.
  "loads: width": {en: Width carried (with its unit), nl: Gedragen breedte (met eenheid)}
  "loads: level": {en: Storey, nl: Bouwlaag}
