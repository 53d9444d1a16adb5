# The checks in the quantities that `compare` sets beside those of any other norm.
scope: nf
uses: [tgb]
covers:
  timber-joist-floor: &quantities
    compare:
      checks:
        deflection_total:
          load:
            value: comparing.load_of_deflection(f_q, EI)
            clause: &clause art. 7
          creep: {value: f_long / f_q, clause: *clause}
          stiffness: E
          limit: {value: 'l / span_ratio', clause: *clause}
  timber-beam: *quantities
