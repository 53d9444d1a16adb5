scope: timber
uses: [material, section, member]
tables:
  length_ratio:
    title: {en: Effective length over the length, nl: Effectieve lengte gedeeld door de lengte}
    clause: 6.3.3, table 6.1
    symbol: a
    keys: {loading: word}
    rows: {constant moment: 1.0, uniform load: 0.9, central load: 0.8, uniform cantilever: 0.5, loaded tip: 0.8}
  level_allowance:
    title: {en: Depths added for the level of the load, nl: Toeslag in hoogtes voor het aangrijpingspunt}
    clause: 6.3.3, table 6.1
    symbol: n
    keys: {edge: word}
    rows: {compression: 2, centre: 0, tension: -0.5}
rules:
  l_ef:
    title: {en: Effective length for lateral buckling, nl: Effectieve kiplengte}
    clause: 6.3.3, table 6.1
    unit: mm
    formula: >-
      if not given(effective_length) then l_lateral
      else if restraints_hold then effective_length else max(effective_length, l_lateral)
    valid:
      - require: l_ef > 0
        because:
          en: The unbraced length is too short for table 6.1. Give effective_length
          nl: De ongesteunde lengte is te kort voor tabel 6.1. Geef effective_length op
    examples:
      - {given: {effective_length: 2 m, l_lateral: 3 m}, expect: 2000 mm}
      - {given: {effective_length: 2 m, l_lateral: 3 m, restraints_hold: false}, expect: 3000 mm}
  k_EG:
    title: {en: Factor on the product of the moduli, nl: Factor op het product van de moduli}
    clause: 6.3.3(2), eq. 6.31
    national: true
    value: 1
  sigma_m_crit_general:
    title: {en: Critical bending stress in general, nl: Kritische buigspanning in het algemeen}
    clause: 6.3.3, eq. 6.31
    symbol: sigma_m_crit
    unit: N/mm2
    formula: pi * sqrt(k_EG * E_05 * I_z * G_05 * I_tor) / (l_ef * W_y)
    examples:
      - {given: {strength_class: C18, width: 71 mm, depth: 221 mm, l_ef: 2692 mm}, expect: 35.66 N/mm2}
  sigma_m_crit_softwood:
    title: {en: Critical bending stress of solid softwood, nl: Kritische buigspanning van gezaagd naaldhout}
    clause: 6.3.3, eq. 6.32
    symbol: sigma_m_crit
    unit: N/mm2
    formula: 0.78 * width^2 * E_05 / (depth * l_ef)
    examples:
      - {given: {strength_class: C18, width: 71 mm, depth: 221 mm, l_ef: 2692 mm}, expect: 39.7 N/mm2}
  sigma_m_crit_tension_edge:
    title: {en: Critical bending stress with the tension edge held, nl: Kritische buigspanning bij steun aan de trekzijde}
    clause: {en: Not in the Eurocode, nl: Staat niet in de Eurocode}
    source:
      en: The Dutch calculation sheet "Houten ligger op 2 steunpunten belast door een q- en twee F-lasten"
      nl: Het rekenblad "Houten ligger op 2 steunpunten belast door een q- en twee F-lasten"
    symbol: sigma_m_crit
    unit: N/mm2
    formula: 4 * (G_05 * I_tor + 3.2 * E_05 * I_z * depth^2 / l_ef^2) / (width * depth^3)
    examples:
      - {given: {strength_class: C18, width: 71 mm, depth: 221 mm, l_ef: 2692 mm, I_tor: 2107.7 cm4}, expect: 45.7 N/mm2}
  sigma_m_crit:
    title: {en: Critical bending stress, nl: Kritische buigspanning}
    clause: 6.3.3(2)
    unit: N/mm2
    formula: >-
      (if held_edge == "tension" then sigma_m_crit_tension_edge
      else if product == "softwood" then sigma_m_crit_softwood else sigma_m_crit_general) / loose_plies^2
    warnings:
      - when: held_edge == "tension" and M_lateral > 0.001 kNm
        text:
          en: Where the held edge is in tension, the critical stress comes from a Dutch calculation sheet and not from the Eurocode.
          nl: Waar de gesteunde rand op trek staat, komt de kritische spanning uit een Nederlands rekenblad en niet uit de Eurocode.
  lambda_rel_m:
    title: {en: Relative slenderness in bending, nl: Relatieve slankheid bij buiging}
    clause: 6.3.3, eq. 6.30
    formula: sqrt(f_m_k / sigma_m_crit)
  k_crit:
    title: {en: Lateral buckling factor, nl: Kipfactor}
    clause: 6.3.3(4), 6.3.3(5), eq. 6.34
    formula: >-
      if held_edge == "compression" or lambda_rel_m <= 0.75 then 1
      else if lambda_rel_m <= 1.4 then 1.56 - 0.75 * lambda_rel_m else 1 / lambda_rel_m^2
    examples:
      - {given: {held_edge: none, lambda_rel_m: 0.67}, expect: 1.000}
      - {given: {held_edge: none, lambda_rel_m: 1}, expect: 0.810}
      - {given: {held_edge: none, lambda_rel_m: 2}, expect: 0.250}
      - {given: {held_edge: compression, lambda_rel_m: 2}, expect: 1.000}
  m_lateral:
    title: {en: Bending stress over the strength against lateral buckling, nl: Buigspanning gedeeld door de kipsterkte}
    clause: 6.3.3, eq. 6.33
    symbol: m_lat
    formula: M_lateral / W_y / (k_crit * f_m_d)
  unity_lateral:
    title: {en: Lateral buckling with any compression, nl: Kip met eventuele druk}
    clause: 6.3.3, eq. 6.33 and 6.35
    symbol: U_lat
    formula: if N_c_Ed > 0 then m_lateral^2 + sigma_c_0_d / (k_c_z * f_c_0_d) else m_lateral
  strong_about_z:
    title: {en: Whether a moment about z bends the strong axis, nl: Of een moment om de z-as de sterke as buigt}
    clause: 6.3.3(1)
    formula: width > depth and M_z_Ed > 0
