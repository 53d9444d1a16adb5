scope: steel_member
uses: [common, member, layout]
calculations:
  steel-beam:
    title: {en: Steel beam, nl: Stalen ligger}
    description:
      en: A rolled or hollow beam over one or more spans, with cantilevers or fixed ends, bent about y by line loads, point loads and moments, with or without axial load.
      nl: Een gewalste ligger of buisligger over een of meer velden, met uitkragingen of inklemmingen, om de y-as gebogen door lijnlasten, puntlasten en koppels, met of zonder normaalkracht.
    supply:
      member.L: supports.shortest
      member.L_limit: l_limit
      member.area: steel_section.A
      member.inertia: steel_section.I_y
      layout.span_count: supports.count
      layout.span_length: supports.span_length
      layout.length_left: supports.length_left
      layout.length_right: supports.length_right
      layout.fixed_left: supports.left_is == "fixed"
      layout.fixed_right: supports.right_is == "fixed"
      diagram.g_across: combined.g_d
    results:
      R_left: loading.R_left
      R_right: loading.R_right
      R_self_weight: {value: beam.R_self_weight, when: is_simple}
      R: {value: loading.R_k, when: not is_simple}
      R_own: {value: loading.R_own, when: not is_simple}
    valid:
      - &made
        require: steel_section.is_made
        because:
          en: This size is not listed with this finish. If it is made, give section box with depth, width and wall_thickness
          nl: Deze maat staat niet in de lijst voor deze vervaardiging. Geef zo nodig section koker op, met depth, width en wall_thickness
      - &weighed
        require: unit_weight == 0 or unit_weight >= 70 kN/m3
        because:
          en: This unit_weight is not that of steel. Leave it out, or in a project give it to the timber parts alone
          nl: Dit volumiek gewicht is niet dat van staal. Laat unit_weight weg, of geef het in een project alleen aan de houten onderdelen
      - require: L >= 2 * steel_section.h
        because:
          en: Beam theory needs a span of at least twice the depth
          nl: De liggertheorie vraagt een overspanning van ten minste tweemaal de hoogte
      - require: is_simple or camber == 0
        because:
          en: A camber is covered only in one span between two pinned supports
          nl: Een zeeg is alleen gedekt in één veld tussen twee scharnierende opleggingen
    figures: [loading.sketch, steel_section.outline, unity_by_span]
    sizing: {series: [IPE, HEA, HEB], minimise: steel_section.A, capacities: [span]}
  steel-column:
    title: {en: Steel column, nl: Stalen kolom}
    description:
      en: A rolled or hollow column held at both ends, under axial loads that may be eccentric. Loads across it and moments bend it about y.
      nl: Een aan beide einden gesteunde gewalste kolom of buiskolom met een al dan niet excentrische normaalkracht. Dwarsbelasting en koppels buigen hem om de y-as.
    supply:
      member.L: column.length
      member.area: steel_section.A
      member.inertia: steel_section.I_y
      diagram.is_eccentric: column.eccentricity_z != 0
    valid: [*made, *weighed]
    figures: [steel_section.outline, column.unity_by_length]
    sizing: {series: [HEA, HEB], minimise: steel_section.A, capacities: [length]}
