pack: en-1991-1-4:2005
title: {en: "Eurocode 1, part 1-4: wind actions", nl: "Eurocode 1, deel 1-4: windbelasting"}
source:
  en: Geurts and Bronkhorst, "Windtrillingen van hoogbouw"; the guide "Steel Buildings in Europe"; public program code that follows the norm
  nl: Geurts en Bronkhorst, "Windtrillingen van hoogbouw"; de handleiding "Steel Buildings in Europe"; openbare programmacode die de norm volgt
evidence: secondary
scope_note:
  en: >-
    Wind speed and pressure, the structural factor and the along-wind acceleration by annex B or C,
    the dynamic properties of annex F, and the force on a rectangular building up to 200 m
  nl: >-
    Windsnelheid en stuwdruk, de bouwwerkfactor en de versnelling in de windrichting volgens bijlage B of C,
    de dynamische eigenschappen van bijlage F en de kracht op een rechthoekig gebouw tot 200 m
leaves_out:
  en: >-
    Cross-wind and torsional response, friction, other shapes, neighbouring
    buildings, and the calculation of the orography factor
  nl: >-
    Dwars- en torsietrillingen, wrijving, andere vormen, naburige gebouwen en de
    berekening van de orografiefactor

covers:
  wind-pressure:
    figures: [wind.profile]
    valid: &height_limit
      - require: wind.height <= wind.z_max
        clause: 1.1, 4.3.2
        because:
          en: EN 1991-1-4 covers heights up to 200 m
          nl: EN 1991-1-4 geldt voor hoogten tot 200 m
    results:
      c_prob: wind.c_prob
      v_b: wind.v_b
      v_m: wind.v_m_e
      I_v: wind.I_v_e
      q_p: wind.q_p
    not_checked:
      - &neighbours
        text: {en: the effect of a much taller neighbour, nl: de invloed van een veel hoger buurgebouw}
      - &hills
        when: not given(wind.orography_factor)
        text: {en: hills and cliffs, nl: heuvels en kliffen}
  building-wind:
    figures: [wind.profile]
    valid: *height_limit
    supply:
      sway.acceleration: wind.a_peak
      sway.frequency: wind.frequency
      sway.acceleration_in_doubt: wind.a_any_mode
    not_checked:
      - text: {en: strength and deflection of the structure, nl: sterkte en uitbuiging van de constructie}
      - text: {en: cross-wind and torsional vibration, nl: dwars- en torsietrillingen}
      - text: {en: other wind directions, nl: andere windrichtingen}
      - text: {en: friction and local pressures, nl: wrijving en lokale drukken}
      - *neighbours
      - *hills
    warnings:
      - when: wind.is_slender and wind.v_crit <= wind.v_clear
        text:
          en: Vortex shedding needs investigating (E.1.2). Its critical speed is not above 1.25 times the mean speed at the top
          nl: Wervelloslating moet worden onderzocht (E.1.2). De kritieke snelheid ligt niet boven 1,25 maal de gemiddelde snelheid aan de top
    corrections:
      - since: 0.2.0
        reason:
          en: A slender building was not screened for vortex shedding
          nl: Bij een slank gebouw werd niet nagegaan of wervelloslating kan optreden
    results:
      c_prob: wind.c_prob
      q_p: wind.q_p
      z_s: wind.z_s
      v_m: wind.v_m_s
      I_v: wind.I_v_s
      L_s: wind.L_s
      n_1: wind.frequency
      c_f: wind.force_coefficient
      m_e: wind.m_e
      delta: wind.delta
      B2: wind.B2
      R2: wind.R2
      k_p: wind.k_p
      c_s: wind.c_s
      c_d: wind.c_d
      c_s_c_d: wind.c_s_c_d
      F_w: wind.F_w
      R_1yr: wind.R_1yr
      a_peak: wind.a_peak
      v_crit: {value: wind.v_crit, when: wind.is_slender}
      v_clear: {value: wind.v_clear, when: wind.is_slender}
