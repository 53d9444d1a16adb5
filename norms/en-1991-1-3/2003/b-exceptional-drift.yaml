# An accidental load, which falls linearly to nothing over its length.
scope: snow
uses: [building]
inputs:
  exceptional_drift:
    title: {en: Exceptional drift can occur at the parapet, nl: Bij de dakrand kan uitzonderlijke ophoping voorkomen}
    clause: annex B
    type: flag
    default: false
    valid:
      - require: not exceptional_drift or (has_parapet and not has_step and not valley)
        because:
          en: Of annex B only the drift at a parapet (B.4) is known here. It needs parapet_height, and no valley or taller building
          nl: Van bijlage B is hier alleen de ophoping bij een dakrand (B.4) bekend. Die vraagt parapet_height, en geen kiel of hoger gebouw
  source_width:
    title: {en: Width of roof from which snow blows to the parapet, nl: Dakbreedte vanwaar sneeuw naar de dakrand waait}
    clause: B.4
    symbol: b_B
    unit: m
    range: 0.1 m <= x <= 500 m
    optional: true

rules:
  l_s_A:
    title: {en: Length of the exceptional drift, nl: Lengte van de uitzonderlijke ophoping}
    clause: B.4
    unit: m
    formula: min(5 * parapet_height, slope_width, 15 m)
  mu_A:
    title: {en: Shape coefficient of the exceptional drift, nl: Vormcoëfficiënt van de uitzonderlijke ophoping}
    clause: B.4
    formula: min(gamma * parapet_height / s_k, 2 * max(slope_width, source_width) / l_s_A, 8)
    assumption:
      en: The greater of the two widths feeds the exceptional drift. That is inferred from two worked examples
      nl: De grootste van de twee breedten voedt de uitzonderlijke ophoping. Dat is afgeleid uit twee rekenvoorbeelden
  s_max_A:
    title: {en: Highest load of the exceptional drift, nl: Hoogste belasting van de uitzonderlijke ophoping}
    clause: B.4
    unit: kN/m2
    formula: mu_A * s_k
