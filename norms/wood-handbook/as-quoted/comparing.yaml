# The checks in the quantities that `compare` sets beside those of any other norm.
scope: wood_handbook
uses: [tgb]
covers:
  timber-joist-floor: &quantities
    compare:
      checks:
        deflection_total:
          load:
            value: comparing.load_of_deflection(f_q, EI)
            clause: &clause {en: 'Paper, 2.2, eq. 9', nl: 'Artikel, 2.2, vgl. 9'}
          creep: {value: "1", clause: *clause}
          stiffness: E
          limit: {value: 'l / (if brittle_finishes then 360 else 240)', clause: *clause}
  timber-beam: *quantities
