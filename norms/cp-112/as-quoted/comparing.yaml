# The checks in the quantities that `compare` sets beside those of any other norm.
scope: cp
uses: [tgb]
covers:
  timber-joist-floor: &quantities
    compare:
      checks:
        deflection_total:
          load:
            value: comparing.load_of_deflection(f_q, EI)
            clause: &clause art. 0.310 (c)
          creep: {value: "1", clause: *clause}
          stiffness: E
          limit: {value: '0.003 * l', clause: *clause}
  timber-beam: *quantities
