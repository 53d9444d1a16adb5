scope: imposed
replace:
  roofing.maintenance_load:
    clause: 6.3.4.2, table NB.4
    national: true
    default: imposed.floor_loads("H").q_k * clamp((20 deg - building.slope) / 5 deg, 0, 1)
    assumption:
      en: The maintenance load acts on the whole member, also where that carries more than 10 m².
      nl: De onderhoudsbelasting werkt op de hele staaf, ook als die meer dan 10 m² draagt.
    examples:
      - {given: {building.slope: 15 deg}, expect: 1.00 kN/m2}
      - {given: {building.slope: 18 deg}, expect: 0.40 kN/m2}
      - {given: {building.slope: 30 deg}, expect: 0.00 kN/m2}
