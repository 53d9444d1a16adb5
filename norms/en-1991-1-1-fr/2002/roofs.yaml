scope: imposed
replace:
  imposed.roof_row:
    national: true
    formula: if tan(building.slope) < 15 % then "H" else "H-other"
    assumption:
      en: A roof that slopes by less than 15 % is taken as waterproofed.
      nl: Een dak met minder dan 15 % helling geldt als dak met afdichting.
    examples:
      - {given: {building.slope: 8 deg}, formula: floor_loads(roof_row).q_k, expect: 0.80 kN/m2}
      - {given: {building.slope: 9 deg}, formula: floor_loads(roof_row).q_k, expect: 0.00 kN/m2}
