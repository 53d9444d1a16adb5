# Least spacings and distances (tables 8.2 and 8.4 to 8.6).
scope: connection
rules:
  rule_for:
    title: {en: Kind of distance in this member, nl: Soort afstand in dit deel}
    clause: 8.3.1.2, figure 8.7
    mechanics: true
    # Where a grain crosses the rows, their spacing lies along it. A reversed force loads the other end and edge.
    formula: >-
      if distance == "a_1" and skew == 90 deg then "a_2"
      else if distance == "a_2" and skew > 0 then "a_1"
      else if distance == "a_3_c" and (reverses or alpha == 90 deg) then "a_3_t"
      else if distance == "a_4_c" and reverses then "a_4_t" else distance
  k_plate:
    title: {en: Factor on the spacing of nails through a plate, nl: Factor op de tussenafstand van nagels door een plaat}
    clause: 8.3.1.3(1), 8.3.1.4(1)
    symbol: k_p
    formula: if not (rule_for in ["a_1", "a_2"]) or all(has_grain over part) then 1 else if with_steel then 0.7 else 0.85
  a_driven:
    title: {en: Least distance of driven nails up to 420 kg/m3, nl: Kleinste afstand van niet voorgeboorde nagels tot 420 kg/m3}
    clause: 8.3.1.2, table 8.2
    symbol: a_n
    unit: mm
    formula: >-
      if rule_for == "a_1" then (5 + (if diameter < 5 mm then 5 else 7) * cos(alpha)) * diameter
      else if rule_for == "a_3_t" then (10 + 5 * cos(alpha)) * diameter
      else if rule_for == "a_3_c" then 10 * diameter
      else if rule_for == "a_4_t" then (5 + (if diameter < 5 mm then 2 else 5) * sin(alpha)) * diameter
      else 5 * diameter
    examples:
      - {given: {rule_for: a_1, diameter: 5 mm, alpha: 0 deg}, expect: 60.0 mm}
      - {given: {rule_for: a_3_c, diameter: 4 mm}, expect: 40.0 mm}
      - {given: {rule_for: a_4_t, diameter: 4 mm, alpha: 90 deg}, expect: 28.0 mm}
      - {given: {rule_for: a_4_t, diameter: 5 mm, alpha: 90 deg}, expect: 50.0 mm}
  a_dense:
    title: {en: Least distance of driven nails above 420 kg/m3, nl: Kleinste afstand van niet voorgeboorde nagels boven 420 kg/m3}
    clause: 8.3.1.2, table 8.2
    symbol: a_n_d
    unit: mm
    formula: >-
      if rule_for == "a_1" then (7 + 8 * cos(alpha)) * diameter
      else if rule_for == "a_3_t" then (15 + 5 * cos(alpha)) * diameter
      else if rule_for == "a_3_c" then 15 * diameter
      else if rule_for == "a_4_t" then (7 + (if diameter < 5 mm then 2 else 5) * sin(alpha)) * diameter
      else 7 * diameter
    examples:
      - {given: {rule_for: a_1, diameter: 4 mm, alpha: 0 deg}, expect: 60.0 mm}
      - {given: {rule_for: a_2, diameter: 4 mm}, expect: 28.0 mm}
      - {given: {rule_for: a_3_t, diameter: 4 mm, alpha: 0 deg}, expect: 80.0 mm}
      - {given: {rule_for: a_3_c, diameter: 4 mm}, expect: 60.0 mm}
      - {given: {rule_for: a_4_t, diameter: 4 mm, alpha: 90 deg}, expect: 36.0 mm}
      - {given: {rule_for: a_4_t, diameter: 5 mm, alpha: 90 deg}, expect: 60.0 mm}
  a_predrilled:
    title: {en: Least distance of predrilled nails, nl: Kleinste afstand van voorgeboorde nagels}
    clause: 8.3.1.2, table 8.2
    symbol: a_n_p
    unit: mm
    formula: >-
      if rule_for == "a_1" then (4 + cos(alpha)) * diameter
      else if rule_for == "a_2" then (3 + sin(alpha)) * diameter
      else if rule_for == "a_3_t" then (7 + 5 * cos(alpha)) * diameter
      else if rule_for == "a_3_c" then 7 * diameter
      else if rule_for == "a_4_t" then (3 + (if diameter < 5 mm then 2 else 4) * sin(alpha)) * diameter
      else 3 * diameter
    examples:
      - {given: {rule_for: a_1, diameter: 4 mm, alpha: 0 deg}, expect: 20.0 mm}
      - {given: {rule_for: a_2, diameter: 4 mm, alpha: 90 deg}, expect: 16.0 mm}
      - {given: {rule_for: a_3_t, diameter: 4 mm, alpha: 0 deg}, expect: 48.0 mm}
      - {given: {rule_for: a_3_c, diameter: 4 mm}, expect: 28.0 mm}
      - {given: {rule_for: a_4_t, diameter: 4 mm, alpha: 90 deg}, expect: 20.0 mm}
      - {given: {rule_for: a_4_t, diameter: 5 mm, alpha: 90 deg}, expect: 35.0 mm}
      - {given: {rule_for: a_4_c, diameter: 4 mm}, expect: 12.0 mm}
  a_nail:
    title: {en: Least distance of nails, nl: Kleinste afstand van nagels}
    clause: 8.3.1.2 to 8.3.1.4, table 8.2
    symbol: a_min_n
    unit: mm
    formula: k_plate * (if predrilled then a_predrilled else if rho_k <= 420 kg/m3 then a_driven else a_dense)
    examples:
      - {given: {rule_for: a_2, diameter: 4 mm, strength_class_1: OSB, strength_class_2: C24, rho_k: 350 kg/m3}, expect: 17.0 mm}
      - {given: {rule_for: a_2, diameter: 4 mm, strength_class_1: steel, strength_class_2: C24, rho_k: 430 kg/m3}, expect: 19.6 mm}
      - {given: {rule_for: a_4_c, diameter: 4 mm, predrilled: true}, expect: 12.0 mm}
  a_bolt:
    title: {en: Least distance of bolts, nl: Kleinste afstand van bouten}
    clause: 8.5.1.1, table 8.4
    symbol: a_min_b
    unit: mm
    formula: >-
      if rule_for == "a_1" then (4 + cos(alpha)) * diameter
      else if rule_for == "a_2" then 4 * diameter
      else if rule_for == "a_3_t" then max(7 * diameter, 80 mm)
      else if rule_for == "a_3_c" then max(1 + 6 * sin(alpha), 4) * diameter
      else if rule_for == "a_4_t" then max(2 + 2 * sin(alpha), 3) * diameter
      else 3 * diameter
    examples:
      - {given: {rule_for: a_1, diameter: 12 mm, alpha: 45 deg}, expect: 56.5 mm, source: A test of ourocode}
      - {given: {rule_for: a_2, diameter: 12 mm, alpha: 45 deg}, expect: 48 mm, source: A test of ourocode}
      - {given: {rule_for: a_3_t, diameter: 12 mm, alpha: 45 deg}, expect: 84 mm, source: A test of ourocode}
      - {given: {rule_for: a_3_c, diameter: 12 mm, alpha: 45 deg}, expect: 62.9 mm, source: A test of ourocode}
      - {given: {rule_for: a_4_t, diameter: 12 mm, alpha: 45 deg}, expect: 41.0 mm, source: A test of ourocode}
      - {given: {rule_for: a_4_c, diameter: 12 mm, alpha: 45 deg}, expect: 36 mm, source: A test of ourocode}
  a_dowel:
    title: {en: Least distance of dowels, nl: Kleinste afstand van stiften}
    clause: 8.6, table 8.5
    symbol: a_min_d
    unit: mm
    formula: >-
      if rule_for == "a_1" then (3 + 2 * cos(alpha)) * diameter
      else if rule_for == "a_3_t" then max(7 * diameter, 80 mm)
      else if rule_for == "a_3_c" then (if alpha <= 30 deg then max(3.5 * diameter, 40 mm) else sin(alpha) * max(7 * diameter, 80 mm))
      else if rule_for == "a_4_t" then max(2 + 2 * sin(alpha), 3) * diameter
      else 3 * diameter
    examples:
      - {given: {rule_for: a_3_c, diameter: 12 mm, alpha: 30 deg}, expect: 42.0 mm}
      - {given: {rule_for: a_3_c, diameter: 12 mm, alpha: 60 deg}, expect: 72.7 mm}
      - {given: {rule_for: a_4_t, diameter: 12 mm, alpha: 90 deg}, expect: 48.0 mm}
  a_shear:
    title: {en: Least distance under a force across the fasteners, nl: Kleinste afstand bij een kracht dwars op de verbindingsmiddelen}
    clause: 8.3.1.2, 8.5.1.1, 8.6, 8.7.1
    mechanics: true
    symbol: a_min_v
    unit: mm
    formula: if fastener == "dowel" then a_dowel else if not as_nail then a_bolt else if as_bolt then max(a_nail, a_bolt) else a_nail
    examples:
      - {given: {fastener: screw, diameter: 8 mm, core_diameter: 5.3 mm, rule_for: a_2, a_nail: 24 mm, a_bolt: 32 mm}, expect: 32.0 mm}
  a_tension:
    title: {en: Least distance of screws in tension, nl: Kleinste afstand van schroeven op trek}
    clause: 8.7.2, table 8.6
    symbol: a_min_ax
    unit: mm
    formula: >-
      if rule_for == "a_1" then 7 * diameter else if rule_for == "a_2" then 5 * diameter
      else if rule_for in ["a_3_t", "a_3_c"] then 10 * diameter else 4 * diameter
  a_min:
    title: {en: Least distance, nl: Kleinste afstand}
    clause: {en: "Tables 8.2 and 8.4 to 8.6", nl: "Tabellen 8.2 en 8.4 tot en met 8.6"}
    unit: mm
    formula: if fastener != "screw" or not pulled then a_shear else if sheared then max(a_shear, a_tension) else a_tension
    examples:
      - {given: {fastener: screw, pulled: true, sheared: true, diameter: 6 mm, rule_for: a_4_c, a_shear: 18 mm}, expect: 24.0 mm}
  a_least:
    title: {en: Least distance, nl: Kleinste afstand}
    clause: {en: "Tables 8.2 and 8.4 to 8.6", nl: "Tabellen 8.2 en 8.4 tot en met 8.6"}
    mechanics: true
    symbol: a_req
    unit: mm
    formula: max(a_min over part where has_grain)
  may_be_left_out:
    title: {en: Whether a distance need not be given, nl: Of een afstand mag ontbreken}
    clause: 8.3.1.2, figure 8.7
    mechanics: true
    # A member that ends on the loaded side runs on at the other. Along the grain no edge is loaded.
    formula: >-
      distance == "a_3_c" and not reverses and not is_absent[distance = "a_3_t"]
      or distance == "a_4_t" and (alpha == 0 or not sheared)
