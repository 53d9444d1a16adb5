scope: hivoss
uses: [dynamics]

inputs:
  frequency:
    title: {en: Natural frequency, nl: Eigenfrequentie}
    also_called: [f_1, frequentie]
    help:
      en: Measured, or from a finite element model. Without it, annex A gives it for the model
      nl: Gemeten, of uit een elementenmodel. Zonder opgave volgt ze voor het model uit bijlage A
    clause: 4.1.2
    symbol: f
    unit: Hz
    range: 1 Hz <= x <= 1000 Hz
    default: >-
      if model == "beam" then f_beam
      else if model == "plate" then f_plate
      else if model == "orthotropic-plate" then f_orthotropic
      else if model == "self-weight" then f_self_weight
      else if model == "slab-on-beams" then f_slab_on_beams
      else if given(parts) then f_parts
      else required()
    examples:
      - {given: {model: beam, supports: pinned, EI: 100000 kN*m2, mu_l: 100 kg/m, span: 10 m}, expect: 15.75 Hz}
      - given: {model: orthotropic-plate, stiffness_along: 20000 kN*m2/m, stiffness_across: 2000 kN*m2/m,
                mu: 320 kg/m2, span: 10 m, floor_width: 5 m}
        expect: 7.241 Hz
      - {given: {model: given, parts: [{frequency: 15 Hz}, {frequency: 20 Hz}]}, expect: 12.00 Hz}
      - {given: {model: given}, refused: frequency}
  modal_mass:
    title: {en: Modal mass of the floor itself, nl: Modale massa van de vloer zelf}
    also_called: [M_mod, modale massa]
    help:
      en: For a mode shape whose largest displacement is 1. Without it, annex A gives it for the model
      nl: Bij een trilvorm met grootste verplaatsing 1. Zonder opgave volgt ze voor het model uit bijlage A
    clause: 4.1.2
    symbol: M_0
    unit: kg
    range: 1 kg <= x <= 10000000 kg
    default: >-
      if given(nodes) then M_nodes
      else if model == "beam" then M_beam
      else if model == "plate" then (if long_plate then M_long_plate else M_plate)
      else if model == "orthotropic-plate" then M_pinned_plate
      else if model == "slab-on-beams" then M_slab_on_beams
      else required()
    examples:
      - {given: {model: given, nodes: [{mass: 100 kg, displacement: 2}, {mass: 100 kg, displacement: 1}]}, expect: 125 kg}
      - {given: {model: beam, supports: pinned, mu_l: 100 kg/m, span: 10 m}, expect: 500 kg}
      - {given: {model: plate, long_plate: true, M_total: 1000 kg, span: 4 m, floor_width: 20 m}, expect: 450 kg}
      - {given: {model: orthotropic-plate, M_total: 1000 kg}, expect: 250 kg}
      - {given: {model: given}, refused: modal_mass}
  modes:
    title: {en: Modes, nl: Trilvormen}
    help:
      en: Every mode that walking excites. A mode without its own damping takes that of the floor
      nl: Elke trilvorm die door lopen wordt aangestoten. Zonder eigen demping geldt die van de vloer
    clause: 4.3.1
    type: list
    optional: true
    fields:
      frequency:
        title: {en: Frequency of the mode, nl: Frequentie van de trilvorm}
        symbol: f_i
        unit: Hz
        range: 1 Hz <= x <= 1000 Hz
      modal_mass:
        title: {en: Modal mass of the mode, nl: Modale massa van de trilvorm}
        symbol: M_i
        unit: kg
        range: 1 kg <= x <= 10000000 kg
      damping:
        title: {en: Damping of the mode, nl: Demping van de trilvorm}
        symbol: D_i
        unit: "%"
        range: 1 % <= x <= 10 %
        default: hivoss.damping

rules:
  f_1:
    title: {en: Lowest natural frequency, nl: Laagste eigenfrequentie}
    clause: "4.1"
    unit: Hz
    formula: if model == "modes" then min(modes.frequency over modes) else frequency
    valid:
      - require: f_1 >= 1 Hz
        clause: "4.4"
        because:
          en: The method holds for floors with a frequency of at least 1 Hz
          nl: De methode geldt voor vloeren met een frequentie van ten minste 1 Hz
    examples:
      - {given: {model: self-weight, deflection: 400 mm}, refused: 1 Hz}
      - given:
          model: modes
          modes: [{frequency: 12 Hz, modal_mass: 500 kg, damping: 2 %}, {frequency: 8 Hz, modal_mass: 900 kg, damping: 3 %}]
        expect: 8.0 Hz
      - {given: {model: modes}, refused: "'modes' is missing"}
  M_mod:
    title: {en: Modal mass of the lowest mode, nl: Modale massa van de laagste trilvorm}
    clause: "4.1"
    unit: kg
    formula: >-
      (if model == "modes" then first(modes.modal_mass over modes where modes.frequency == f_1) else modal_mass)
      + M_person
    examples:
      - {given: {model: given, modal_mass: 120 kg, with_person: true}, expect: 150 kg}
      - given:
          model: modes
          modes: [{frequency: 12 Hz, modal_mass: 500 kg, damping: 2 %}, {frequency: 8 Hz, modal_mass: 900 kg, damping: 3 %}]
        expect: 900 kg
  D:
    title: {en: Damping of the lowest mode, nl: Demping van de laagste trilvorm}
    clause: "4.2"
    unit: "%"
    formula: if model == "modes" then first(modes.damping over modes where modes.frequency == f_1) else damping
    examples:
      - given:
          model: modes
          modes: [{frequency: 12 Hz, modal_mass: 500 kg, damping: 2 %}, {frequency: 8 Hz, modal_mass: 900 kg, damping: 3 %}]
        expect: 3.0 %
