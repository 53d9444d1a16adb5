pack: building
title: {en: The building and its roof, nl: Het gebouw en zijn dak}
source:
  en: The geometry of a building on a rectangular plan
  nl: De geometrie van een gebouw met een rechthoekige plattegrond
evidence: primary

calculations:
  snow-load:
    title: {en: Snow load, nl: Sneeuwbelasting}
    description:
      en: The snow on a flat or pitched roof, in a valley, against a taller building and behind a parapet
      nl: De sneeuw op een plat of hellend dak, in een kiel, tegen een hoger gebouw en achter een dakrand
