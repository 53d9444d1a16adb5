title: {en: "TGB 1955, the Dutch building rules of 1955", nl: "TGB 1955, Technische Grondslagen voor Bouwvoorschriften"}
packs:
  - tgb:1955
  # Only for the weight of the timber, where a case gives a strength class and no unit_weight.
  - en-338:2016
  - en-14080:2013
not_covered:
  timber-column: The source quotes no rules for columns. Use a Eurocode profile such as nl.
  timber-connection: The source quotes no rules for connections. Use a Eurocode profile such as nl.
  timber-roof: The source quotes no rules for snow or wind. Use a Eurocode profile such as nl.
  wind-pressure: The source quotes no rules for wind. Use a Eurocode profile such as nl.
  building-wind: The source quotes no rules for wind. Use a Eurocode profile such as nl.
  floor-vibration: Use the norms hivoss:2008, or the calculation timber-joist-floor under tgb-proposal.
