# The checks in the quantities that `compare` sets beside those of any other norm.
scope: ds
uses: [tgb]
covers:
  timber-joist-floor: &quantities
    compare:
      checks:
        deflection_imposed:
          load:
            value: comparing.load_of_deflection(f_p_net, EI)
            clause: &clause art. 12
          creep: {value: "1", clause: *clause}
          stiffness: E
          limit: {value: 'l / 500', clause: *clause}
  timber-beam: *quantities
