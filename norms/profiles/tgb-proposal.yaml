title: {en: "The proposal for the revision of TGB 1955", nl: "Het voorstel tot herziening van de TGB 1955"}
packs:
  - tgb:proposal
  # Only for the weight of the timber, where a case gives a strength class and no unit_weight.
  - en-338:2016
  - en-14080:2013
not_covered:
  timber-column: The proposal is about floors and has no rules for columns. Use a Eurocode profile such as nl.
  timber-connection: The proposal is about floors and has no rules for connections. Use a Eurocode profile such as nl.
  timber-roof: The proposal is about floors and has no rules for roofs. Use a Eurocode profile such as nl.
  wind-pressure: The proposal is about floors and has no rules for wind. Use a Eurocode profile such as nl.
  building-wind: The proposal is about floors and has no rules for wind. Use a Eurocode profile such as nl.
  floor-vibration: Use the norms hivoss:2008, or the calculation timber-joist-floor.
