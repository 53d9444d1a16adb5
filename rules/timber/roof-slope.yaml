# What the slope adds: the axial force in a rafter, and reactions that are vertical and horizontal.
# A rafter stands on level seats, and its foot takes the horizontal force.
scope: roofing
uses: [loading]
mechanics: true
functions:
  vertical:
    title: {en: Vertical reaction, nl: Verticale oplegreactie}
    clause: &resolving {en: Resolving forces, nl: Ontbinden van krachten}
    symbol: V
    parameters: [R, R_z, H]
    unit: kN
    formula: >-
      if is_rafter then R / cos(alpha) - H * tan(alpha)
      else if is_biaxial then R * cos(alpha) + R_z * sin(alpha) else R * cos(alpha)
rules:
  W:
    title: {en: Resultant of a load square to the roof, nl: Resultante van een last loodrecht op het dak}
    clause: *resolving
    unit: kN
    formula: (q_k + slope_k * (x_end - x_start) / 2) * (x_end - x_start) + F_k
  is_square:
    title: {en: Whether a load acts square to the roof, nl: Of een last loodrecht op het dak werkt}
    clause: *resolving
    formula: if given(loads.direction) then loads.direction == "square" else actions.kind == "wind"
  N_along:
    title: {en: Compression at the foot of a rafter, nl: Drukkracht aan de voet van een spoor}
    clause: *resolving
    symbol: N
    mechanics: false
    unit: kN
    # On the safe side the foot takes all weight along the slope. Under suction the upper seats push towards it.
    formula: >-
      if not is_rafter then 0
      else tan(alpha) * (sum(W over loads where not is_square)
      + (if actions.kind == "wind" then sum(max(-beam.R_k_min, 0) over support where position(support) > 1) else 0))
  N_own:
    title: {en: Compression from the weight of a rafter, nl: Drukkracht door het gewicht van een spoor}
    clause: *resolving
    symbol: N_g
    unit: kN
    formula: if is_rafter then member.self_weight * layout.length * sin(alpha) else 0
  H_k:
    title: {en: Horizontal force on a support towards the ridge, nl: Horizontale kracht op een oplegging naar de nok toe}
    clause: *resolving
    unit: kN
    formula: >-
      if is_rafter then (if position(support) == 1 then sum(W over loads where is_square) * sin(alpha) else 0)
      else if is_biaxial then R_k * sin(alpha) - R_k[beam.sideways] * cos(alpha) else R_k * sin(alpha)
  H_down:
    title: {en: Horizontal reaction from wind pressure, nl: Horizontale oplegreactie door winddruk}
    clause: *resolving
    mechanics: false
    unit: kN
    formula: H_k[loading.actions = "wind down"]
  H_up:
    title: {en: Horizontal reaction from wind suction, nl: Horizontale oplegreactie door windzuiging}
    clause: *resolving
    mechanics: false
    unit: kN
    formula: H_k[loading.actions = "wind up"]
  V_k:
    title: {en: Vertical reaction of an action, nl: Verticale oplegreactie van een belasting}
    clause: *resolving
    unit: kN
    formula: vertical(R_k, R_k[beam.sideways], H_k)
  V_k_max:
    title: {en: Highest vertical reaction of an action, nl: Hoogste verticale oplegreactie van een belasting}
    clause: *resolving
    unit: kN
    formula: vertical(beam.R_k_max, beam.R_k_max[beam.sideways], if is_free then min(H_k, 0) else H_k)
  V_k_min:
    title: {en: Lowest vertical reaction of an action, nl: Laagste verticale oplegreactie van een belasting}
    clause: *resolving
    unit: kN
    formula: vertical(beam.R_k_min, beam.R_k_min[beam.sideways], if is_free then max(H_k, 0) else H_k)
  V_own:
    title: {en: Vertical reaction from the self-weight, nl: Verticale oplegreactie door het eigen gewicht}
    clause: *resolving
    symbol: V_g
    unit: kN
    formula: >-
      if is_rafter then R_own / cos(alpha)
      else R_own * cos(alpha) + (if is_biaxial then R_own[beam.sideways] * sin(alpha) else 0)