checks:
  spacing:
    title: {en: Spacings and distances, nl: "Tussen-, eind- en randafstanden"}
    clause: {en: "Tables 8.2 and 8.4 to 8.6", nl: "Tabellen 8.2 en 8.4 tot en met 8.6"}
    concern: detailing
    require: a_min <= a
    not_applicable:
      - when: not has_grain or is_absent or not is_given and may_be_left_out
        because: {en: The member has no such distance, nl: Het deel heeft zo'n afstand niet}
    inconclusive:
      - when: not is_given and own_distances and not (distance in ["a_1", "a_2"])
        because:
          en: "An end or edge distance of member 2 is not given: a_3_t_2, a_3_c_2, a_4_t_2 or a_4_c_2. Give none for an end where it runs on"
          nl: "Een eind- of randafstand van deel 2 ontbreekt: a_3_t_2, a_3_c_2, a_4_t_2 of a_4_c_2. Geef none voor een eind waar het doorloopt"
      - when: not is_given
        because:
          en: "A distance is not given: a_1, a_2, a_3_t, a_3_c, a_4_t or a_4_c. Give none for an end where the member runs on"
          nl: "Een afstand ontbreekt: a_1, a_2, a_3_t, a_3_c, a_4_t of a_4_c. Geef none voor een eind waar het deel doorloopt"
    cannot_pass:
      - when: fastener == "screw" and pulled and part == point_side and t_full < 12 * diameter
        because:
          en: Table 8.6 holds where the timber around the thread is at least 12 d thick. Give full_thickness_2 if it is
          nl: Tabel 8.6 geldt als het hout rond de draad ten minste 12 d dik is. Geef in dat geval full_thickness_2 op
words:
  detailing: {en: detailing, nl: detaillering}
