# The wind on one roof member. A zone that is named limits the suction only: in another wind the member lies elsewhere.
scope: envelope
uses: [building]
covers:
  timber-roof:
    supply:
      envelope.life: basis.design_life
      roofing.w_min: w_roof_min
      roofing.w_max: w_roof_any
      roofing.w_eaves_min: w_overhang_min
      roofing.w_eaves_max: w_overhang_max
    results:
      q_p: peak_pressure
    not_checked:
      - when: given(zone) or given(direction)
        text: {en: suction in other zones and wind directions, nl: zuiging in andere zones en windrichtingen}
      - when: has_step
        text: {en: wind that the taller building turns onto the roof, nl: wind die het hogere gebouw op het dak afbuigt}
      - when: shape != "flat"
        text: {en: hipped and multi-span roofs, nl: schilddaken en meerbeukige daken}
    warnings:
      - when: life > 50 year
        text:
          en: The snow and wind that are derived hold for the working life. A peak_pressure, the point load and further loads that the case gives are not raised.
          nl: De afgeleide sneeuw en wind gelden voor de levensduur. Een opgegeven peak_pressure, de puntlast en verdere lasten zijn niet verhoogd.
