scope: wind
inputs:
  frequency:
    title: {en: Natural frequency along the wind, nl: Eigenfrequentie in de windrichting}
    also_called: [eigenfrequentie, frequentie]
    help:
      en: Above 50 m it may be left out, and is then estimated as 46/h
      nl: Mag boven 50 m worden weggelaten, en wordt dan geschat als 46/h
    clause: F.2, eq. F.2
    symbol: n_1
    unit: Hz
    range: 0.02 Hz <= x <= 50 Hz
    default: if height > h_tall then 46 Hz / (height in m) else required()
    assumption:
      en: The frequency is the rough estimate 46/h. A more flexible building sways more
      nl: De frequentie is de ruwe schatting 46/h. Een slapper gebouw beweegt meer
    examples:
      - {given: {height: 140 m}, expect: 0.32857 Hz}
      - {given: {height: 50 m}, refused: frequency}
  mode_shape:
    title: {en: Mode shape, nl: Trilvorm}
    help:
      en: Linear where the structure deforms mainly in shear, bending where it deforms mainly in bending
      nl: Lineair als de constructie vooral door afschuiving vervormt, buiging als ze vooral door buiging vervormt
    clause: F.3
    type: choice
    choices_from: [mode_exponent]
    aliases: {lineair: linear, buiging: bending, parabolisch: parabolic}
    default: linear
  structure:
    title: {en: Material of the main structure, nl: Materiaal van de hoofddraagconstructie}
    help:
      en: For another material, give structural_decrement instead
      nl: Geef bij een ander materiaal in plaats hiervan structural_decrement
    clause: F.5, table F.2
    type: choice
    choices_from: [decrement]
    aliases: {beton: concrete, staal: steel, gemengd: mixed}
  structural_decrement:
    title: {en: Logarithmic decrement of the structure, nl: Logaritmisch decrement van de constructie}
    help:
      en: 2π times the damping ratio, so 0.10 for 1.6 % of critical
      nl: 2π maal de dempingsmaat, dus 0,10 bij 1,6 % van de kritische demping
    clause: F.5, table F.2
    symbol: delta_s
    range: 0.005 <= x <= 0.5
    default: decrement(structure)
  damper_decrement:
    title: {en: Logarithmic decrement of added dampers, nl: Logaritmisch decrement van toegevoegde dempers}
    clause: F.5
    symbol: delta_d
    range: 0 <= x <= 0.9
    default: 0
  aerodynamic_damping:
    title: {en: Count aerodynamic damping, nl: Aerodynamische demping meetellen}
    clause: F.5
    type: flag
    default: true

tables:
  mode_exponent:
    title: {en: Exponent of a mode shape, nl: Exponent van een trilvorm}
    clause: F.3
    keys: {form: word}
    rows: {slender-frame: 0.6, linear: 1, bending: 1.5, parabolic: 2, lattice-tower: 2.5}
    unconfirmed: [slender-frame, lattice-tower]
  decrement:
    title: {en: Structural damping of buildings, nl: Constructieve demping van gebouwen}
    clause: F.5, table F.2
    keys: {material: word}
    rows: {concrete: 0.10, steel: 0.05, mixed: 0.08}
    unconfirmed: [mixed]
    examples:
      - {given: {material: mixed}, expect: 0.080}

functions:
  Phi:
    title: {en: Mode shape at a height, nl: Trilvorm op een hoogte}
    clause: F.3, eq. F.13
    parameters: [z]
    formula: (z / height)^zeta
    examples:
      - {given: {z: 25 m, height: 100 m, mode_shape: slender-frame}, expect: 0.4353}
      - {given: {z: 25 m, height: 100 m, mode_shape: bending}, expect: 0.1250}
      - {given: {z: 25 m, height: 100 m, mode_shape: lattice-tower}, expect: 0.03125}
      - {given: {z: 25 m, height: 100 m, mode_shape: parabolic}, expect: 0.0625}

rules:
  h_tall:
    title: {en: Height above which the frequency may be estimated, nl: Hoogte waarboven de frequentie mag worden geschat}
    clause: F.2
    evidence: unconfirmed
    value: 50 m
  zeta:
    title: {en: Exponent of the mode shape, nl: Exponent van de trilvorm}
    clause: F.3
    formula: mode_exponent(mode_shape)
  m_e:
    title: {en: Equivalent mass per metre, nl: Equivalente massa per meter}
    clause: F.4, eq. F.14
    unit: kg/m
    formula: if mass_varies then m_weighted else m_uniform
  m_weighted:
    title: {en: Mass per metre weighted by the mode shape, nl: Massa per meter gewogen naar de trilvorm}
    clause: F.4, eq. F.14
    symbol: m_Phi
    unit: kg/m
    formula: >-
      integral(mass_at(z) * Phi(z)^2 for z from 0 to height breaks segments.from, segments.to)
      / integral(Phi(z)^2 for z from 0 to height)
  delta_a:
    title: {en: Aerodynamic logarithmic decrement, nl: Aerodynamisch logaritmisch decrement}
    clause: F.5
    formula: if aerodynamic_damping then force_coefficient * rho * width * v_m_s / (2 * frequency * m_e) else 0
    errata:
      - printed:
          en: The example of "Windtrillingen van hoogbouw" says that it leaves out aerodynamic damping
          nl: Het voorbeeld van "Windtrillingen van hoogbouw" zegt de aerodynamische demping weg te laten
        used: {en: It is counted, nl: Ze telt mee}
        reason:
          en: The printed R² = 0.343 and c_sd = 0.91 come out only with it. Without, they are 0.372 and 0.919
          nl: De gedrukte R² = 0,343 en c_sd = 0,91 volgen alleen met die demping. Zonder zijn ze 0,372 en 0,919
    examples:
      - given: {force_coefficient: 1.54, width: 35 m, height: 140 m, v_m_s: 34.14 m/s, m_e: 420000 kg/m}
        expect: 0.00833
      - {given: {aerodynamic_damping: false}, expect: 0.00000}
  delta:
    title: {en: Logarithmic decrement of all damping, nl: Logaritmisch decrement van alle demping}
    clause: F.5, eq. F.15
    formula: structural_decrement + delta_a + damper_decrement
    examples:
      - {given: {structure: steel, delta_a: 0.01, damper_decrement: 0.2}, expect: 0.260}

words:
  concrete: {en: concrete, nl: beton}
  steel: {en: steel, nl: staal}
  mixed: {en: concrete and steel, nl: beton en staal}
  slender-frame: {en: slender frame, nl: slank raamwerk}
  linear: {en: linear, nl: lineair}
  bending: {en: bending, nl: buiging}
  parabolic: {en: parabolic, nl: parabolisch}
  lattice-tower: {en: lattice tower, nl: vakwerktoren}
