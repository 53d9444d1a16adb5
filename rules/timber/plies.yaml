# A member that is made of several pieces side by side.
scope: member
inputs:
  plies:
    title: {en: Number of plies, nl: Aantal delen naast elkaar}
    help:
      en: The width is that of all plies together
      nl: De breedte is die van alle delen samen
    symbol: n
    range: 1 <= x <= 8
    optional: true
  plies_joined:
    title: {en: Plies are joined to act as one, nl: Delen zijn zo gekoppeld dat ze samenwerken}
    help:
      en: Glued, or joined stiffly enough. Otherwise they bend and buckle sideways one by one
      nl: Verlijmd, of voldoende stijf gekoppeld. Anders buigen, kippen en knikken ze zijdelings elk apart
    type: flag
    optional: true
    assumption:
      en: The plies act as one where the case says so. What joins them is not checked.
      nl: De delen werken samen als dat is opgegeven. De koppeling zelf is niet getoetst.
rules:
  loose_plies:
    title: {en: Number of plies that bend sideways one by one, nl: Aantal delen dat zijdelings apart buigt}
    clause: {en: Geometry, nl: Geometrie}
    symbol: n
    mechanics: true
    formula: if given(plies) and not (given(plies_joined) and plies_joined) then ceil(plies) else 1
