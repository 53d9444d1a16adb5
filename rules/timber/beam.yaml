scope: beam
uses: [common, section, member, layout]
calculations:
  timber-beam:
    title: {en: Timber beam, nl: Houten ligger}
    description:
      en: A beam over one or more spans, with cantilevers or fixed ends, under line loads, point loads, moments and axial loads.
      nl: Een ligger over een of meer velden, met uitkragingen of inklemmingen, belast door lijnlasten, puntlasten, koppels en normaalkracht.
    supply:
      member.L: supports.shortest
      member.L_limit: l_limit
      layout.span_count: supports.count
      layout.span_length: supports.span_length
      layout.length_left: supports.length_left
      layout.length_right: supports.length_right
      layout.fixed_left: supports.left_is == "fixed"
      layout.fixed_right: supports.right_is == "fixed"
      loading.tilt: if given(tilt) then tilt else 0
    results:
      R_left: loading.R_left
      R_right: loading.R_right
      R_self_weight: {value: R_self_weight, when: is_simple}
      R: {value: loading.R_k, when: not is_simple}
      R_own: {value: loading.R_own, when: not is_simple}
    valid:
      - require: L >= 2 * depth
        because:
          en: Beam theory needs a span of at least twice the depth
          nl: De liggertheorie vraagt een overspanning van ten minste tweemaal de hoogte
      - require: given(notch_depth) or not given(notch_distance)
        because:
          en: A notch_distance needs a notch_depth
          nl: Bij een notch_distance hoort een notch_depth
      - require: not given(notch_distance) or 2 * notch_length <= L
        because:
          en: The notches at the two ends run into each other. Check notch_distance and notch_slope
          nl: De kepen aan de twee einden lopen in elkaar. Controleer notch_distance en notch_slope
      - require: loading.any_beam or is_simple and not loading.is_biaxial
        because:
          en: These norms cover one upright span between two pinned supports
          nl: Deze normen dekken één rechtopstaand veld tussen twee scharnierende opleggingen
      - require: is_simple or notch_depth == 0 and camber == 0
        because:
          en: A notch and a camber are covered only in one span between two pinned supports
          nl: Een keep en een zeeg zijn alleen gedekt in één veld tussen twee scharnierende opleggingen
      - require: notch_depth == 0 or not loading.is_biaxial
        because:
          en: A notch is not covered under bending about both axes
          nl: Een keep is niet gedekt bij buiging om beide assen
    sections:
      - title: {en: Forces, nl: Krachtsverdeling}
        show: [R_left, R_right, R_self_weight, R, R_own, M_Ed, M_z_Ed, V_Ed, R_Ed]
        figures: true
    figures: [loading.sketch, unity_by_span]
    sizing: {sections: stock.beam_sizes, minimise: section.A, capacities: [span]}
inputs:
  tilt:
    title: {en: Tilt of the section, nl: Scheefstand van de doorsnede}
    help:
      en: Between its depth and the vertical, as for a purlin set square to a roof
      nl: Tussen de hoogte en de verticaal, zoals bij een gording haaks op het dakvlak
    symbol: alpha
    unit: deg
    range: 0 deg <= x <= 90 deg
    optional: true
  notch_depth:
    title: {en: Depth of the notch, nl: Diepte van de keep}
    help:
      en: Cut from the underside, taken to be at both supports
      nl: Aan de onderzijde, aangenomen bij beide opleggingen
    symbol: h_n
    also_called: [keep, keepdiepte]
    unit: mm
    range: 0 mm <= x <= 4000 mm
    default: 0 mm
    valid:
      - require: notch_depth < depth
        because:
          en: The notch must be less deep than the beam
          nl: De keep moet minder diep zijn dan de ligger hoog is
  notch_distance:
    title: {en: Distance from the reaction to the corner of the notch, nl: Afstand van de oplegreactie tot de hoek van de keep}
    symbol: x_n
    unit: mm
    range: 0 mm <= x <= 2000 mm
    optional: true
  notch_slope:
    title: {en: Run of the notch per unit rise, nl: Verloop van de keep per eenheid van hoogte}
    help: {en: 0 for a square notch, nl: 0 voor een haakse keep}
    symbol: i
    range: 0 <= x <= 50
    default: 0
functions:
  depth_at:
    title: {en: Depth at a distance from a notched end, nl: Hoogte op een afstand van een ingekeept einde}
    clause: {en: Geometry, nl: Geometrie}
    symbol: h
    parameters: [x]
    unit: mm
    formula: >-
      if x <= notch_distance then depth - notch_depth
      else if x < notch_length then depth - (notch_length - x) / notch_slope else depth
    examples:
      - {given: {x: 50 mm, depth: 200 mm, notch_depth: 40 mm, notch_distance: 60 mm, notch_slope: 4}, expect: 160 mm}
      - {given: {x: 140 mm, depth: 200 mm, notch_depth: 40 mm, notch_distance: 60 mm, notch_slope: 4}, expect: 180 mm}
      - {given: {x: 300 mm, depth: 200 mm, notch_depth: 40 mm, notch_distance: 60 mm, notch_slope: 4}, expect: 200 mm}
rules:
  l_unbraced:
    title: {en: Buckling length about z, nl: Kniklengte om de z-as}
    clause: {en: Distance between the lateral restraints, nl: Afstand tussen de zijdelingse steunen}
    symbol: l_z
    mechanics: true
    unit: m
    formula: >-
      if unbraced_length < longest then max(unbraced_length, 2 * min(unbraced_length, max(length_left, length_right)))
      else max(unbraced_length, l_buckling)
  notch_length:
    title: {en: Distance from the reaction to the full depth, nl: Afstand van de oplegreactie tot de volle hoogte}
    clause: {en: Geometry, nl: Geometrie}
    symbol: l_n
    unit: mm
    formula: notch_distance + notch_slope * notch_depth
  R_self_weight:
    title: {en: Reaction from the self-weight, nl: Oplegreactie door het eigen gewicht}
    clause: {en: Beam on two supports, nl: Ligger op twee steunpunten}
    symbol: R_g
    unit: kN
    formula: loading.upright(self_weight) * L / 2
