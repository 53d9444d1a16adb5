scope: common
figures:
  unity_by_span:
    title: {en: Unity of each check against the span, nl: UC van elke toets als functie van de overspanning}
    when: given(span)
    mechanics: true
    along: {input: span, from: "max(0.5 * span, 0.1 m)", to: "min(1.5 * span, 60 m)"}
    panels: [{unities: true}]
