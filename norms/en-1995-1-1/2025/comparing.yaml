scope: vibration
covers:
  timber-joist-floor:
    compare:
      assumes:
        level_checked:
          en: The vibration checks hold for this level alone. Without required_level it is the laxest.
          nl: De trillingstoetsen gelden alleen voor dit niveau. Zonder required_level is dat het ruimste.
