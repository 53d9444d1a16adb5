# A pressure is positive towards the surface, and acts square to it.
scope: envelope
uses: [building]
functions:
  net_pressure:
    title: {en: Net wind pressure, nl: Netto winddruk}
    clause: "5.2"
    symbol: w
    parameters: [c_outside, c_inside]
    unit: kN/m2
    formula: peak_pressure * (c_outside - c_inside)
    assumption:
      en: The peak pressure at the top acts on the whole surface, and the structural factor is 1
      nl: De extreme stuwdruk aan de top werkt op het hele vlak, en de bouwwerkfactor is 1

rules:
  w_roof_min:
    title: {en: Lowest net pressure on the roof, nl: Laagste netto druk op het dak}
    clause: "5.2"
    symbol: w_min
    unit: kN/m2
    formula: net_pressure(c_roof_min, c_pi_max)
  w_roof_max:
    title: {en: Highest net pressure on the roof, nl: Hoogste netto druk op het dak}
    clause: "5.2"
    symbol: w_max
    unit: kN/m2
    formula: net_pressure(c_roof_max, c_pi_min)
  w_roof_any:
    title: {en: Highest net pressure in any zone and direction, nl: Hoogste netto druk van alle zones en richtingen}
    clause: "5.2"
    symbol: w_max_all
    unit: kN/m2
    formula: net_pressure(c_roof_any, c_pi_min)
  c_pe_min:
    title: {en: Lowest external pressure coefficient, nl: Laagste uitwendige drukcoëfficiënt}
    clause: "7.2"
    formula: if shape == "wall" then c_wall_min else c_roof_min
  c_pe_max:
    title: {en: Highest external pressure coefficient, nl: Hoogste uitwendige drukcoëfficiënt}
    clause: "7.2"
    formula: if shape == "wall" then c_wall_max else c_roof_max
  w_min:
    title: {en: Lowest net pressure, nl: Laagste netto druk}
    clause: "5.2"
    unit: kN/m2
    formula: if shape == "wall" then net_pressure(c_pe_min, c_pi_max) else w_roof_min
  w_max:
    title: {en: Highest net pressure, nl: Hoogste netto druk}
    clause: "5.2"
    unit: kN/m2
    formula: if shape == "wall" then net_pressure(c_pe_max, c_pi_min) else w_roof_max
  # The underside of an overhang takes the pressure of the wall below it: at worst that of zone D or A.
  w_overhang_min:
    title: {en: Lowest net pressure on an overhang, nl: Laagste netto druk op een overstek}
    clause: 7.2.1(3)
    evidence: unconfirmed
    unit: kN/m2
    formula: net_pressure(c_roof_min, c_wall(1, "D"))
    examples:
      - {given: {roof: flat, peak_pressure: 1 kN/m2}, expect: -2.60 kN/m2}
  w_overhang_max:
    title: {en: Highest net pressure on an overhang, nl: Hoogste netto druk op een overstek}
    clause: 7.2.1(3)
    evidence: unconfirmed
    unit: kN/m2
    formula: net_pressure(c_roof_any, c_wall(1, "A"))
    examples:
      - {given: {roof: flat, peak_pressure: 1 kN/m2}, expect: 1.40 kN/m2}

words:
  roof: {en: roof, nl: dak}
  overhang: {en: overhang, nl: overstek}
  all: {en: all, nl: alle}
