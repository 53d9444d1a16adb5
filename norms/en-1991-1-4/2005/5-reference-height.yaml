replace:
  envelope.peak_pressure:
    clause: 4.5, 5.2
    default: if has_parapet then wind.peak_pressure(wind.height + parapet_height) else wind.q_p
    examples:
      - {given: {height: 9 m, parapet_height: 1 m, terrain: III, basic_wind_speed: 26 m/s}, expect: 0.7221 kN/m2}
