# The checks and results in the quantities that `compare` sets beside those of any other norm.
# What these leave out, such as shear deformation and camber, a comparison shows as the rest.
scope: comparing
uses: [timber, member]
variants:
  floor_unfactored:
    title: {en: Without load factors, nl: Zonder belastingfactoren}
    clause: EN 1990, 6.4.3.2
    with: {basis.gamma_G: "1", basis.gamma_Q: "1", joist.psi_0: "1"}
  beam_unfactored:
    title: {en: Without load factors, nl: Zonder belastingfactoren}
    clause: EN 1990, 6.4.3.2
    with: {basis.factor_design: "if basis.factor_design > 0 then 1 else 0", basis.factor_own_design: "1"}
  bent:
    title: {en: From bending alone, nl: Alleen door buiging}
    clause: "7.2"
    with: {timber.shear_deformation: "false", member.camber: 0 mm}
  elastic:
    title: {en: From bending alone and without creep, nl: Alleen door buiging en zonder kruip}
    clause: 2.2.3
    with: {timber.shear_deformation: "false", member.camber: 0 mm, timber.k_def: "0"}
covers:
  timber-joist-floor:
    compare:
      checks:
        bending:
          load: &floor_load {value: "load_of_moment(joist.M_Ed[floor_unfactored])", clause: "EN 1991-1-1, 6.3"}
          load_factor: &floor_factor {value: "joist.M_Ed / joist.M_Ed[floor_unfactored]", clause: "EN 1990, 6.4.3.2"}
          strength: f_m_d
        deflection_instant: &instant
          load: {value: "load_of_deflection(u_instant[elastic], EI)", clause: "EN 1990, 6.5.3"}
          creep: {value: "1", clause: 2.2.3(2)}
          stiffness: material.E_0_mean
          limit: u_instant_max
        deflection_final: &final
          load: {value: "load_of_deflection(u_final[elastic], EI)", clause: "EN 1990, 6.5.3"}
          creep: {value: "u_final[bent] / u_final[elastic]", clause: 2.2.3(5)}
          stiffness: material.E_0_mean
          limit: u_final_max
        deflection_additional: &additional
          load: {value: "load_of_deflection(u_additional[elastic], EI)", clause: "EN 1990, 6.5.3"}
          creep: {value: "u_additional[bent] / u_additional[elastic]", clause: 2.2.3(5)}
          stiffness: material.E_0_mean
          limit: u_additional_max
      results:
        M_Ed: &floor_moment {load: *floor_load, load_factor: *floor_factor}
        sigma_m_d: *floor_moment
        M_sagging:
          load: {value: "load_of_moment(joist.M_sagging[floor_unfactored])", clause: "EN 1991-1-1, 6.3"}
          load_factor: {value: "joist.M_sagging / joist.M_sagging[floor_unfactored]", clause: "EN 1990, 6.4.3.2"}
        R_max: &floor_reaction
          load: {value: "load_of_reaction(joist.R_max[floor_unfactored])", clause: "EN 1991-1-1, 6.3"}
          load_factor: {value: "joist.R_max / joist.R_max[floor_unfactored]", clause: "EN 1990, 6.4.3.2"}
        V_max: *floor_reaction
        f_m_d: {strength: f_m_d}
        u_permanent:
          load: {value: "load_of_deflection(joist.u_permanent[bent], EI)", clause: "EN 1991-1-1, 5.2"}
          stiffness: material.E_0_mean
        u_imposed:
          load: {value: "load_of_deflection(joist.u_imposed[bent], EI)", clause: "EN 1991-1-1, 6.3"}
          stiffness: material.E_0_mean
  timber-beam:
    compare:
      checks:
        bending:
          load: &beam_load {value: "load_of_moment(beam.M_Ed[beam_unfactored])", clause: "EN 1990, 4.1.2"}
          load_factor: &beam_factor {value: "beam.M_Ed / beam.M_Ed[beam_unfactored]", clause: "EN 1990, 6.4.3.2"}
          strength: f_m_d
        deflection_instant: *instant
        deflection_final: *final
        deflection_additional: *additional
      results:
        M_Ed: &beam_moment {load: *beam_load, load_factor: *beam_factor}
        sigma_m_d: *beam_moment
        M_sagging:
          load: {value: "load_of_moment(beam.M_sagging[beam_unfactored])", clause: "EN 1990, 4.1.2"}
          load_factor: {value: "beam.M_sagging / beam.M_sagging[beam_unfactored]", clause: "EN 1990, 6.4.3.2"}
        V_max:
          load: {value: "load_of_reaction(beam.V_largest[beam_unfactored])", clause: "EN 1990, 4.1.2"}
          load_factor: {value: "beam.V_largest / beam.V_largest[beam_unfactored]", clause: "EN 1990, 6.4.3.2"}
        R_max:
          load: {value: "load_of_reaction(beam.R_largest[beam_unfactored])", clause: "EN 1990, 4.1.2"}
          load_factor: {value: "beam.R_largest / beam.R_largest[beam_unfactored]", clause: "EN 1990, 6.4.3.2"}
        f_m_d: {strength: f_m_d}
        u_permanent:
          load: {value: "load_of_deflection(beam.u_permanent[bent], EI)", clause: "EN 1990, 4.1.2"}
          stiffness: material.E_0_mean
        u_imposed:
          load: {value: "load_of_deflection(beam.u_imposed[bent], EI)", clause: "EN 1990, 6.5.3"}
          stiffness: material.E_0_mean