checks:
  lateral_buckling:
    title: {en: Lateral buckling, nl: Kip}
    clause: 6.3.3, eq. 6.33 and 6.35
    concern: stability
    require: unity_lateral <= 1
    not_applicable:
      - when: M_lateral <= 0 and not strong_about_z
        because: {en: There is no moment about the strong axis, nl: Er is geen moment om de sterke as}
    inconclusive:
      - when: strong_about_z
        because:
          en: The member is wider than deep and bends about z. Swap width and depth, and the eccentricities
          nl: De staaf is breder dan hoog en buigt om de z-as. Verwissel breedte en hoogte, en de excentriciteiten
    cannot_pass:
      - when: restraint_decides
        because:
          en: The underside is in compression, and the beam fails if the restraints hold only its top. Give restrained_edge
          nl: De onderzijde staat op druk en de ligger voldoet niet als de kipsteunen alleen de bovenrand houden. Geef restrained_edge op
      - when: moment_shape_decides
        because:
          en: The moment is nearly constant, and the beam fails with the effective length for that. Give effective_length
          nl: Het moment is bijna constant en met de kiplengte daarvoor voldoet de ligger niet. Geef effective_length op
      - when: M_z_Ed > 0 and N_c_Ed <= 0 and k_crit < 1 and m_lateral + k_m * m_z > 1
        because:
          en: With the moment about the weak axis added, as in eq. 6.11, the beam fails. The clause has no rule for both together
          nl: Met het moment om de zwakke as erbij, zoals in vgl. 6.11, voldoet de ligger niet. Het artikel heeft geen regel voor beide samen
      # The critical moment falls by no more than the square of the depth that is left.
      - when: depth_share < 1 and held_edge != "compression" and lambda_rel_m > 0.75 * depth_share and unity_lateral > depth_share^2
        because:
          en: The notches are long enough to lower the critical moment. The unity is for the full section
          nl: De kepen zijn zo lang dat ze het kipmoment verlagen. De unity check geldt voor de volle doorsnede
    corrections:
      - since: 0.2.0
        reason:
          en: The check passed on restraints that may hold the other edge, on a nearly constant moment and on long notches
          nl: De toets voldeed bij kipsteunen die mogelijk de andere rand houden, bij een bijna constant moment en bij lange kepen
words:
  compression: {en: compression edge, nl: drukzijde}
  tension: {en: tension edge, nl: trekzijde}
  constant moment: {en: constant moment, nl: constant moment}
  central load: {en: point load at midspan, nl: puntlast in het midden}
  uniform cantilever: {en: cantilever under a uniform load, nl: uitkraging met verdeelde belasting}
  loaded tip: {en: cantilever loaded at its tip, nl: uitkraging met een last op het uiteinde}
