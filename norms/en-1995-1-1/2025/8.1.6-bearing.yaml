# The strictest case of table 8.1, with no spreading across the width. It is known from the final draft alone.
scope: timber
uses: [material, section, member]
needs:
  h_bearing:
    title: {en: Depth at a bearing, nl: Hoogte bij een oplegging}
    clause: 8.1.6.1
    symbol: h
    unit: mm
    mechanics: true
    default: depth
rules:
  h_spread:
    title: {en: Depth over which a bearing spreads, nl: Hoogte waarover een oplegging spreidt}
    clause: 8.1.6.1, eq. 8.11
    symbol: h_ef_90
    unit: mm
    formula: min(0.4 * h_bearing, 140 mm)
  k_mat:
    title: {en: Material factor for bearing, nl: Materiaalfactor voor oplegdruk}
    clause: 8.1.6.1, table 8.1
    by: material.kind
    # That of LVL is not known.
    rows: {solid: 1.4, glulam: 1.4, LVL: 1.0}
    unconfirmed: [LVL]
    examples:
      - {given: {strength_class: C24}, expect: 1.40}
      - {given: {strength_class: LVL}, expect: 1.00}
replace:
  timber.l_spread:
    clause: 8.1.6.1, table 8.2
    formula: min((if kind == "LVL" then min(h_spread, l_spread_max) else h_spread), l_1 / 2)
    assumption:
      en: A bearing spreads at 45 degrees. That it stops at the member's end and halfway to the next load is recalled, not sourced.
      nl: Een oplegging spreidt onder 45 graden. Dat de spreiding stopt bij het einde van de ligger en halverwege de volgende last, komt uit het geheugen.
    corrections:
      - since: 0.2.0
        reason:
          en: Bearing followed 2004. The stress acts on the real area, and the load spreads over part of the depth.
          nl: De oplegdruk volgde 2004. De spanning werkt op het werkelijke vlak, en de last spreidt over een deel van de hoogte.
    examples:
      - {given: {strength_class: LVL, depth: 300 mm, l_1: 3 m}, expect: 15.0 mm}
  timber.l_ef_90: {clause: "8.1.6.1, eq. 8.8 and 8.9"}
  timber.sigma_c_90_d:
    clause: 8.1.6.1, eq. 8.6
    formula: F_c_90_d / (width * contact_length)
    corrections:
      - since: 0.2.0
        reason:
          en: Bearing followed 2004. The stress acts on the real area, and the load spreads over part of the depth.
          nl: De oplegdruk volgde 2004. De spanning werkt op het werkelijke vlak, en de last spreidt over een deel van de hoogte.
  timber.k_c_90:
    clause: 8.1.6.1, eq. 8.7
    formula: min(sqrt(l_ef_90 / contact_length), 4)
    corrections:
      - since: 0.2.0
        reason:
          en: Bearing followed 2004. The stress acts on the real area, and the load spreads over part of the depth.
          nl: De oplegdruk volgde 2004. De spanning werkt op het werkelijke vlak, en de last spreidt over een deel van de hoogte.
    examples:
      - given: &corner {strength_class: GL24h, depth: 350 mm, bearing_length: 240 mm, member.L: 4 m, l_1: 3 m, overhang: 1 m}
        expect: 1.4720
        source: &notes Public calculation notes on a glulam frame corner
      - {given: *corner, formula: "k_mat * k_c_90 * 3.3156 N/mm2 * 160 mm * contact_length", expect: 262.376 kN, tolerance: 0.01 %, source: *notes}
      - given: &end {strength_class: GL24h, depth: 350 mm, bearing_length: 240 mm, member.L: 4 m, l_1: 3 m}
        expect: 1.2583
        source: *notes
      - {given: *end, formula: "k_mat * k_c_90 * 3.3156 N/mm2 * 160 mm * contact_length", expect: 224.292 kN, tolerance: 0.01 %, source: *notes}
  timber.bearing:
    clause: 8.1.6.1, eq. 8.5
    require: sigma_c_90_d <= k_mat * k_c_90 * f_c_90_d
    corrections:
      - since: 0.2.0
        reason:
          en: Bearing followed 2004. The stress acts on the real area, and the load spreads over part of the depth.
          nl: De oplegdruk volgde 2004. De spanning werkt op het werkelijke vlak, en de last spreidt over een deel van de hoogte.
  beam.crushing:
    clause: 8.1.6.1, eq. 8.5
    require: timber.sigma_c_90_d[under_load] <= timber.k_mat * timber.k_c_90[under_load] * timber.f_c_90_d
  beam.inner_bearing: &inner
    clause: 8.1.6.1, eq. 8.5
    require: timber.sigma_c_90_d[inside] <= timber.k_mat * timber.k_c_90[inside] * timber.f_c_90_d
  joist_spans.inner_bearing: *inner
covers:
  timber-beam:
    supply: {timber.h_bearing: depth - beam.notch_depth}
