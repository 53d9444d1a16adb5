# The curves keep their shape. The straightness factor follows from a bow, per axis.
scope: buckling
uses: [material]
rules:
  bow:
    title: {en: Initial bow over the length, nl: Beginkromming gedeeld door de lengte}
    clause: "8"
    symbol: epsilon_0
    formula: if kind == "solid" then 1 / 400 else 1 / 1000
replace:
  buckling.lambda_rel:
    clause: "8"
    formula: lambda / pi * sqrt(timber.f_c_0_k_moisture / timber.E_05)
  buckling.beta_c:
    clause: "8"
    # The side of a rectangle in the plane of buckling is i times the root of 12.
    formula: >-
      bow * pi * sqrt(3 * E_0_05 / timber.f_c_0_k_moisture) * timber.f_c_0_k_moisture
      / (timber.size_factor(i * sqrt(12)) * f_m_k)
    corrections:
      - since: 0.2.0
        reason:
          en: The straightness factor was 0.2 or 0.1, as in 2004. It follows from the bow and the strengths.
          nl: De rechtheidsfactor was 0,2 of 0,1, als in 2004. Hij volgt uit de kromming en de sterkten.
    examples:
      - {given: {strength_class: C24, i: 60 mm}, expect: 0.223}
      - {given: {strength_class: GL24h, i: 173.205 mm}, expect: 0.109}
  buckling.k_c: {clause: {en: Eq. 8.40, nl: Vgl. 8.40}}
  timber.k_m: {clause: 8.1.8.1(2), symbol: k_red}
  timber.bending: {clause: 8.1.8.1}
  timber.tension: {clause: {en: Eq. 8.24 and 8.25, nl: Vgl. 8.24 en 8.25}}
  timber.buckling_y: {clause: &column {en: "Eq. 8.39, or 8.26 and 8.27", nl: "Vgl. 8.39, of 8.26 en 8.27"}}
  timber.buckling_z: {clause: *column}
