scope: hivoss
uses: [dynamics, common]

needs:
  os_rms_computed:
    title: {en: Computed OS-RMS90, nl: Berekende ES-RMS90}
  f_highest:
    title: {en: Highest frequency assessed, nl: Hoogste beoordeelde frequentie}
    clause: 4.3.1
    unit: Hz
  M_charted:
    title: {en: Modal mass in the chart, nl: Modale massa in de grafiek}
    unit: kg
  D_charted:
    title: {en: Damping of the chart, nl: Demping van de grafiek}
    unit: "%"
  use_known:
    title: {en: The floor's use is known, nl: Het gebruik van de vloer is bekend}
    clause: {en: "3.2, table 1", nl: "3.2, tabel 1"}
    type: flag
  has_one_mode:
    title: {en: The floor is assessed by one mode, nl: De vloer wordt op één trilvorm beoordeeld}
    clause: "4.1"
    type: flag
  modes_known:
    title: {en: The floor's modes are known, nl: De trilvormen van de vloer zijn bekend}
    clause: "4.1"
    type: flag
    mechanics: true
    default: true
  structure:
    title: {en: Material of the structure, nl: Materiaal van de constructie}
    clause: 4.2, table 3
    type: word

covers:
  floor-vibration:
    supply:
      hivoss.os_rms_computed: os_rms_floor
      hivoss.f_highest: if model == "modes" then max(modes.frequency over modes) else f_1
      hivoss.structure: if given(floor_material) then floor_material else "unknown"
      hivoss.M_charted: hivoss.M_mod
      hivoss.D_charted: hivoss.D
      hivoss.use_known: given(use) or given(floor_function)
      hivoss.has_one_mode: model != "modes"
    checks: [hivoss.comfort]
    figures: [hivoss.chart]
    not_checked:
      - text: {en: strength and deflection, nl: sterkte en doorbuiging}
      - text: {en: "vibration from machines, traffic and crowds", nl: "trillingen door machines, verkeer en groepen"}
      - when: model != "modes"
        text: {en: higher modes, nl: hogere trilvormen}
      - when: model in ["beam", "plate", "orthotropic-plate"] and not given(frequency)
        text: {en: flexible supports, nl: verende opleggingen}
      - when: given(iso_place)
        text: {en: the limits of ISO 10137, nl: de grenswaarden van ISO 10137}
    results:
      f_1: hivoss.f_1
      M_mod: hivoss.M_mod
      D: hivoss.D
      os_rms_90: {value: hivoss.os_rms_90, when: response_known}
      floor_class: {value: hivoss.floor_class, when: response_known}
      suitability: {value: hivoss.suitability, when: response_known and use_listed and not rhythmic}
      iso_day: {value: hivoss.iso_day, when: given(iso_place)}
      iso_day_upper: {value: hivoss.iso_day_upper, when: given(iso_place)}
      iso_night: {value: hivoss.iso_night, when: given(iso_place)}
    # An input that the chosen model would pass over is refused, so nobody believes that it counted.
    valid:
      - require: not given(modes) or model == "modes"
        clause: 4.3.1
        because:
          en: A list of modes counts only when model is modes
          nl: Een lijst van trilvormen telt alleen mee als model modes is
      - require: model != "modes" or not (given(frequency) or given(modal_mass))
        clause: 4.3.1
        because:
          en: When model is modes, give frequency and modal_mass for each mode, in the list modes
          nl: Geef bij model modes de frequency en modal_mass per trilvorm op, in de lijst modes
      - require: not given(parts) or (model == "given" and not given(frequency))
        clause: A.5
        because:
          en: The list parts takes the place of frequency, and only when model is given
          nl: De lijst parts komt in de plaats van frequency, en alleen als model given is
      - require: not given(nodes) or (model != "modes" and not given(modal_mass))
        clause: A.6
        because:
          en: The list nodes takes the place of modal_mass, and only for a single mode
          nl: De lijst nodes komt in de plaats van modal_mass, en alleen bij één trilvorm
      - require: imposed_share == 0 or model in ["beam", "plate", "orthotropic-plate", "slab-on-beams"]
        clause: "4.1"
        because:
          en: This model has no mass to add imposed_share to. Include that share in the values that you give
          nl: Dit model heeft geen massa om imposed_share bij op te tellen. Verwerk dat deel in uw invoer
      - require: not dynamic_modulus or model in ["beam", "plate"]
        clause: 4.1.1
        because:
          en: This model has no modulus for dynamic_modulus to raise. Include the 10 % in the values that you give
          nl: Dit model heeft geen modulus die dynamic_modulus kan verhogen. Verwerk de 10 % in uw invoer
      - require: not long_plate or (model == "plate" and supports == "pinned")
        clause: {en: "A.6, example 2", nl: "A.6, voorbeeld 2"}
        because:
          en: long_plate holds only for model plate with supports pinned
          nl: long_plate geldt alleen voor model plate met supports pinned
      - require: not given(supports) or supports == "pinned" or not (model in ["orthotropic-plate", "slab-on-beams"])
        clause: A.3, A.6
        because:
          en: The guideline gives this model for pinned supports only
          nl: De richtlijn geeft dit model alleen voor scharnierende opleggingen
