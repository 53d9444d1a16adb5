# How a floor responds to a walker. 9-levels.yaml holds the limits.
scope: vibration
uses: [common, joist]
inputs:
  four_edges:
    title: {en: Supported on all four edges, nl: Aan alle vier de randen opgelegd}
    clause: "9.3"
    type: flag
    default: false
  damping_ratio:
    title: {en: Modal damping ratio, nl: Modale dempingsmaat}
    clause: 9.3.1.1
    help: {en: "2 % for a joisted floor, and 3 % with a floating layer", nl: "2 % voor een balklaag, en 3 % met een zwevende dekvloer"}
    symbol: zeta
    unit: "%"
    range: 1 % <= x <= 6 %
    default: 2 %
  long_walk:
    title: {en: More than 10 m of free walking, nl: Meer dan 10 m vrije looplengte}
    clause: 9.3.1.4
    type: flag
    default: false
    warnings:
      - when: not given(long_walk) and max(span, floor_width) > 10 m
        text:
          en: The floor is over 10 m long, and is taken to have no free walk of that length. Give long_walk.
          nl: De vloer is langer dan 10 m, en aangenomen is dat er geen vrije looplengte van die maat is. Geef long_walk op.
  strongback_stiffness:
    title: {en: Bending stiffness of a strongback at midspan, nl: Buigstijfheid van een verdeelbalk in het midden}
    clause: 9.3.2.5, eq. 9.19
    symbol: EI_s
    unit: kN*m2
    range: 0 kN*m2 < x <= 100000 kN*m2
    optional: true
# Movable partitions may be absent, and a lighter floor mostly responds more. So both floors are tried.
variants:
  light:
    symbol: min
    title: {en: With a tenth of the partitions, nl: Met een tiende van de wanden}
    with: {joist.partitions: few_partitions}
