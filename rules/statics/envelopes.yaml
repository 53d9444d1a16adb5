# The largest forces and deflections of a beam in each combination, over all patterns of its imposed loads.
scope: beam
uses: [common, section, member, loading, basis, combined, layout]
variants:
  sideways:
    title: {en: About the weak axis, nl: Om de zwakke as}
    symbol: z
    with:
      loading.vertical_share: sideways_share * sin(loading.tilt)
      loading.square_share: 0
      loading.side_share: 1
      loading.shear_flexibility: 0 m2
      member.EI: EI_z
functions:
  moment_effect:
    title: {en: Moment from an action in each sense, nl: Moment door een belasting per buigingszin}
    clause: {en: Superposition, nl: Superpositie}
    symbol: M_i
    mechanics: true
    parameters: [x]
    unit: kNm
    # A point load that may stand anywhere makes a span sag most where it stands.
    formula: >-
      if is_roaming and sense == "sagging" and 1 <= position(part) <= span_count and lies_in(x, x_part, l_part)
      then F_roaming * lever_under(x, within(x)) else sign_of_sense * action_moment(x)
  worst_moment:
    title: {en: Largest moment at a position, nl: Grootste moment op een plaats}
    clause: {en: Superposition, nl: Superpositie}
    symbol: M
    mechanics: true
    parameters: [x]
    unit: kNm
    formula: >-
      if is_simple and not has_roaming then sign_of_sense * moment(x, factor_d, g_d)
      else envelope(moment_effect(x), factor_d, factor_d_least) + sign_of_sense * own_moment(x, g_d)
  shear_effect:
    title: {en: Shear from an action in each sense, nl: Dwarskracht door een belasting per richting}
    clause: {en: Superposition, nl: Superpositie}
    symbol: V_i
    mechanics: true
    parameters: [x]
    unit: kN
    # A point load that may stand anywhere may also stand just beside a support.
    formula: if is_roaming then max(sign_of_sense * action_shear(x), F_roaming) else sign_of_sense * action_shear(x)
  worst_shear:
    title: {en: Largest shear force at a position, nl: Grootste dwarskracht op een plaats}
    clause: {en: Superposition, nl: Superpositie}
    symbol: V
    mechanics: true
    parameters: [x]
    unit: kN
    formula: envelope(shear_effect(x), factor_d, factor_d_least) + sign_of_sense * own_shear(x, g_d)
  deflection_effect:
    title: {en: Deflection from an action in each sense, nl: Doorbuiging door een belasting per richting}
    clause: {en: Superposition, nl: Superpositie}
    symbol: w_i
    mechanics: true
    parameters: [x]
    unit: mm
    formula: sign_of_sense * (action_deflection(x) + (if shear_flexibility > 0 then action_shear_deflection(x) else 0))
  worst_deflection:
    title: {en: Largest deflection at a position, nl: Grootste doorbuiging op een plaats}
    clause: {en: Superposition, nl: Superpositie}
    symbol: w
    mechanics: true
    parameters: [x, factor, g]
    unit: mm
    formula: >-
      envelope(deflection_effect(x), factor, least(factor, factor))
      + sign_of_sense * (own_deflection(x, g) + (if shear_flexibility > 0 then own_shear_deflection(x, g) else 0))
  field_deflection:
    title: {en: Largest deflection of a field in each sense, nl: Grootste doorbuiging van een veld per richting}
    clause: {en: Beam theory, nl: Liggertheorie}
    symbol: w_max
    mechanics: true
    parameters: [factor, g]
    unit: mm
    formula: maximum(worst_deflection(x, factor, g) for x from x_field to x_field + l_field breaks x_start, x_end, x_point)
