scope: wind
inputs:
  acceleration_height:
    title: {en: Height at which the acceleration is wanted, nl: Hoogte waarop de versnelling wordt bepaald}
    help:
      en: For comfort, the highest floor in use
      nl: Voor comfort de hoogste vloer die in gebruik is
    clause: 6.3.2
    symbol: z_a
    unit: m
    range: 0 m <= x <= 1000 m
    default: height
    valid:
      - require: acceleration_height <= height
        because:
          en: The acceleration cannot be taken above the top of the building
          nl: De versnelling kan niet boven de top van het gebouw worden bepaald
    warnings:
      - when: acceleration_height < height
        text:
          en: The acceleration is taken below the top. Higher floors move more
          nl: De versnelling is onder de top bepaald. Hogere vloeren bewegen meer

variants:
  one_year:
    symbol: 1yr
    title: {en: At the 1-year wind, nl: Bij de eenjaarswind}
    with: {return_period: 1 year}
  parabolic_mode:
    symbol: par
    title: {en: With a parabolic mode shape, nl: Bij een parabolische trilvorm}
    with: {mode_shape: '"parabolic"'}

rules:
  R:
    title: {en: Root of the resonance response factor, nl: Wortel van de resonantieresponsfactor}
    clause: eq. B.10, eq. C.4
    formula: sqrt(R2)
  R_1yr:
    title: {en: Resonant response at the 1-year wind, nl: Resonantierespons bij de eenjaarswind}
    clause: 6.3.2
    formula: R[one_year]
  K_mode:
    title: {en: Mode shape factor, nl: Trilvormfactor}
    clause: eq. B.10, eq. C.4
    formula: if procedure == "annex-B" then wind_b.K_x else wind_c.K_y * wind_c.K_z
    examples:
      - {given: {height: 140 m, terrain: III, mode_shape: linear}, expect: 1.5000}
  sigma_a:
    title: {en: Standard deviation of the acceleration at the top, nl: Standaardafwijking van de versnelling aan de top}
    clause: eq. B.10, eq. C.4
    unit: m/s2
    formula: force_coefficient * rho * width * I_v_s * v_m_s^2 * R * K_mode / m_e
    examples:
      - given: {force_coefficient: 1.6, width: 30 m, I_v_s: 0.2, v_m_s: 25 m/s, R: 0.4, K_mode: 1.5, m_e: 450000 kg/m}
        expect: 0.01000 m/s2
  k_a:
    title: {en: Peak factor of the acceleration, nl: Piekfactor van de versnelling}
    clause: {en: "eq. B.4, at the natural frequency", nl: "eq. B.4, bij de eigenfrequentie"}
    formula: peak_factor(frequency)
    examples:
      - {given: {frequency: 0.2 Hz}, expect: 3.288}
  a_top:
    title: {en: Peak acceleration at the top, nl: Piekversnelling aan de top}
    clause: 6.3.2
    unit: m/s2
    formula: k_a * sigma_a[one_year]
    assumption:
      en: Cross-wind and torsional vibration are not in the acceleration. In a slender building they can govern comfort
      nl: Dwars- en torsietrillingen zitten niet in de versnelling. Bij een slank gebouw kunnen ze het comfort bepalen
  a_peak:
    title: {en: Peak acceleration at the 1-year wind, nl: Piekversnelling bij de eenjaarswind}
    clause: 6.3.2
    unit: m/s2
    formula: a_top * Phi(acceleration_height)
    examples:
      - {given: {a_top: 0.04 m/s2, height: 100 m, acceleration_height: 75 m}, expect: 0.0300 m/s2}
      - {given: {a_top: 0.04 m/s2, height: 100 m, acceleration_height: 101 m}, refused: above the top}
  a_any_mode:
    title: {en: Peak acceleration if a guessed mode shape is wrong, nl: Piekversnelling als een aangenomen trilvorm niet klopt}
    clause: F.3
    symbol: a_doubt
    unit: m/s2
    formula: if given(mode_shape) then a_peak else a_peak[parabolic_mode]
    examples:
      - {given: {mode_shape: linear, a_peak: 0.04 m/s2}, expect: 0.040 m/s2}
