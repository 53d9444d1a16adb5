# The checks in the quantities that `compare` sets beside those of any other norm.
scope: ns
uses: [tgb]
covers:
  timber-joist-floor: &quantities
    compare:
      checks:
        deflection_total:
          load:
            value: comparing.load_of_deflection(f_q, EI)
            clause: &clause {en: 'Paper, 2.2, eq. 5a-c', nl: 'Artikel, 2.2, vgl. 5a-c'}
          creep: {value: "1", clause: *clause}
          stiffness: E
          limit: {value: 'if on_cantilever then l / 2 / span_ratio("cantilever") else l / span_ratio(member_type)', clause: *clause}
  timber-beam: *quantities
