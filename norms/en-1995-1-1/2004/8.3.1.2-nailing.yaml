# Penetration, predrilling and the least number of nails.
scope: connection
inputs:
  splits_easily:
    title: {en: A species that splits easily, nl: Splijtgevoelige houtsoort}
    clause: 8.3.1.2(7)
    type: flag
    default: false
    assumption:
      en: The species does not split easily. If it does, set splits_easily.
      nl: De houtsoort is niet splijtgevoelig. Zet anders splits_easily aan.
rules:
  t_pen_min:
    title: {en: Least penetration, nl: Kleinste hechtlengte}
    clause: 8.3.1.2(1), 8.3.1.2(2)
    unit: mm
    formula: (if smooth_nail then 8 else 6) * diameter
  t_min:
    title: {en: Least thickness without predrilling, nl: Kleinste dikte zonder voorboren}
    clause: 8.3.1.2(6), 8.3.1.2(7), eq. 8.18 and 8.19
    unit: mm
    formula: (if splits_easily then 2 else 1) * max(7 * diameter, (13 * diameter - 30 mm) * rho_k / 400 kg/m3)
    examples:
      - {given: {diameter: 4 mm, rho_k: 350 kg/m3}, expect: 28.0 mm}
      - {given: {diameter: 6 mm, rho_k: 420 kg/m3, splits_easily: true}, expect: 100.8 mm}
checks:
  penetration:
    title: {en: Penetration, nl: Hechtlengte}
    clause: 8.3.1.2(1), 8.3.1.2(2)
    concern: detailing
    require: t_pen_min <= t_pen
    not_applicable:
      - when: not has_point
        because: {en: Bolts and dowels pass through, nl: Bouten en stiften gaan door en door}
  predrilling:
    title: {en: Driving without predrilling, nl: Aanbrengen zonder voorboren}
    clause: 8.3.1.1(2), 8.3.1.2(6), 8.3.1.2(7)
    concern: detailing
    require: max(t_min / t_full, diameter / 6 mm, rho_k / 500 kg/m3) <= 1
    not_applicable:
      - when: not has_point or predrilled or not has_grain
        because: {en: The holes are drilled, nl: De gaten zijn geboord}
    cannot_pass:
      - when: fastener == "screw" and made_of == "hardwood"
        because: {en: Screws in hardwood are predrilled, nl: Schroeven in loofhout worden voorgeboord}
  nail_count:
    title: {en: At least two nails, nl: Ten minste twee nagels}
    clause: 8.3.1.1(9)
    concern: detailing
    require: 2 <= n_total
    not_applicable:
      - when: fastener != "nail"
        because: {en: The joint is not nailed, nl: De verbinding is niet genageld}
