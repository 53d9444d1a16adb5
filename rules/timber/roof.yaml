# A joist, rafter or purlin is a timber beam whose loads follow from the roof. roof-loads.yaml derives them.
scope: roofing
uses: [common, section, layout]
calculations:
  timber-roof:
    based_on: timber-beam
    title: {en: Timber roof member, nl: Houten dakbalk}
    description:
      en: A flat-roof joist, a rafter or a purlin, with the snow, wind and maintenance loads that follow from the building and its site.
      nl: Een balk van een plat dak, een spoor of een gording, met de sneeuw-, wind- en onderhoudsbelasting die uit het gebouw en zijn locatie volgen.
    defaults:
      beam.bracing: usual_bracing
    supply:
      common.usual_kind: if is_in_use then "floor" else if is_rafter then "rafter" else "roof"
      envelope.area: loaded_area
      loading.tilt: alpha
      loading.sideways_share: if member == "purlin" then sideways_share else 0
      loading.added_roams: loading.loads == "point load"
      loading.wind_is_free: has_overhang
      loading.N_along: N_along
      loading.N_own: N_own
      loading.made_for_life: true
      member.l_z: if beam.bracing == "none" then beam.l_unbraced else 0
    adds:
      loading.actions:
        - {name: dead, kind: permanent}
        - {name: snow, kind: snow, group: snow}
        - {name: drift, kind: snow, group: snow}
        - {name: wind down, kind: wind, group: wind}
        - {name: wind up, kind: wind, group: wind}
        # EN 1991-1-1, 3.3.2(1): never with snow or wind. Sharing a group also keeps these two apart.
        - {name: maintenance, kind: H, group: '"snow, wind"'}
        - {name: point load, kind: H, group: '"snow, wind"'}
      loading.loads:
        - {name: build-up, action: dead, q: q_dead}
        - {name: undrifted, action: snow, q: q_snow}
        - {name: even drift, action: drift, q: q_drift}
        - {name: left drift, action: drift, q: 'q_heap("left", 0 m)', q_end: 'q_heap("left", reach("left"))', to: reach("left")}
        - {name: right drift, action: drift, q: 'q_heap("right", reach("right"))', q_end: 'q_heap("right", 0 m)', from: length - reach("right")}
        - {name: pressure, action: wind down, q: q_down}
        - {name: suction, action: wind up, q: q_up}
        - {name: left overhang down, action: wind down, q: q_eaves_down(length_left), to: x_left}
        - {name: right overhang down, action: wind down, q: q_eaves_down(length_right), from: x_right}
        - {name: left overhang up, action: wind up, q: q_eaves_up(length_left), to: x_left}
        - {name: right overhang up, action: wind up, q: q_eaves_up(length_right), from: x_right}
        - {name: maintenance, action: maintenance, q: q_maintenance}
        - {name: point load, action: point load, F: maintenance_point_load}
    results:
      G_k: joist.G_k
      s: s
      s_max: {value: s_highest, when: has_drift}
      w_min: w_min
      w_max: w_max
      N_Ed: {value: combined.N_d, at: [buckling_y, bending], when: is_rafter}
      R_vertical: {value: V_k, when: member != "joist"}
      R_vertical_own: {value: V_own, when: member != "joist"}
      R_horizontal_down: {value: H_down, when: member != "joist"}
      R_horizontal_up: {value: H_up, when: member != "joist"}
    extras: [V_k_max, V_k_min]
    sections:
      - title: {en: Loads on the roof, nl: Belastingen op het dak}
        show: [G_k, s, s_max, q_p, w_min, w_max, maintenance_load, maintenance_point_load]
    valid:
      - require: joist.spacing >= width
        because:
          en: The members overlap. The spacing is measured centre to centre
          nl: De balken overlappen. De afstand wordt hart op hart gemeten
      - require: member.overhang <= depth
        because:
          en: The input overhang only lengthens a bearing. Give the overhang of a roof as cantilever_left or cantilever_right
          nl: De invoer overhang verlengt alleen een oplegging. Geef het overstek van een dak op als cantilever_left of cantilever_right
      - require: not given(beam.tilt)
        because:
          en: The tilt follows from the member and the pitch. Leave it out
          nl: De scheefstand volgt uit het onderdeel en de dakhelling. Laat tilt weg
      - require: not drifts or further_drifts >= sum(1 over loading.loads where loading.loads.action == "snow") - 1
        because:
          en: Snow also lies there while it drifts. Give each further load of the action snow under drift as well
          nl: Sneeuw ligt er ook tijdens de ophoping. Geef elke verdere last van het geval snow ook onder drift op
    not_checked:
      - text: {en: the deck, nl: het dakbeschot}
      - when: is_rafter
        text: {en: the seats cut in the rafter, nl: de inkepingen van het spoor}
      - when: member == "purlin" and sideways_share < 1
        text: {en: what carries the load along the slope, nl: wat de belasting langs de helling afdraagt}
    warnings:
      - when: is_rafter
        text:
          en: Spans are measured along the slope, from the low end. The rafter rests on a wall or beam at its top. Rafters that lean on each other or on a collar carry more axial force.
          nl: Overspanningen zijn langs de helling gemeten, vanaf het lage einde. Het spoor rust bovenaan op een wand of balk. Sporen die tegen elkaar of op een hanenbalk steunen, krijgen meer normaalkracht.
      - when: alpha > 0
        text:
          en: The reactions and the anchoring force act square to the roof, apart from those called vertical or horizontal.
          nl: De oplegreacties en de ankerkracht werken loodrecht op het dakvlak, behalve die welke verticaal of horizontaal heten.
      - when: not given(beam.bracing) and beam.bracing == "top"
        text:
          en: The deck is taken to hold the top edge sideways. If it does not, give bracing as none.
          nl: Aangenomen is dat het dakbeschot de bovenrand zijdelings steunt. Geef anders bracing op als none.
