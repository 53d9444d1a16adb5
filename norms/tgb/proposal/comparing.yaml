# The checks in the quantities that `compare` sets beside those of any other norm.
scope: tgb
covers:
  timber-joist-floor: &quantities
    compare:
      checks:
        deflection_total:
          load:
            value: comparing.load_of_deflection(f_q, EI)
            clause: &clause 3.4.3, eq. 28
          creep: {value: "1", clause: *clause}
          stiffness: E
          limit: f_q_max
  timber-beam: *quantities
