# Which edge of a beam can buckle sideways, and over what length.
scope: beam
uses: [common, section, member, loading, basis, combined, layout]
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
  compressed_edge:
    title: {en: Edge in compression, nl: Gedrukte rand}
    clause: 6.3.3
    formula: if sense == "sagging" then "top" else "bottom"
  held_edge:
    title: {en: Edge that is held, nl: Gesteunde rand}
    clause: 6.3.3(5)
    formula: if bracing == "none" then "none" else if bracing == compressed_edge then "compression" else "tension"
  loaded_edge:
    title: {en: Edge that is loaded, nl: Belaste rand}
    clause: 6.3.3, table 6.1
    formula: if load_level == "centre" then "centre" else if load_level == compressed_edge then "compression" else "tension"
  can_tip:
    title: {en: Whether an edge in compression is free, nl: Of een gedrukte rand vrij is}
    clause: 6.3.3(5)
    # The threshold keeps rounding errors from counting as a moment.
    formula: any(held_edge != "compression" and M_peak > 0.001 kNm over sense, field)
  edge_restrained:
    title: {en: Edge that the restraints are taken to hold, nl: Rand die de kipsteunen geacht worden te houden}
    clause: 6.3.3
    formula: if given(restrained_edge) then restrained_edge else "both"
    warnings:
      - when: not given(restrained_edge) and unbraced_length < longest and bracing != "top"
        text:
          en: The lateral restraints are taken to hold the top edge. If they hold only the underside, give restrained_edge.
          nl: Aangenomen is dat de kipsteunen de bovenrand houden. Geef restrained_edge op als ze alleen de onderrand houden.
  is_restrained:
    title: {en: Whether the restraints hold the edge in compression, nl: Of de kipsteunen de gedrukte rand vasthouden}
    clause: 6.3.3
    formula: edge_restrained == "both" or edge_restrained == compressed_edge
  l_free:
    title: {en: Free length of the edge in compression, nl: Vrije lengte van de gedrukte rand}
    clause: 6.3.3
    unit: m
    formula: if unbraced_length > longest then unbraced_length else if is_restrained then min(unbraced_length, l_field) else l_field
  is_uniform:
    title: {en: Whether every load is uniform over the whole beam, nl: Of elke last gelijkmatig over de hele ligger is verdeeld}
    clause: 6.3.3, table 6.1
    mechanics: true
    formula: not (has_points or has_slopes or any(given(loads.to) over loads))
  load_type:
    title: {en: Type of loading, nl: Soort belasting}
    clause: 6.3.3, table 6.1
    formula: >-
      if l_free < l_field or has_couples then "constant moment"
      else if span_count == 0 and (is_uniform or all(across in ["down", "none"] over actions))
      then (if is_uniform then "uniform cantilever" else "loaded tip")
      else if not is_simple then "constant moment"
      else if l_free == L and self_weight == 0
      and not has_slopes and all(loads.q == 0 and (loads.F == 0 or x_F == L / 2) over loads)
      then "central load" else "uniform load"
    warnings:
      - when: can_tip and load_type == "uniform load" and not is_uniform
        text:
          en: Table 6.1 has no row for mixed loads. They take the effective length of a uniform load.
          nl: Tabel 6.1 heeft geen rij voor gemengde belasting. De effectieve lengte van een verdeelde belasting is aangehouden.
      - when: can_tip and not is_simple and span_count > 0
        text:
          en: Table 6.1 has no row for this beam. Each field takes its full length, and every support is taken to hold the beam against twisting.
          nl: Tabel 6.1 heeft geen rij voor deze ligger. Elk veld telt met zijn volle lengte, en elke oplegging wordt geacht de ligger tegen kantelen te steunen.
    corrections:
      - since: 0.2.0
        reason:
          en: Between lateral restraints the moment can be constant, so the effective length is 1.0 times their spacing and not 0.9
          nl: Tussen kipsteunen kan het moment constant zijn, dus de kiplengte is 1,0 maal hun afstand en niet 0,9
  M_equivalent:
    title: {en: Equivalent constant moment, nl: Equivalent constant moment}
    clause: {en: Quarter-point rule of Kirby and Nethercot, nl: Kwartpuntsregel van Kirby en Nethercot}
    symbol: M_eq
    unit: kNm
    # 0.88 times the largest moment under a uniform load, for which table 6.1 has 0.9.
    formula: >-
      (2.5 * M_Ed + 3 * abs(moment(L / 4, factor_design, g_d)) + 4 * abs(moment(L / 2, factor_design, g_d))
      + 3 * abs(moment(3 * L / 4, factor_design, g_d))) / 12.5
  edge_decides:
    title: {en: Whether it matters which edge the restraints hold, nl: Of het uitmaakt welke rand de kipsteunen vasthouden}
    clause: 6.3.3
    formula: >-
      (unbraced_length < l_field or given(effective_length)) and not given(restrained_edge) and sense == "hogging"
      and M_peak > 0.001 kNm and timber.unity_lateral[top_restrained] > 1
  shape_decides:
    title: {en: Whether the shape of the moment line decides, nl: Of de vorm van de momentenlijn beslist}
    clause: 6.3.3, table 6.1
    formula: >-
      is_simple and held_edge != "compression" and not given(effective_length) and not is_uniform
      and timber.unity_lateral[constant_moment] > 1 and M_equivalent > 0.9 * M_Ed
  level_depths:
    title: {en: Depths added for the level of the load, nl: Toeslag in hoogtes voor het aangrijpingspunt}
    clause: 6.3.3, table 6.1
    symbol: n
    # Beyond one simple span nothing is deducted, and a load on the top never helps: our choices.
    formula: >-
      if is_simple then timber.level_allowance(loaded_edge)
      else if span_count > 0 and load_level == "top" then timber.level_allowance("compression")
      else max(timber.level_allowance(loaded_edge), 0)
  l_lateral:
    title: {en: Effective length by table 6.1, nl: Effectieve lengte volgens tabel 6.1}
    clause: 6.3.3, table 6.1
    symbol: l_ef_0
    unit: mm
    formula: timber.length_ratio(load_type) * l_free + level_depths * depth
    examples:
      - calculation: timber-beam
        given:
          span: 4 m
          depth: 200 mm
          self_weight: 0 kN/m
          load_level: centre
          actions: [{name: dead, kind: permanent}]
          loads: [{action: dead, F: 5 kN, at: 2 m}]
        expect: 3200 mm