rules:
  x_point:
    title: {en: Position of a point load on the beam, nl: Plaats van een puntlast op de ligger}
    clause: {en: Geometry, nl: Geometrie}
    symbol: c
    mechanics: true
    unit: m
    formula: if is_simple or not roams then x_F else x_part + t_F
  # Moments
  M_peak:
    title: {en: Largest moment in each sense, nl: Grootste moment per buigingszin}
    clause: {en: Beam theory, nl: Liggertheorie}
    symbol: M_max
    mechanics: true
    unit: kNm
    formula: maximum(worst_moment(x) for x from x_field to x_field + l_field breaks x_start, x_end, x_point)
  x_peak:
    title: {en: Position of the largest moment in each sense, nl: Plaats van het grootste moment per buigingszin}
    clause: {en: Beam theory, nl: Liggertheorie}
    symbol: x
    mechanics: true
    unit: m
    formula: argmax(worst_moment(x) for x from x_field to x_field + l_field breaks x_start, x_end, x_point)
  M_Ed:
    title: {en: Design moment, nl: Rekenwaarde van het moment}
    clause: {en: Beam theory, nl: Liggertheorie}
    unit: kNm
    formula: max(M_peak over sense, field)
  is_peak:
    title: {en: Whether this field and sense have the largest moment, nl: Of dit veld en deze buigingszin het grootste moment hebben}
    clause: {en: Beam theory, nl: Liggertheorie}
    mechanics: true
    formula: M_peak == max(M_peak over sense, field)
  x_M:
    title: {en: Position of the largest moment, nl: Plaats van het grootste moment}
    clause: {en: Beam theory, nl: Liggertheorie}
    unit: m
    formula: first(x_peak over sense, field where is_peak)
  M_z_Ed:
    title: {en: Design moment about z, nl: Rekenwaarde van het moment om de z-as}
    clause: {en: Beam theory, nl: Liggertheorie}
    unit: kNm
    formula: if is_biaxial then M_Ed[sideways] else 0
    warnings:
      - when: is_biaxial and (has_points or has_couples or any(given(loads.to) over loads))
        text:
          en: The largest effects about the two axes are taken together, also where they lie at different places.
          nl: De grootste effecten om de twee assen zijn samen genomen, ook waar ze op verschillende plaatsen liggen.
  # Shear
  V_peak:
    title: {en: Largest shear force in each sense, nl: Grootste dwarskracht per richting}
    clause: {en: Beam theory, nl: Liggertheorie}
    symbol: V_max
    mechanics: true
    unit: kN
    formula: maximum(worst_shear(x) for x from 0 to layout.length breaks x_start, x_end, x_point, x_support)
  V_max:
    title: {en: Largest shear force, nl: Grootste dwarskracht}
    clause: {en: Beam theory, nl: Liggertheorie}
    unit: kN
    formula: >-
      if is_selective then max(V_peak over sense)
      else maximum(abs(shear(x, factor_d, g_d)) for x from 0 to L breaks x_start, x_end, x_point)
  x_V:
    title: {en: Position of the largest shear force, nl: Plaats van de grootste dwarskracht}
    clause: {en: Beam theory, nl: Liggertheorie}
    unit: m
    formula: >-
      if not is_selective then argmax(abs(shear(x, factor_d, g_d)) for x from 0 to L breaks x_start, x_end, x_point)
      else argmax(worst_shear(x) for x from 0 to layout.length breaks x_start, x_end, x_point, x_support)[sense = argmax(V_peak over sense)]
  V_end:
    title: {en: Larger shear force at an end, nl: Grootste dwarskracht aan een uiteinde}
    clause: {en: Beam theory, nl: Liggertheorie}
    unit: kN
    formula: >-
      if is_selective then max(max(worst_shear(0 m), worst_shear(layout.length)) over sense)
      else max(abs(shear(0 m, factor_d, g_d)), abs(shear(L, factor_d, g_d)))
  V_z_Ed:
    title: {en: Design shear force sideways, nl: Rekenwaarde van de zijdelingse dwarskracht}
    clause: {en: Beam theory, nl: Liggertheorie}
    symbol: V_y_Ed
    unit: kN
    formula: V_max[sideways]
  # Reactions
  R_most:
    title: {en: Reaction from an action on one field or on the support, nl: Oplegreactie door een belasting op één veld of op de oplegging}
    clause: {en: Vertical equilibrium, nl: Verticaal evenwicht}
    symbol: R
    mechanics: true
    unit: kN
    formula: if is_roaming then max(R_part, F_roaming) else R_part
  R_k_max:
    title: {en: Largest characteristic reaction, nl: Grootste karakteristieke oplegreactie}
    clause: {en: Superposition, nl: Superpositie}
    unit: kN
    formula: if is_free or is_roaming then unfavourable(R_most) else R_k
  R_k_min:
    title: {en: Smallest characteristic reaction, nl: Kleinste karakteristieke oplegreactie}
    clause: {en: Superposition, nl: Superpositie}
    unit: kN
    formula: if is_free or is_roaming then -unfavourable(-R_part) else R_k
  R_d:
    title: {en: Design reaction, nl: Rekenwaarde van de oplegreactie}
    clause: {en: Superposition, nl: Superpositie}
    unit: kN
    formula: if is_selective then envelope(R_most, factor_d, factor_d_least) + upright(g_d) * l_carried else reaction(factor_d, g_d)
  R_d_min:
    title: {en: Smallest design reaction, nl: Kleinste rekenwaarde van de oplegreactie}
    clause: {en: Superposition, nl: Superpositie}
    unit: kN
    formula: if is_selective then upright(g_d) * l_carried - envelope(-R_part, factor_d, factor_d_least) else R_d
  R_Ed:
    title: {en: Largest design reaction, nl: Grootste rekenwaarde van de oplegreactie}
    clause: {en: Superposition, nl: Superpositie}
    unit: kN
    formula: max(R_d over support)
  # What a result says of the place and the pattern that govern a check
  place_M:
    title: {en: Position of the largest moment, nl: Plaats van het grootste moment}
    clause: {en: Beam theory, nl: Liggertheorie}
    symbol: x
    mechanics: true
    unit: m
    formula: if is_simple then 0 else x_M
  place_V:
    title: {en: Position of the largest shear force, nl: Plaats van de grootste dwarskracht}
    clause: {en: Beam theory, nl: Liggertheorie}
    symbol: x
    mechanics: true
    unit: m
    formula: if is_simple then 0 else x_V
  pattern_peak:
    title: &loaded {en: Loaded, nl: Belast}
    clause: {en: Superposition, nl: Superpositie}
    mechanics: true
    formula: not is_simple and is_loaded(moment_effect(x_peak), factor_d)
  pattern_M:
    title: *loaded
    clause: {en: Superposition, nl: Superpositie}
    mechanics: true
    formula: not is_simple and first(pattern_peak over sense, field where is_peak)
  pattern_V:
    title: *loaded
    clause: {en: Superposition, nl: Superpositie}
    mechanics: true
    formula: not is_simple and is_loaded((sign_of_sense * action_shear(x_V))[sense = argmax(V_peak over sense)], factor_d)
  pattern_R:
    title: *loaded
    clause: {en: Superposition, nl: Superpositie}
    mechanics: true
    formula: not is_simple and is_loaded(R_part, factor_d)
