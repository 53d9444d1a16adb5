# The lengths, restraints and eccentricities of a column of any material.
scope: column
uses: [member]
inputs:
  # A name that two inputs share, such as height here and for the section's depth, is refused as ambiguous.
  length:
    title: {en: Length, nl: Lengte}
    also_called: [kolomlengte, kolomhoogte, hoogte, height]
    symbol: L
    unit: m
    range: 0.05 m <= x <= 40 m
  buckling_length_y:
    title: {en: Buckling length about y, nl: Kniklengte om de y-as}
    also_called: [kniklengte y, kniklengte, buckling length]
    help: {en: For buckling in the direction of the depth, nl: Voor knik in de richting van de hoogte}
    symbol: l_y
    unit: m
    range: 0.05 m <= x <= 120 m
    default: length
  buckling_length_z:
    title: {en: Buckling length about z, nl: Kniklengte om de z-as}
    also_called: [kniklengte z, kniklengte, buckling length]
    help: {en: For buckling in the direction of the width, nl: Voor knik in de richting van de breedte}
    symbol: l_z
    unit: m
    range: 0.05 m <= x <= 120 m
    default: length
  restrained_edge:
    title: {en: Edge that the lateral restraints hold, nl: Rand die de kipsteunen vasthouden}
    help:
      en: For rails that shorten buckling_length_z. The top is the face on which positive loads across the column press
      nl: Voor regels die buckling_length_z verkorten. De bovenzijde is het vlak waarop positieve dwarsbelasting drukt
    type: choice
    choices: [top, bottom, both]
    aliases: {boven: top, onder: bottom, beide: both}
    optional: true
  eccentricity_y:
    title: {en: Eccentricity along the width, nl: Excentriciteit in de breedterichting}
    help: {en: "Bends about z, the weak axis", nl: "Buigt om de z-as, de zwakke as"}
    symbol: e_y
    unit: mm
    range: -2000 mm <= x <= 2000 mm
    default: 0 mm
  eccentricity_z:
    title: {en: Eccentricity along the depth, nl: Excentriciteit in de hoogterichting}
    help: {en: "Bends about y, the strong axis", nl: "Buigt om de y-as, de sterke as"}
    symbol: e_z
    unit: mm
    range: -2000 mm <= x <= 2000 mm
    default: 0 mm
figures:
  unity_by_length:
    title: {en: Unity of each check against the length, nl: UC van elke toets als functie van de lengte}
    mechanics: true
    along: {input: length, from: "max(0.5 * length, 0.05 m)", to: "min(1.5 * length, 40 m)"}
    panels: [{unities: true}]
