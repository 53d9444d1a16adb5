# Over what length a column in bending can buckle sideways.
scope: column
uses: [section, member, loading, basis]
variants:
  top_restrained:
    symbol: top
    title: {en: If the restraints hold only the top, nl: Als de kipsteunen alleen de bovenrand houden}
    with: {edge_restrained: '"top"'}
  constant_moment:
    symbol: const
    title: {en: Under a constant moment, nl: Bij een constant moment}
    with: {load_type: '"constant moment"'}
rules:
  edge_restrained:
    title: {en: Edge that the restraints are taken to hold, nl: Rand die de kipsteunen geacht worden te houden}
    clause: 6.3.3
    formula: if given(restrained_edge) then restrained_edge else "both"
  sucked:
    title: {en: Whether a negative load acts across the column, nl: Of er een negatieve dwarsbelasting werkt}
    clause: 6.3.3
    formula: any(factor_design > 0 and (q_k < 0 or F_k < 0) over actions, loads)
  is_restrained:
    title: {en: Whether the restraints hold the edge in compression, nl: Of de kipsteunen de gedrukte rand vasthouden}
    clause: 6.3.3
    # An eccentricity is taken to lie on the unfavourable side.
    formula: >-
      edge_restrained == "both" or eccentricity_z == 0
      and (edge_restrained == "top" and not sucked
      or edge_restrained == "bottom" and not any(factor_design > 0 and (q_k > 0 or F_k > 0) over actions, loads))
  l_free:
    title: {en: Free length of the edge in compression, nl: Vrije lengte van de gedrukte rand}
    clause: 6.3.3
    unit: m
    formula: if buckling_length_z < length and not is_restrained then length else buckling_length_z
  load_type:
    title: {en: Type of loading, nl: Soort belasting}
    clause: 6.3.3, table 6.1
    formula: if transverse and eccentricity_z == 0 and l_free >= length then "uniform load" else "constant moment"
  l_lateral:
    title: {en: Effective length by table 6.1, nl: Effectieve lengte volgens tabel 6.1}
    clause: 6.3.3, table 6.1
    symbol: l_ef_0
    unit: mm
    # Loads across a column are taken to act on its compression edge.
    formula: >-
      timber.length_ratio(load_type) * l_free
      + timber.level_allowance((if transverse then "compression" else "centre")) * depth
    corrections:
      - since: 0.2.0
        reason:
          en: Between lateral restraints the moment can be constant, so the effective length is 1.0 times their spacing and not 0.9
          nl: Tussen kipsteunen kan het moment constant zijn, dus de kiplengte is 1,0 maal hun afstand en niet 0,9
    examples:
      - {given: {length: 4 m, depth: 200 mm, transverse: true}, expect: 4000 mm}
      - {given: {length: 4 m, buckling_length_z: 2 m, depth: 200 mm, transverse: true}, expect: 2400 mm}
  edge_decides:
    title: {en: Whether it matters which edge the restraints hold, nl: Of het uitmaakt welke rand de kipsteunen vasthouden}
    clause: 6.3.3
    formula: >-
      (buckling_length_z < length or given(effective_length)) and not given(restrained_edge) and sucked
      and timber.unity_lateral[top_restrained] > 1
  shape_decides:
    title: {en: Whether the shape of the moment line decides, nl: Of de vorm van de momentenlijn beslist}
    clause: 6.3.3, table 6.1
    # Under a uniform load the moment at the quarter points is 0.75 times the largest.
    formula: >-
      transverse and abs(moment(length / 4, factor_design, 0 kN/m)) + abs(moment(3 * length / 4, factor_design, 0 kN/m))
      > 1.6 * M_transverse and timber.unity_lateral[constant_moment] > 1
