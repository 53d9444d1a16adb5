# A pack apart from the rest of EN 1991-1-4, so that it also serves where the wind profile is not known.
pack: en-1991-1-4-surfaces:2005
title:
  en: "Eurocode 1, part 1-4: wind pressure on walls and roofs"
  nl: "Eurocode 1, deel 1-4: winddruk op gevels en daken"
source:
  en: The guide "Steel Buildings in Europe"; public transcriptions of the tables, and program code that follows the norm
  nl: De handleiding "Steel Buildings in Europe"; openbare afschriften van de tabellen, en programmacode die de norm volgt
evidence: secondary
scope_note:
  en: Pressure coefficients of walls and of flat, monopitch and duopitch roofs by zone and loaded area, and the internal pressure
  nl: Drukcoëfficiënten van gevels, platte daken, lessenaars- en zadeldaken per zone en belaste oppervlakte, en de inwendige druk
leaves_out:
  en: Hipped, multi-span and vaulted roofs, canopies, free-standing walls and friction
  nl: Schilddaken, meerbeukige en gebogen daken, overkappingen, vrijstaande wanden en wrijving

scope: envelope
uses: [building]
covers:
  surface-wind:
    figures: [roof_zones, wall_zones]
    results:
      q_p: peak_pressure
      c_pe_min: c_pe_min
      c_pe_max: c_pe_max
      c_pi_min: c_pi_min
      c_pi_max: c_pi_max
      w_min: w_min
      w_max: w_max
      w_max_all: {value: w_roof_any, when: shape != "wall" and c_roof_any > c_roof_max}
      w_overhang_min: {value: w_overhang_min, when: shape != "wall" and overhang}
      w_overhang_max: {value: w_overhang_max, when: shape != "wall" and overhang}
      e: {value: e, when: has_sizes}
      l_A: {value: l_A, when: has_sizes and shape == "wall"}
      l_B: {value: l_B, when: has_sizes and shape == "wall"}
      l_C: {value: l_C, when: has_sizes and shape == "wall"}
      l_edge: {value: l_edge, when: has_sizes and shape != "wall"}
      b_F: {value: b_F, when: has_sizes and shape != "wall"}
    not_checked:
      - when: given(zone) or given(direction)
        text: {en: other zones and wind directions, nl: andere zones en windrichtingen}
      - when: shape != "wall" and not overhang
        text: {en: overhangs, nl: overstekken}
      - text: {en: friction, nl: wrijving}
      - when: shape != "wall" and shape != "flat"
        text: {en: hipped and multi-span roofs, nl: schilddaken en meerbeukige daken}
    warnings:
      - when: given(zone) and has_sizes and not zone_fits
        text:
          en: The building is not deep enough to have this zone. The zone before it has more suction
          nl: Het gebouw is niet diep genoeg voor deze zone. De zone ervoor heeft meer zuiging
