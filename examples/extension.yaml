# A flat-roofed extension against a house. Change the roof, and all below it follows.
project: Extension, Dorpsstraat 12
project_number: "2026-041"
date: 2026-12-21
revision: A
norms: nl
text: |
  A single-storey extension of 4 m deep against the rear wall of a two-storey house. The roof joists run from
  the house to a steel lintel over the garden doors. Snow drifts against the house. The lintel rests on a
  masonry pier and a timber post.

  The foundations, the masonry and the stability of the extension are not part of this calculation.
values:
  projection: 4 m           # of the extension, from the house
  opening: 3.6 m            # under the lintel
  rooflight: 1.2 m          # from the house to the trimmer
  fascia: 0.6 kN/m2         # timber frame with cladding
inputs:
  consequence_class: CC1
  strength_class: C24
  height: 3 m
  wind_area: II
  terrain: bebouwd
  step_height: 3 m          # of the house above the roof
  step_side: left
  upper_width: 9 m
  upper_pitch: 0 deg
  lower_width: projection
parts:
  roof:
    title: Roof joists
    calculation: timber-roof
    text: The left end bears on a ledger against the house, and the right end on the lintel.
    inputs:
      member: joist
      roof: flat
      span: projection
      spacing: 600 mm
      section: 71x196
      bearing_length: 70 mm
      layers: &build-up
        - {name: roofing and ceiling, load: 0.5 kN/m2}
    rests_on: {left: wall of the house}
  short joists:
    title: Joists between the rooflight and the lintel
    calculation: timber-roof
    inputs:
      member: joist
      roof: flat
      span: projection - rooflight
      spacing: roof.spacing
      section: 46x171
      bearing_length: 70 mm
      layers: *build-up
      step_distance: rooflight
    rests_on: {right: "lintel, with the roof"}
  trimmer:
    title: Trimmer at the rooflight
    calculation: timber-beam
    text: >
      It carries the two joists that the rooflight cuts short, and half the rooflight. The doubled joists beside
      the opening are not checked here.
    inputs:
      span: 3 * roof.spacing
      section: 71x196
      bearing_length: none
      bracing: top
      loads:
        - {carries: short joists, support: left}
        - {action: dead, q: rooflight / 2 * 0.5 kN/m2, note: rooflight}
        - {action: snow, q: rooflight / 2 * 0.56 kN/m2, note: on the rooflight}
        - {action: drift, q: rooflight / 2 * 1.6 kN/m2, note: on the rooflight}
    rests_on: {left: doubled joist, right: doubled joist}
  joint:
    title: Bolted end of the trimmer
    calculation: timber-connection
    inputs:
      fastener: bolt
      diameter: 12 mm
      f_u: 400 N/mm2
      shear_planes: 2
      strength_class_1: steel
      thickness_1: 4 mm
      strength_class_2: C24
      thickness_2: trimmer.width
      angle_2: 90 deg
      rows: 2
      a_2: 70 mm
      a_3_t: 90 mm
      a_3_c: 90 mm
      a_4_t: 63 mm
      a_4_c: 63 mm
      loads:
        - {carries: trimmer, support: left}
  lintel:
    title: Lintel over the garden doors
    calculation: steel-beam
    text: On the safe side the roof counts over the whole length, as if there were no rooflight.
    inputs:
      span: opening
      section: HEA120
      bearing_length: 100 mm
      loads:
        - {carries: roof, support: right}
        - {action: dead, q: 0.5 m * fascia, note: fascia}
    rests_on: {left: masonry pier}
  post:
    title: Corner post
    calculation: timber-column
    inputs:
      length: 2.4 m
      section: 96x96
      eccentricity_z: 20 mm
      loads:
        - {carries: lintel, support: right}
    rests_on: {foot: foundation}
expect:
  verdict: pass
