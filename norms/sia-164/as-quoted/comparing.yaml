# The checks in the quantities that `compare` sets beside those of any other norm.
scope: sia
uses: [tgb]
covers:
  timber-joist-floor: &quantities
    compare:
      checks:
        deflection_total:
          load:
            value: comparing.load_of_deflection(f_q, EI)
            clause: &clause art. 24
          creep: {value: "1", clause: *clause}
          stiffness: E
          limit: {value: 'if on_cantilever then l / 2 / span_ratio("cantilever") else l / span_ratio("floor")', clause: *clause}
  timber-beam: *quantities
