# As for timber, wind takes the mean of k_mod for short-term and instantaneous loads.
scope: connection
replace:
  connection.k_mod_OSB:
    national: true
    assumption: {en: The OSB is of type 3 or 4., nl: Het OSB is van type 3 of 4.}
    rows:
      1: [0.4, 0.5, 0.7, 0.9, 1.0]
      2: [0.3, 0.4, 0.55, 0.7, 0.8]
    examples:
      - {given: {service_class: 1, duration: instantaneous}, expect: 1.00}
      - {given: {service_class: 2, duration: instantaneous}, expect: 0.80}
  connection.k_mod_particleboard:
    national: true
    evidence: unconfirmed
    assumption: {en: The particleboard is of type P5 or better., nl: De spaanplaat is van type P5 of beter.}
    rows:
      1: [0.3, 0.45, 0.65, 0.85, 0.975]
      2: [0.2, 0.3, 0.45, 0.6, 0.7]
    examples:
      - {given: {service_class: 1, duration: instantaneous}, expect: 0.975}
      - {given: {service_class: 2, duration: instantaneous}, expect: 0.70}
