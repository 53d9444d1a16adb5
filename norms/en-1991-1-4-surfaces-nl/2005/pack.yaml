pack: en-1991-1-4-surfaces-nl:2005
annex_to: en-1991-1-4-surfaces:2005
title:
  en: "Dutch annex to EN 1991-1-4: walls and roofs"
  nl: "Nederlandse nationale bijlage bij EN 1991-1-4: gevels en daken"
source:
  en: One public transcription, Open-Calculations-Studio
  nl: Eén openbaar afschrift, Open-Calculations-Studio
evidence: secondary
scope_note:
  en: Walls, flat roofs with sharp eaves, and duopitch roofs
  nl: Gevels, platte daken met een scherpe dakrand en zadeldaken
leaves_out:
  en: Other eaves, monopitch roofs and troughs
  nl: Andere dakranden, lessenaarsdaken en vlinderdaken
keeps: [envelope.for_area, envelope.duo_0_10, envelope.duo_90_10, envelope.duo_pressure]

# On a duopitch roof every suction on 1 m² is -1.0 or stronger. The annex's values for troughs and
# monopitch roofs are not known: the same bound is applied to them, and marked unconfirmed.
scope: envelope
uses: [building]
replace:
  envelope.walls_10:
    clause: table NB.6
    rows:
      1: [-1.2, -0.8, -0.5, 0.8, -0.5]
      5: [-1.2, -0.8, -0.5, 0.8, -0.7]
  envelope.walls_1:
    clause: table NB.6
    rows:
      1: [-1.4, -1.1, -0.5, 1.0, -0.5]
      5: [-1.4, -1.1, -0.5, 1.0, -0.7]
    examples:
      - {formula: 'c_wall(3, "E")', expect: -0.60}
  envelope.sharp_eaves:
    clause: table NB.7
    rows: {F: [-1.8, -2.5], G: [-1.2, -2.0], H: [-0.7, -1.2], I: [-0.2, -0.5]}
    examples:
      - {formula: 'sharp_eaves("I").c_pe_1', expect: -0.50}
  envelope.eaves:
    formula: '"sharp"'
    valid:
      - require: not given(mansard_pitch)
        because:
          en: The Dutch coefficients for mansard eaves are not known here
          nl: De Nederlandse coëfficiënten voor een afgeschuinde dakrand zijn hier niet bekend
    warnings:
      - when: has_parapet or given(eaves_radius)
        text:
          en: The eaves are taken as sharp, which is on the safe side. The Dutch coefficients for other eaves are not known here
          nl: De dakrand is als scherp genomen, wat aan de veilige kant is. De Nederlandse coëfficiënten voor andere dakranden zijn hier niet bekend
  envelope.duo_0_1:
    clause: table NB.10
    unconfirmed: [-45, -30, -15, -5]
    rows:
      -45:   [-1.0, -1.0, -1.0, -1.0, -1.5]
      -30:   [-2.0, -1.5, -1.0, -1.0, -1.4]
      -15:   [-2.8, -2.0, -1.2, -1.0, -1.2]
      -5:    [-2.5, -2.0, -1.2, -1.0, -1.0]
      5:     [-2.5, -2.0, -1.2, -1.0, -1.0]
      15:    [-2.0, -1.5, -1.0, -1.0, -1.5]
      30:    [-1.5, -1.5, -1.0, -1.0, -1.0]
      45:    [ 0.0,  0.0,  0.0, -1.0, -1.0]
      60:    [ "-",  "-",  "-", -1.0, -1.0]
      75:    [ "-",  "-",  "-", -1.0, -1.0]
  envelope.duo_90_1:
    clause: table NB.11
    unconfirmed: [-45, -30, -15, -5]
    rows:
      -45:   [-2.0, -2.0, -1.3, -1.2]
      -30:   [-2.1, -2.0, -1.3, -1.2]
      -15:   [-2.5, -2.0, -1.2, -1.2]
      -5:    [-2.5, -2.0, -1.2, -1.2]
      5:     [-2.2, -2.0, -1.2, -1.0]
      15:    [-2.0, -2.0, -1.2, -1.0]
      30:    [-1.5, -2.0, -1.2, -1.0]
      45:    [-1.5, -2.0, -1.2, -1.0]
      60:    [-1.5, -2.0, -1.0, -1.0]
      75:    [-1.5, -2.0, -1.0, -1.0]
  envelope.mono_0_1:
    clause: 7.2.4
    evidence: unconfirmed
    rows:
      5:     [-2.5, -2.0, -1.2]
      15:    [-2.0, -1.5, -1.0]
      30:    [-1.5, -1.5, -1.0]
      45:    [ 0.0,  0.0,  0.0]
  envelope.mono_180_1:
    clause: 7.2.4
    evidence: unconfirmed
    rows:
      5:     [-2.5, -2.0, -1.2]
      15:    [-2.8, -2.0, -1.2]
      30:    [-2.3, -1.5, -1.0]
      45:    [-1.3, -1.0, -1.0]
      60:    [-1.0, -1.0, -1.0]
      75:    [-1.0, -1.0, -1.0]
  envelope.mono_90_1:
    clause: 7.2.4
    evidence: unconfirmed
    rows:
      5:     [-2.6, -2.4, -2.0, -1.2, -1.0]
      15:    [-2.9, -2.4, -2.5, -1.2, -1.2]
      30:    [-2.9, -2.0, -2.0, -1.3, -1.2]
      45:    [-2.4, -2.0, -2.0, -1.3, -1.2]
      60:    [-2.0, -2.0, -2.0, -1.3, -1.2]
      75:    [-2.0, -2.0, -2.0, -1.3, -1.0]
