pack: en-1991-1-4:2023-draft
extends: en-1991-1-4:2005
title:
  en: "Eurocode 1, part 1-4: wind actions, draft of March 2023"
  nl: "Eurocode 1, deel 1-4: windbelasting, ontwerp van maart 2023"
source:
  en: Geurts and Bronkhorst, "Windtrillingen van hoogbouw", on prEN 1991-1-4
  nl: Geurts en Bronkhorst, "Windtrillingen van hoogbouw", over prEN 1991-1-4
evidence: secondary
notice:
  en: >-
    prEN 1991-1-4 is a draft and not yet for use in design. Its own peak pressure is not known here:
    the wind climate and profile are those of 2005
  nl: >-
    prEN 1991-1-4 is een ontwerp en nog niet voor de ontwerppraktijk. De eigen extreme stuwdruk is hier
    niet bekend: het windklimaat en het windprofiel zijn die van 2005
scope_note:
  en: The single procedure for along-wind response that takes the place of annexes B and C
  nl: De ene procedure voor trillingen in de windrichting die in de plaats komt van de bijlagen B en C
leaves_out:
  en: The draft's peak pressure, its clause numbers, and cross-wind and torsional response
  nl: De extreme stuwdruk van het ontwerp, de artikelnummers en dwars- en torsietrillingen

covers:
  building-wind:
    results:
      k_R: wind.k_R
