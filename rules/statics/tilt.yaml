# A section that is turned about its own axis, as a purlin on a slope is, takes its loads about both axes.
scope: loading
uses: [member]
mechanics: true
needs:
  tilt:
    title: {en: Tilt of the section, nl: Scheefstand van de doorsnede}
    clause: {en: Geometry, nl: Geometrie}
    symbol: alpha
    unit: deg
    default: 0 deg
  sideways_share:
    title: {en: Share of the load along the slope that the member carries, nl: Deel van de belasting langs de helling dat de staaf draagt}
    clause: {en: Geometry, nl: Geometrie}
    symbol: s_z
    default: 1
  EI_z:
    title: {en: Bending stiffness about the weak axis, nl: Buigstijfheid om de zwakke as}
    clause: {en: Geometry, nl: Geometrie}
    unit: kN*m2
    default: E * section.I_z
rules:
  is_biaxial:
    title: {en: Whether the member bends about both axes, nl: Of de staaf om beide assen buigt}
    clause: {en: Resolving forces, nl: Ontbinden van krachten}
    formula: tilt != 0 and sideways_share > 0 or any(given(loads.direction) and loads.direction == "sideways" over loads)
  vertical_share:
    title: {en: Share of a vertical load in this plane, nl: Deel van een verticale last in dit vlak}
    clause: {en: Resolving forces, nl: Ontbinden van krachten}
    symbol: s_v
    formula: cos(tilt)
  square_share:
    title: {en: Share of a load square to the slope in this plane, nl: Deel van een last loodrecht op de helling in dit vlak}
    clause: {en: Resolving forces, nl: Ontbinden van krachten}
    symbol: s_n
    value: 1
  side_share:
    title: {en: Share of a sideways load in this plane, nl: Deel van een zijdelingse last in dit vlak}
    clause: {en: Resolving forces, nl: Ontbinden van krachten}
    symbol: s_s
    value: 0
  in_plane:
    title: {en: Share of a load in this plane, nl: Deel van een last in dit vlak}
    clause: {en: Resolving forces, nl: Ontbinden van krachten}
    symbol: s_p
    formula: >-
      if given(loads.direction)
      then (if loads.direction == "vertical" then vertical_share else if loads.direction == "square" then square_share else side_share)
      else if actions.kind == "wind" then square_share else vertical_share
functions:
  upright:
    title: {en: Part of the self-weight in this plane, nl: Deel van het eigen gewicht in dit vlak}
    clause: {en: Resolving forces, nl: Ontbinden van krachten}
    symbol: g
    parameters: [g]
    formula: if vertical_share == 1 then g else vertical_share * g
words:
  vertical: {en: vertical, nl: verticaal}
  square: {en: square to the slope, nl: loodrecht op de helling}
  sideways: {en: sideways, nl: zijdelings}