rules:
  few_partitions:
    title: {en: A tenth of the movable partitions, nl: Een tiende van de verplaatsbare wanden}
    clause: 9.3.1.2
    symbol: q_p_10
    unit: kN/m2
    formula: 0.1 * partitions
  dwelling:
    title: {en: Whether the floor is in a dwelling, nl: Of de vloer in een woning ligt}
    clause: "9.3"
    formula: use in ["A", "residential"] and imposed.category == "A"
  f_w:
    title: {en: Walking frequency, nl: Loopfrequentie}
    clause: 9.3.1.4
    unit: Hz
    formula: if long_walk then 2.5 Hz else if dwelling then 1.5 Hz else 2.0 Hz
    examples:
      - {given: {use: residential}, expect: 1.50 Hz}
      - {given: {long_walk: true}, expect: 2.50 Hz}
      - {given: {use: hotel}, expect: 2.00 Hz}
      - {given: {use: office}, expect: 2.00 Hz}
  k_e_2:
    title: {en: Factor on the frequency for support along the sides, nl: Factor op de frequentie voor opgelegde zijranden}
    clause: 9.3.2.4
    formula: if four_edges then sqrt(1 + (span / floor_width)^4 * EI_T / EI_L) else 1
    examples:
      - {given: {four_edges: true, span: 4 m, floor_width: 2 m, EI_T: 10 kN*m2/m, EI_L: 1000 kN*m2/m}, expect: 1.077}
      - {given: {four_edges: false, EI_L: 1000 kN*m2/m}, expect: 1.000}
  orthotropy:
    title: {en: Fourth root of the ratio of the stiffnesses, nl: Vierdemachtswortel van de stijfheidsverhouding}
    clause: "9.3"
    symbol: r
    formula: (EI_L / EI_T)^0.25
  b_ef:
    title: {en: Effective width, nl: Effectieve breedte}
    clause: 9.3.2.5, eq. 9.18 and 9.19
    unit: m
    formula: >-
      if given(strongback_stiffness)
      then min(1.075 * (span^3 * (strongback_stiffness + 0.63 * span * EI_T) / EI_L)^0.25, floor_width)
      else min(0.95 * span / orthotropy, floor_width)
    examples:
      - given: {span: 4 m, strongback_stiffness: 200 kN*m2, EI_T: 5 kN*m2/m, EI_L: 1000 kN*m2/m, floor_width: 5 m}
        expect: 2.065 m
      - {given: {span: 4 m, orthotropy: 4, floor_width: 5 m}, expect: 0.950 m}
      - {given: {span: 4 m, orthotropy: 1, floor_width: 3 m}, expect: 3.000 m}
  w_1kN:
    title: {en: Deflection under a load of 1 kN, nl: Doorbuiging onder een last van 1 kN}
    clause: 9.3.2.5, eq. 9.17 and 9.20
    unit: mm
    formula: 1 kN * span^3 / (48 * EI_L * b_ef) + sum(w_beam over support_beams) / 2
    warnings:
      - when: b_ef < spacing
        text:
          en: The effective width is less than the joist spacing, so w_1kN is more than one joist alone would deflect.
          nl: De effectieve breedte is kleiner dan de balkafstand, dus w_1kN is groter dan de doorbuiging van één losse balk.
  M_star:
    title: {en: Modal mass, nl: Modale massa}
    clause: 9.3.2.6, eq. 9.23
    unit: kg
    formula: mass * span * floor_width / 4

  # Velocity, from the impulse of a single step
  f_step:
    title: {en: Frequency at which the velocity is computed, nl: Frequentie waarbij de snelheid is berekend}
    clause: {en: "Assumption, not in the standard", nl: "Aanname, niet in de norm"}
    symbol: f_1_v
    unit: Hz
    formula: min(f_1, 40 Hz)
    warnings:
      - when: f_1 > 40 Hz
        text:
          en: The formula for v_rms falls to zero at 65 Hz. It is evaluated at 40 Hz, which is an assumption and not in the standard.
          nl: De formule voor v_rms loopt bij 65 Hz naar nul. Zij is berekend bij 40 Hz; dat is een aanname die niet in de norm staat.
    examples:
      - {given: {f_1: 70 Hz}, expect: 40.0 Hz}
  I_mod:
    title: {en: Mean modal impulse of a step, nl: Gemiddelde modale impuls van een stap}
    clause: 9.3.2.6, eq. 9.21
    unit: N*s
    formula: 42 N*s * (f_w in Hz)^1.43 / (f_step in Hz)^1.3
    examples:
      - {given: {f_w: 2 Hz, f_1: 10 Hz}, expect: 5.67 N*s}
  v_1_peak:
    title: {en: Peak velocity in the first mode, nl: Pieksnelheid in de eerste trilvorm}
    clause: 9.3.2.6, eq. 9.22
    unit: m/s
    formula: 0.7 * I_mod / (M_star + 70 kg)
  k_imp:
    title: {en: Factor for higher modes in the velocity, nl: Factor voor hogere trilvormen in de snelheid}
    clause: 9.3.2.6, eq. 9.24
    formula: max(0.48 * orthotropy * floor_width / span, 1)
    examples:
      - {given: {orthotropy: 5, floor_width: 4 m, span: 4 m}, expect: 2.400}
      - {given: {orthotropy: 2, floor_width: 4 m, span: 4 m}, expect: 1.000}
  eta:
    title: {en: Factor for the decay of higher modes in a joisted floor, nl: Factor voor het uitdempen van hogere trilvormen in een balklaag}
    clause: 9.3.2.6, eq. 9.27
    formula: max(1.35 - 0.4 * k_imp, 0.59)
    examples:
      - {given: {k_imp: 1.5}, expect: 0.750}
      - {given: {k_imp: 2.4}, expect: 0.590}
  v_at_mass:
    title: {en: Root mean square velocity at one mass, nl: Effectieve waarde van de snelheid bij één massa}
    clause: 9.3.2.6, eq. 9.25
    symbol: v_rms_m
    unit: m/s
    formula: k_imp * v_1_peak * (0.65 - 0.01 * (f_step in Hz)) * (1.22 - 11 * damping_ratio) * eta
  v_rms:
    title: {en: Root mean square velocity, nl: Effectieve waarde van de snelheid}
    clause: 9.3.2.6, eq. 9.25
    unit: m/s
    formula: if partitions > 0 then max(v_at_mass, v_at_mass[light]) else v_at_mass
    examples:
      - given:
          {span: 4 m, floor_width: 4 m, G_k: 0.6 kN/m2, imposed_load: 2 kN/m2, partitions: 0.8 kN/m2, EI_L: 1000 kN*m2/m, EI_T: 10 kN*m2/m}
        expect: 0.003608 m/s

  # Acceleration, from resonance with the steps
  k_res:
    title: {en: Factor for higher modes in the acceleration, nl: Factor voor hogere trilvormen in de versnelling}
    clause: 9.3.2.7, eq. 9.29
    formula: max(0.19 * orthotropy * floor_width / span, 1)
    examples:
      - {given: {orthotropy: 5, floor_width: 8 m, span: 4 m}, expect: 1.900}
      - {given: {orthotropy: 5, floor_width: 4 m, span: 4 m}, expect: 1.000}
  a_rms:
    title: {en: Root mean square acceleration, nl: Effectieve waarde van de versnelling}
    clause: 9.3.2.7, eq. 9.28
    unit: m/s2
    formula: >-
      k_res * (if long_walk then 0.8 else 0.4) * 50 N
      / (2 * sqrt(2) * damping_ratio * (if partitions > 0 then M_star[light] else M_star))
    examples:
      - {given: {k_res: 1, M_star: 1000 kg}, expect: 0.3536 m/s2}
      - {given: {k_res: 1, M_star: 1000 kg, long_walk: true}, expect: 0.7071 m/s2}
      - {given: {k_res: 1, span: 4 m, floor_width: 4 m, G_k: 2.1525 kN/m2, partitions: 1 kN/m2, imposed_load: 2 kN/m2}, expect: 0.3536 m/s2}
replace:
  vibration.mass:
    clause: 9.3.1.2
    formula: (G_k + partitions + 0.1 * imposed_load) / gravity
    corrections:
      - since: 0.2.0
        reason:
          en: A tenth of the movable partitions counted in the frequency. They count in full.
          nl: Een tiende van de verplaatsbare wanden telde mee in de frequentie. Ze tellen volledig mee.
    warnings:
      - when: partitions > 0
        text:
          en: Movable partitions count in full in the mass. As they may be absent, the response is also found with a tenth of them, and the worse counts. Fixed ones belong in the dead load.
          nl: Verplaatsbare wanden tellen volledig mee in de massa. Omdat ze kunnen ontbreken, is de respons ook met een tiende ervan bepaald, en telt de slechtste. Vaste wanden horen bij de rustende belasting.
    examples:
      - {given: {G_k: 0.9365 kN/m2, imposed_load: 1.75 kN/m2}, expect: 113.3 kg/m2}
  vibration.f_1:
    clause: 9.3.2.4, eq. 9.13 and 9.16
    formula: f_rigid / sqrt(1 + sum(f_rigid^2 / (3 * f_beam^2) over support_beams))
