# The checks and results in the quantities that `compare` sets beside those of any other norm.
scope: comparing
uses: [tgb]
covers:
  timber-joist-floor:
    compare:
      checks: &checks
        bending:
          load: &total {value: load_of_moment(M), clause: &paper {en: "Paper, 1.2", nl: "Artikel, 1.2"}}
          load_factor: &unfactored {value: "1", clause: {en: Permissible stress, nl: Toelaatbare spanning}}
          strength: sigma_bar
        deflection_imposed:
          load: &imposed {value: "load_of_deflection(f_p, EI)", clause: art. 38}
          creep: {value: "1", clause: art. 38}
          stiffness: E
          limit: f_p_max
      results:
        M_Ed: &moment {load: *total, load_factor: *unfactored}
        sigma_m_d: *moment
        M_sagging: *moment
        R_max: *moment
        V_max: *moment
        f_m_d: {strength: sigma_bar}
        u_permanent:
          load: {value: "load_of_deflection(tgb_joist.f_g, EI)", clause: &weights {en: Sum of the weights, nl: Som van de gewichten}}
          stiffness: E
        u_imposed: {load: *imposed, stiffness: E}
  timber-beam:
    compare:
      checks: *checks
      results:
        M_Ed: *moment
        sigma_m_d: *moment
        M_sagging: {load: {value: load_of_moment(tgb_beam.M_sagging), clause: *paper}, load_factor: *unfactored}
        V_max: {load: {value: load_of_reaction(tgb_beam.V_max), clause: *paper}, load_factor: *unfactored}
        R_max: {load: {value: load_of_reaction(tgb_beam.R_max), clause: *paper}, load_factor: *unfactored}
        f_m_d: {strength: sigma_bar}
        u_permanent:
          load: {value: "load_of_deflection(tgb_beam.f_g, EI)", clause: *weights}
          stiffness: E
        u_imposed: {load: *imposed, stiffness: E}
