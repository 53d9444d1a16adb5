scope: snow
uses: [building]
inputs:
  snow_held:
    title: {en: Something stops the snow from sliding off, nl: Iets belet de sneeuw af te glijden}
    help:
      en: A snow guard, a parapet or another obstacle at the eaves
      nl: Een sneeuwvanger, een dakrand of een ander obstakel aan de dakvoet
    also_called: [snow_guards, sneeuwvanger]
    clause: "5.3"
    type: flag
    default: false
    warnings:
      - when: not given(snow_held) and slope > 30 deg
        text:
          en: The snow is taken to slide off freely. With snow guards or another obstacle, give snow_held
          nl: De sneeuw kan volgens de aanname vrij afglijden. Geef snow_held op bij sneeuwvangers of een ander obstakel

functions:
  mu_sliding:
    title: {en: Shape coefficient where snow can slide off, nl: Vormcoëfficiënt als sneeuw kan afglijden}
    clause: table 5.2
    symbol: mu_1
    parameters: [alpha]
    formula: if alpha <= 30 deg then 0.8 else if alpha < 60 deg then 0.8 * (60 deg - alpha) / 30 deg else 0
    examples:
      - {given: {alpha: 30 deg}, expect: 0.800}
      - {given: {alpha: 40 deg}, expect: 0.533}
      - {given: {alpha: 70 deg}, expect: 0.000}

rules:
  is_held:
    title: {en: The snow cannot slide off, nl: De sneeuw kan niet afglijden}
    clause: "5.3"
    formula: has_parapet or given(guard_spacing) or snow_held
  mu_1:
    title: {en: Shape coefficient, nl: Vormcoëfficiënt}
    clause: 5.3, table 5.2
    formula: if has_step or slope > 30 deg and is_held then 0.8 else mu_sliding(slope)
    examples:
      - {given: {roof: monopitch, pitch: 70 deg, snow_held: true}, expect: 0.800}
      - {given: {roof: monopitch, pitch: 45 deg, parapet_height: 0.3 m}, expect: 0.800}
  mu_other:
    title: {en: Shape coefficient of the other slope, nl: Vormcoëfficiënt van het andere dakvlak}
    clause: 5.3, table 5.2
    formula: if is_held then 0.8 else mu_sliding(abs(other_pitch))
    valid:
      - require: shape == "duopitch" or valley
        because:
          en: Only a duopitch roof or a valley has another slope
          nl: Alleen een zadeldak of een kiel heeft een ander dakvlak
    examples:
      - {given: {roof: duopitch, pitch: 50 deg, snow_held: true}, expect: 0.800}

  alpha_mean:
    title: {en: Mean pitch at the valley, nl: Gemiddelde helling bij de kiel}
    clause: 5.3.4
    unit: deg
    formula: (slope + abs(other_pitch)) / 2
    valid:
      - require: slope <= 60 deg and abs(other_pitch) <= 60 deg and alpha_mean < 60 deg
        because:
          en: The norm has no shape coefficient for a valley with slopes of 60 degrees or more
          nl: De norm geeft geen vormcoëfficiënt voor een kiel met dakvlakken van 60 graden of meer
  mu_valley:
    title: {en: Shape coefficient in the valley, nl: Vormcoëfficiënt in de kiel}
    clause: 5.3.4, table 5.2
    symbol: mu_2_valley
    national: true
    formula: min(0.8 + 0.8 * alpha_mean / 30 deg, 1.6)
    examples:
      - {given: {roof: duopitch, pitch: 32 deg, other_pitch: 26 deg}, expect: 1.573}
      - {given: {roof: duopitch, pitch: -45 deg}, expect: 1.600}
      - {given: {roof: duopitch, pitch: 60 deg}, refused: 60 degrees}

  gamma:
    title: {en: Unit weight of drifted snow, nl: Volumiek gewicht van opgewaaide sneeuw}
    clause: 5.3.6, 6.2
    value: 2 kN/m3
  mu_w_max:
    title: {en: Highest coefficient for drift by wind, nl: Hoogste coëfficiënt voor ophoping door wind}
    clause: 5.3.6
    national: true
    value: 4
  mu_w:
    title: {en: Shape coefficient for drift by wind, nl: Vormcoëfficiënt voor ophoping door wind}
    clause: 5.3.6, eq. 5.8
    formula: clamp(min((upper_width + lower_width) / (2 * step_height), gamma * step_height / s_k), 0.8, mu_w_max)
    examples:
      - {given: {step_height: 1 m, upper_width: 20 m, lower_width: 10 m, s_k: 0.7 kN/m2}, expect: 2.857}
      - {given: {step_height: 10 m, upper_width: 6 m, lower_width: 4 m, s_k: 0.7 kN/m2}, expect: 0.800}
  l_step:
    title: {en: Length of the drift at the taller building, nl: Stuiflengte bij het hogere gebouw}
    clause: 5.3.6, eq. 5.9
    symbol: l_s_step
    national: true
    unit: m
    formula: clamp(2 * step_height, 5 m, 15 m)
  mu_s:
    title: {en: Shape coefficient for snow that slides off the upper roof, nl: Vormcoëfficiënt voor sneeuw die van het hoge dak glijdt}
    clause: 5.3.6
    # Half the snow of the upper slope, laid as a triangle over the drift.
    formula: if upper_pitch <= 15 deg then 0 else mu_sliding(upper_pitch) * sliding_width / l_step
    examples:
      - {given: {upper_pitch: 45 deg, sliding_width: 4 m, step_height: 2 m}, expect: 0.320}
  mu_step:
    title: {en: Shape coefficient at the taller building, nl: Vormcoëfficiënt bij het hogere gebouw}
    clause: 5.3.6, eq. 5.7
    symbol: mu_2_step
    formula: mu_s + mu_w
    warnings:
      - when: slope > alpha_flat
        text:
          en: The drift of 5.3.6 is meant for a flat lower roof, and is used here on a pitched one
          nl: De ophoping van 5.3.6 is bedoeld voor een plat laag dak en is hier op een hellend dak gebruikt
  alpha_flat:
    title: {en: Steepest roof that counts as flat for drift, nl: Steilste dak dat bij ophoping als plat geldt}
    clause: {en: "Assumption: 5.3.6 and 6.2 name no angle", nl: "Aanname: 5.3.6 en 6.2 noemen geen hoek"}
    evidence: unconfirmed
    value: 15 deg

words:
  valley: {en: in the valley, nl: in de kiel}
  step: {en: at the taller building, nl: bij het hogere gebouw}
