# What notches at both ends do to the bending stress and the deflection. s counts from each support.
scope: beam
uses: [common, section, member, loading, basis, combined]
functions:
  from_support:
    title: {en: Position at a distance from a support, nl: Plaats op een afstand van een oplegging}
    clause: {en: Geometry, nl: Geometrie}
    symbol: x
    parameters: [s]
    unit: m
    mechanics: true
    formula: if support == "left" then s else L - s
  w_notches:
    title: {en: Further deflection from the notches, nl: Extra doorbuiging door de kepen}
    clause: {en: Virtual work, nl: Virtuele arbeid}
    symbol: w_n
    parameters: [x, factor, g]
    unit: mm
    # Exact between the notches, and too high within them.
    formula: >-
      sum((1 - from_support(x) / L) * integral(
      moment(from_support(s), factor, g) * s / EI * ((depth / depth_at(s))^3 - 1)
      + (if timber.shear_deformation then (if support == "left" then 1 else -1)
      * shear(from_support(s), factor, g) / timber.GA * (depth / depth_at(s) - 1) else 0)
      for s from 0 to notch_length breaks notch_distance) over support)
rules:
  sigma_m_cut:
    title: {en: Largest bending stress along a notch, nl: Grootste buigspanning langs een keep}
    clause: 6.5.1
    symbol: sigma_m_notch
    unit: N/mm2
    # Scaled by the size factors, so that it can be held against the strength of the full section.
    formula: >-
      max(maximum(6 * max(worst_moment(from_support(s)) over sense) / (width * depth_at(s)^2)
      * timber.size_factor(depth) / timber.size_factor(depth_at(s))
      for s from 0 to notch_length breaks notch_distance, x_F, L - x_F) over support)
  cut_decides:
    title: {en: Whether a sloping cut may fail, nl: Of een schuine zaagsnede kan bezwijken}
    clause: 6.4.2, eq. 6.38
    # A slope of up to twice the depth is left to the rule for notches: our choice.
    formula: notch_depth > 0 and notch_slope * notch_depth > 2 * depth and sigma_m_cut > timber.k_m_alpha * timber.f_m_d