inputs:
  member:
    title: {en: Roof member, nl: Dakonderdeel}
    help:
      en: A joist lies in a flat roof, a rafter runs up the slope, and a purlin runs across it and stands square to it
      nl: Een balk ligt in een plat dak, een spoor loopt met de helling mee, en een gording loopt er dwars op en staat haaks op het dakvlak
    also_called: [onderdeel]
    type: choice
    choices: [joist, rafter, purlin]
    aliases: {balk: joist, dakbalk: joist, spoor: rafter, spar: rafter, keper: rafter, gording: purlin}
    valid:
      - require: member != "joist" or building.slope <= 5 deg
        because:
          en: A joist lies in a roof that slopes by 5 degrees at most. Choose rafter or purlin
          nl: Een balk ligt in een dak dat ten hoogste 5 graden helt. Kies rafter of purlin
    examples:
      - {given: {member: joist, roof: monopitch, pitch: 10 deg}, refused: rafter or purlin}
  sideways_share:
    title: {en: Share of the load along the slope that a purlin carries, nl: Deel van de belasting langs de helling dat een gording draagt}
    help:
      en: 0 where the deck takes it all to the ridge or the wall plate
      nl: 0 als het dakbeschot alles naar de nok of de muurplaat afdraagt
    symbol: s_z
    range: 0 <= x <= 1
    default: 1
rules:
  is_rafter:
    title: {en: Whether the member runs up the slope, nl: Of de staaf met de helling meeloopt}
    clause: &geometry {en: Geometry, nl: Geometrie}
    mechanics: true
    formula: member == "rafter"
  is_in_use:
    title: {en: Whether the roof serves as a floor, nl: Of het dak als vloer dient}
    clause: {en: Kind of member, nl: Soort constructiedeel}
    mechanics: true
    formula: any(not (loading.actions.kind in ["permanent", "H", "snow", "wind"]) over loading.actions)
  usual_bracing:
    title: {en: Edge that the deck is taken to hold, nl: Rand die het dakbeschot geacht wordt te steunen}
    clause: *geometry
    mechanics: true
    formula: if member == "purlin" or given(beam.unbraced_length) or given(member.effective_length) then "none" else "top"
  alpha:
    title: {en: Pitch on which the loads are resolved, nl: Helling waarop de lasten worden ontbonden}
    clause: *geometry
    unit: deg
    formula: if member == "joist" then 0 else building.slope
  has_overhang:
    title: {en: Whether the member overhangs, nl: Of de staaf oversteekt}
    clause: *geometry
    mechanics: true
    formula: length_left + length_right > 0
  loaded_area:
    title: {en: Area that the shortest span carries, nl: Oppervlakte die het kortste veld draagt}
    clause: *geometry
    symbol: A_ref
    unit: m2
    formula: supports.shortest * joist.spacing
words:
  joist: {en: joist, nl: balk}
  purlin: {en: purlin, nl: gording}
  dead: {en: dead, nl: blijvend}
  drift: {en: drift, nl: sneeuwophoping}
  wind down: {en: wind down, nl: wind omlaag}
  wind up: {en: wind up, nl: wind omhoog}
  maintenance: {en: maintenance, nl: onderhoud}
  point load: {en: point load, nl: puntlast}
  build-up: {en: build-up, nl: opbouw}
  even drift: {en: even drift, nl: gelijkmatige ophoping}
  left drift: {en: drift on the left, nl: ophoping links}
  right drift: {en: drift on the right, nl: ophoping rechts}
  pressure: {en: pressure, nl: druk}
  suction: {en: suction, nl: zuiging}
  left overhang down: {en: left overhang down, nl: overstek links omlaag}
  right overhang down: {en: right overhang down, nl: overstek rechts omlaag}
  left overhang up: {en: left overhang up, nl: overstek links omhoog}
  right overhang up: {en: right overhang up, nl: overstek rechts omhoog}
