scope: imposed
replace:
  roofing.maintenance_load:
    clause: 6.3.4.2, table 6.10
    national: true
    default: imposed.floor_loads(if tan(building.slope) < 15 % then "H" else "H-other").q_k
    assumption:
      en: A roof that slopes by less than 15 % is taken as waterproofed. The maintenance load acts on the whole member.
      nl: Een dak met minder dan 15 % helling geldt als dak met afdichting. De onderhoudsbelasting werkt op de hele staaf.
    examples:
      - {given: {building.slope: 8 deg}, expect: 0.80 kN/m2}
      - {given: {building.slope: 9 deg}, expect: 0.00 kN/m2}
