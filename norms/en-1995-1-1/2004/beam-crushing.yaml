# Compression across the grain under a point load, and on an inner support with a bearing length of its own.
scope: beam
uses: [common, section, member, loading, basis, combined, layout]
variants:
  under_load:
    symbol: F
    title: {en: Under a point load, nl: Onder een puntlast}
    with:
      member.F_c_90_d: F_contact
      member.contact_length: l_load
      member.l_1: l_clear
      member.overhang: l_past
      member.l_beyond: l_past
      section.width: b_load
  inside:
    symbol: in
    title: {en: On an inner support, nl: Op een tussensteunpunt}
    with:
      member.F_c_90_d: if bears_inside then max(R_d, 0) else 0
      member.contact_length: inner_bearing_length
rules:
  bears_inside:
    title: {en: Whether inner_bearing_length holds at a support, nl: Of inner_bearing_length bij een oplegging geldt}
    clause: 6.1.5(1)
    mechanics: true
    # A beam that runs on past a support cannot hang in a hanger there.
    formula: is_inner or bearing_length == "none" and l_before > 0 and l_after > 0
  l_load:
    title: {en: Known length of contact of a point load, nl: Bekende contactlengte van een puntlast}
    clause: 6.1.5(1)
    unit: mm
    formula: if given(loads.contact_length) then loads.contact_length else 0
  b_load:
    title: {en: Width of contact of a point load, nl: Contactbreedte van een puntlast}
    clause: 6.1.5(1)
    unit: mm
    formula: if given(loads.contact_width) then min(loads.contact_width, width) else width
  gap:
    title: {en: Clear distance between two point loads, nl: Vrije afstand tussen twee puntlasten}
    clause: 6.1.5(1)
    symbol: l_gap
    unit: mm
    formula: abs(x_F - x_F[loads = other_load]) - (l_load + l_load[loads = other_load]) / 2
  F_contact:
    title: {en: Design force on the area of contact, nl: Rekenwaarde van de kracht op het contactvlak}
    clause: 6.1.5(1)
    symbol: F_c_90_d
    unit: kN
    formula: max(sum(F_d[loads = other_load] over other_load where gap < 0), 0)
  l_clear:
    title: {en: Clear distance to the next point load or bearing, nl: Vrije afstand tot de volgende puntlast of oplegging}
    clause: 6.1.5(1)
    symbol: l_1
    unit: mm
    formula: >-
      if roams then 0 else clamp(min(abs(x_F - x_support) over support) - (contact_length + l_load) / 2, 0,
      min((if gap >= 0 and F_d[loads = other_load] > 0 then gap else L) over other_load))
  l_past:
    title: {en: Length of the beam past the load, nl: Lengte van de ligger voorbij de last}
    clause: 6.1.5(1)
    unit: mm
    formula: if roams then 0 else max(min(x_F, layout.length - x_F) - l_load / 2, 0)
  contact_unknown:
    title: {en: Whether a concentrated load has no known area of contact, nl: Of van een geconcentreerde last het contactvlak onbekend is}
    clause: 6.1.5(1)
    formula: >-
      any(loads.F != 0 and not any(gap < 0 over other_load) or loads.q > 0 and x_end - x_start <= l_patch over loads)
checks:
  crushing:
    title: {en: Crushing under a point load, nl: Druk loodrecht op de vezel onder een puntlast}
    clause: 6.1.5, eq. 6.3
    concern: strength
    require: timber.sigma_c_90_d[under_load] <= timber.k_c_90[under_load] * timber.f_c_90_d
    not_applicable:
      - when: not given(loads.contact_length)
        because: {en: No point load has a contact_length, nl: Geen puntlast heeft een contact_length}
  inner_bearing:
    title: {en: Bearing on an inner support, nl: Oplegdruk bij een tussensteunpunt}
    clause: 6.1.5, eq. 6.3
    concern: strength
    require: timber.sigma_c_90_d[inside] <= timber.k_c_90[inside] * timber.f_c_90_d
    not_applicable:
      - when: is_simple or not any(bears_inside over support)
        because: {en: There is no inner support, nl: Er is geen tussensteunpunt}
      - when: not given(inner_bearing_length) and bearing_length != "none"
        because: {en: The check of the bearings covers it, nl: De toets van de oplegdruk dekt dit}
    inconclusive:
      - when: not given(inner_bearing_length)
        because: {en: No inner_bearing_length was given, nl: Er is geen inner_bearing_length opgegeven}
