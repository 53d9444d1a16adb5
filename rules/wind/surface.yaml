# What the pressure on a wall or a roof depends on. A member's calculation supplies `area` itself.
scope: envelope
uses: [building]
calculations:
  surface-wind:
    title: {en: Wind on a wall or roof, nl: Wind op een gevel of dak}
    description:
      en: The pressure and suction on a zone of a wall or a roof, with the pressure inside the building
      nl: De druk en zuiging op een zone van een gevel of dak, met de druk in het gebouw
    supply: {building.shape: surface}

needs:
  area:
    title: {en: Loaded area, nl: Belaste oppervlakte}
    clause: {en: The area that one element carries, nl: De oppervlakte die één element draagt}
    symbol: A
    unit: m2
    default: loaded_area
  parapet_all_round:
    title: {en: Whether a parapet stands on all eaves, nl: Of de dakrand rondom loopt}
    clause: {en: Geometry, nl: Geometrie}
    type: flag
    mechanics: true
    default: true
  life:
    title: {en: Working life that the wind is for, nl: Levensduur waarvoor de wind geldt}
    clause: {en: Return period, nl: Herhalingstijd}
    symbol: t
    unit: year
    mechanics: true
    default: 50 year

inputs:
  surface:
    title: {en: Surface, nl: Vlak}
    type: choice
    choices: [wall, flat, monopitch, duopitch]
    aliases: {gevel: wall, wand: wall, plat: flat, lessenaar: monopitch, lessenaarsdak: monopitch,
              zadel: duopitch, zadeldak: duopitch}
  peak_pressure:
    title: {en: Peak velocity pressure, nl: Extreme stuwdruk}
    help:
      en: At the top of the building. Where the norms have a wind profile, it follows from the height and the site
      nl: Aan de top van het gebouw. Als de normen een windprofiel hebben, volgt ze uit de hoogte en de locatie
    also_called: [stuwdruk]
    symbol: q_p
    national: true
    unit: kN/m2
    range: 0.05 kN/m2 <= x <= 10 kN/m2
  loaded_area:
    title: {en: Area that the element carries, nl: Oppervlakte die het element draagt}
    help: {en: "For a beam, its span times its spacing", nl: Bij een ligger de overspanning maal de hart-op-hartafstand}
    also_called: [area, belaste oppervlakte]
    symbol: A
    unit: m2
    range: 0.001 m2 <= x <= 100000 m2
    default: 10 m2
    assumption:
      en: The element carries 10 m² or more. Smaller elements and fixings get higher pressures
      nl: Het element draagt 10 m² of meer. Kleinere elementen en bevestigingen krijgen hogere drukken
  overhang:
    title: {en: The roof overhangs the wall, nl: Het dak steekt over de gevel}
    also_called: [overstek]
    type: flag
    default: false
