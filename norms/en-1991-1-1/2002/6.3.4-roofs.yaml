# Roofs of category H. An annex whose row is not known leaves the loads to the case.
scope: imposed
rules:
  roof_row:
    title: {en: Row of the imposed loads for this roof, nl: Rij van de opgelegde belastingen voor dit dak}
    clause: 6.3.4.1, table 6.9
    symbol: category
    mechanics: true
    formula: '"H"'
replace:
  roofing.maintenance_load:
    clause: 6.3.4.2, table 6.10
    default: if has(imposed.floor_loads, imposed.roof_row) then imposed.floor_loads(imposed.roof_row).q_k else required()
    assumption:
      en: The maintenance load acts on the whole member, also where that carries more than 10 m².
      nl: De onderhoudsbelasting werkt op de hele staaf, ook als die meer dan 10 m² draagt.
    examples:
      - {given: {}, expect: 0.40 kN/m2}
      - {given: {}, norms: [en-1991-1-1-de:2002], refused: maintenance_load}
  roofing.maintenance_point_load:
    clause: 6.3.4.2, table 6.10
    default: if has(imposed.floor_loads, imposed.roof_row) then imposed.floor_loads(imposed.roof_row).Q_k else required()
    examples:
      - {given: {}, expect: 1.0 kN}
      - {given: {}, norms: [en-1991-1-1-de:2002], refused: maintenance_point_load}
