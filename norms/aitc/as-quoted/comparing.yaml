# The checks in the quantities that `compare` sets beside those of any other norm.
scope: aitc
uses: [tgb]
covers:
  timber-joist-floor: &quantities
    compare:
      checks:
        deflection_imposed:
          load:
            value: comparing.load_of_deflection(f_p, EI)
            clause: &imposed Sa.11.03
          creep: {value: "1", clause: *imposed}
          stiffness: E
          limit: {value: 'l / 360', clause: *imposed}
        deflection_total:
          load:
            value: comparing.load_of_deflection(f_q, EI)
            clause: &total Sa.11.03
          creep: {value: "1", clause: *total}
          stiffness: E
          limit: {value: 'l / 240', clause: *total}
  timber-beam: *quantities
