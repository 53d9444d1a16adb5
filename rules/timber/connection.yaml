# A joint between two members, or between a middle member and two equal side members, and the loads on it.
scope: connection
uses: [loading]
calculations:
  timber-connection:
    title: {en: Timber connection, nl: Houtverbinding}
    description:
      en: Nails, screws, bolts or dowels that join timber to timber, a panel or steel, in single or double shear and in tension.
      nl: Nagels, schroeven, bouten of stiften die hout verbinden met hout, plaatmateriaal of staal, enkel- of dubbelsnedig en op trek.
    figures: [pattern.member_1, pattern.member_2]
inputs:
  fastener:
    title: {en: Fastener, nl: Verbindingsmiddel}
    type: choice
    choices: [nail, screw, bolt, dowel]
    aliases: {nagel: nail, spijker: nail, schroef: screw, bout: bolt, stift: dowel}
  diameter:
    title: {en: Diameter, nl: Diameter}
    help:
      en: The outer diameter of a screw's thread, and the side of a square nail
      nl: Bij een schroef de buitendiameter van de draad, bij een vierkante nagel de zijde
    symbol: d
    unit: mm
    range: 1.5 mm <= x <= 50 mm
  shear_planes:
    title: {en: Shear planes per fastener, nl: Sneden per verbindingsmiddel}
    symbol: n_s
    type: choice
    choices: [1, 2]
  thickness_1:
    title: {en: Thickness of member 1, nl: Dikte van deel 1}
    help:
      en: The member under the head. In double shear one side member, or the penetration of the point if that is less
      nl: Het deel onder de kop. Dubbelsnedig één zijdeel, of de hechtlengte van de punt als die kleiner is
    symbol: t_1
    unit: mm
    range: 0.5 mm <= x <= 1000 mm
  thickness_2:
    title: {en: Thickness of member 2, nl: Dikte van deel 2}
    help:
      en: The member on the point side; for nails and screws their penetration. In double shear the middle member
      nl: Het deel aan de puntzijde; bij nagels en schroeven hun hechtlengte. Dubbelsnedig het middendeel
    symbol: t_2
    unit: mm
    range: 0.5 mm <= x <= 1000 mm
  full_thickness_2:
    title: {en: Full thickness of member 2, nl: Volle dikte van deel 2}
    help:
      en: Where nails or screws in single shear end inside it. Read for predrilling and splitting
      nl: Als enkelsnedige nagels of schroeven erin eindigen. Telt voor voorboren en splijten
    symbol: b_2
    unit: mm
    range: 0.5 mm <= x <= 2000 mm
    default: thickness_2
    valid:
      - require: full_thickness_2 == thickness_2 or full_thickness_2 > thickness_2 and has_point and shear_planes == "1"
        because:
          en: The full thickness differs from thickness_2 only where nails or screws in single shear end inside the member, and is then the larger
          nl: De volle dikte wijkt alleen af van thickness_2 als enkelsnedige nagels of schroeven in het deel eindigen, en is dan de grootste
  angle_1:
    title: {en: Angle between force and grain in member 1, nl: Hoek tussen kracht en vezel in deel 1}
    symbol: alpha_1
    unit: deg
    range: 0 deg <= x <= 90 deg
    default: 0 deg
  angle_2:
    title: {en: Angle between force and grain in member 2, nl: Hoek tussen kracht en vezel in deel 2}
    symbol: alpha_2
    unit: deg
    range: 0 deg <= x <= 90 deg
    default: 0 deg
  loads:
    title: {en: Loads, nl: Lasten}
    help:
      en: Characteristic forces on the whole joint, through the centre of the fasteners
      nl: Karakteristieke krachten op de hele verbinding, door het zwaartepunt van de verbindingsmiddelen
    type: list
    fields:
      action:
        title: {en: Action, nl: Belastinggeval}
        type: choice
        refers_to: actions
      F:
        title: {en: Force across the fasteners, nl: Kracht dwars op de verbindingsmiddelen}
        help:
          en: Positive where the fasteners push towards the end at a_3_t and the edge at a_4_t
          nl: Positief als de verbindingsmiddelen drukken naar het eind op a_3_t en de rand op a_4_t
        unit: kN
        range: -5000 kN <= x <= 5000 kN
        default: 0
      F_ax:
        title: {en: Force along the fasteners, nl: Kracht in de richting van de verbindingsmiddelen}
        help: {en: Positive where it pulls them out, nl: Positief als zij worden uitgetrokken}
        unit: kN
        range: -5000 kN <= x <= 5000 kN
        default: 0
    forms: [[F], [F_ax], [F, F_ax]]
axes:
  part:
    title: {en: Member, nl: Deel}
    clause: {en: Geometry, nl: Geometrie}
    members: [member 1, member 2]
rules:
  n_s:
    title: {en: Shear planes per fastener, nl: Sneden per verbindingsmiddel}
    clause: {en: Geometry, nl: Geometrie}
    mechanics: true
    formula: if shear_planes == "2" then 2 else 1
  t:
    title: {en: Thickness or penetration, nl: Dikte of hechtlengte}
    clause: {en: Geometry, nl: Geometrie}
    mechanics: true
    unit: mm
    formula: if part == "member 1" then thickness_1 else thickness_2
    examples:
      - {given: {part: member 2, thickness_2: 18 mm}, expect: 18 mm}
  t_full:
    title: {en: Full thickness of a member, nl: Volle dikte van een deel}
    clause: {en: Geometry, nl: Geometrie}
    mechanics: true
    unit: mm
    formula: if part == "member 1" then thickness_1 else full_thickness_2
  alpha:
    title: {en: Angle between force and grain, nl: Hoek tussen kracht en vezel}
    clause: {en: Geometry, nl: Geometrie}
    mechanics: true
    unit: deg
    formula: if part == "member 1" then angle_1 else angle_2
  has_point:
    title: {en: Whether the fastener holds by its point, nl: Of het verbindingsmiddel met de punt hecht}
    clause: {en: Kind of fastener, nl: Soort verbindingsmiddel}
    mechanics: true
    formula: fastener in ["nail", "screw"]
  point_side:
    title: {en: Member that holds the point, nl: Deel waarin de punt zit}
    clause: {en: Geometry, nl: Geometrie}
    mechanics: true
    formula: if shear_planes == "1" then "member 2" else "member 1"
    examples:
      - {given: {shear_planes: 2}, expect: member 1}
  t_pen:
    title: {en: Penetration of the point, nl: Hechtlengte van de punt}
    clause: {en: Geometry, nl: Geometrie}
    unit: mm
    formula: if shear_planes == "1" then thickness_2 else thickness_1
    examples:
      - {given: {shear_planes: 2, thickness_1: 35 mm}, expect: 35 mm}
  F_k:
    title: {en: Characteristic force across the fasteners, nl: Karakteristieke kracht dwars op de verbindingsmiddelen}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    unit: kN
    formula: sum(loads.F over loads where loads.action == actions)
    warnings:
      - when: not any(loads.action == actions over loads)
        text:
          en: An action has no load. Check that no load is missing or stands under another action.
          nl: Een belastinggeval heeft geen last. Ga na of er een last ontbreekt of onder een ander geval staat.
  F_ax_k:
    title: {en: Characteristic force along the fasteners, nl: Karakteristieke kracht in de richting van de verbindingsmiddelen}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    unit: kN
    formula: sum(loads.F_ax over loads where loads.action == actions)
  sheared:
    title: {en: Whether a load acts across the fasteners, nl: Of er een last dwars op de verbindingsmiddelen werkt}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    mechanics: true
    formula: any(loads.F != 0 over loads)
  pulled:
    title: {en: Whether a load pulls at the fasteners, nl: Of er een last aan de verbindingsmiddelen trekt}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    mechanics: true
    formula: any(loads.F_ax > 0 over loads)
words:
  nail: {en: nail, nl: nagel}
  screw: {en: screw, nl: schroef}
  bolt: {en: bolt, nl: bout}
  dowel: {en: dowel, nl: stift}
  member 1: {en: member 1, nl: deel 1}
  member 2: {en: member 2, nl: deel 2}
