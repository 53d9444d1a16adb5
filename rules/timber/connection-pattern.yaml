# A rectangular pattern of fasteners, and where it lies in each member.
# Its rows run along the grain of the timber member whose grain is nearest to the force.
scope: connection
mechanics: true
needs:
  is_timber:
    title: {en: Whether a member has a grain, nl: Of een deel een vezelrichting heeft}
    type: flag
inputs:
  rows:
    title: {en: Number of rows, nl: Aantal rijen}
    help:
      en: Rows run along the grain; where the grains cross, along the one that is nearest to the force
      nl: Rijen lopen in de vezelrichting; bij kruisende vezels in die welke het dichtst bij de kracht ligt
    symbol: m
    range: 1 <= x <= 100
    step: 1
    default: 1
  per_row:
    title: {en: Fasteners in a row, nl: Verbindingsmiddelen per rij}
    symbol: n
    range: 1 <= x <= 100
    step: 1
    default: 1
  a_1:
    title: {en: "Spacing in a row", nl: "Tussenafstand in een rij"}
    unit: mm
    range: 1 mm <= x <= 5000 mm
    optional: true
  a_2:
    title: {en: "Spacing of the rows", nl: "Afstand tussen de rijen"}
    unit: mm
    range: 1 mm <= x <= 5000 mm
    optional: true
  a_3_t:
    title: {en: "Distance to the loaded end", nl: "Belaste eindafstand"}
    help:
      en: The end towards which a positive force pushes, or none where the member runs on
      nl: Het eind waar een positieve kracht naartoe drukt, of none als het deel doorloopt
    unit: mm
    range: 1 mm <= x <= 5000 mm
    words: [none]
    optional: true
  a_3_c:
    title: {en: "Distance to the unloaded end", nl: "Onbelaste eindafstand"}
    help:
      en: The other end, or none. Needed where a_3_t is none or the force reverses
      nl: Het andere eind, of none. Nodig als a_3_t none is of de kracht omkeert
    unit: mm
    range: 1 mm <= x <= 5000 mm
    words: [none]
    optional: true
  a_4_t:
    title: {en: "Distance to the loaded edge", nl: "Belaste randafstand"}
    help:
      en: The edge towards which a positive force pushes. Not needed for a force along the grain
      nl: De rand waar een positieve kracht naartoe drukt. Niet nodig bij een kracht in de vezelrichting
    unit: mm
    range: 1 mm <= x <= 5000 mm
    optional: true
  a_4_c:
    title: {en: "Distance to the unloaded edge", nl: "Onbelaste randafstand"}
    help:
      en: The other edge; for a force along the grain the nearer one
      nl: De andere rand; bij een kracht in de vezelrichting de dichtstbijzijnde
    unit: mm
    range: 1 mm <= x <= 5000 mm
    optional: true
  a_3_t_2:
    title: {en: "Distance to the loaded end of member 2", nl: "Belaste eindafstand van deel 2"}
    help:
      en: Member 2 has distances of its own where the grains cross, or once one is given
      nl: Deel 2 heeft eigen afstanden als de vezels kruisen, of zodra er één is opgegeven
    unit: mm
    range: 1 mm <= x <= 5000 mm
    words: [none]
    optional: true
  a_3_c_2:
    title: {en: "Distance to the unloaded end of member 2", nl: "Onbelaste eindafstand van deel 2"}
    unit: mm
    range: 1 mm <= x <= 5000 mm
    words: [none]
    optional: true
  a_4_t_2:
    title: {en: "Distance to the loaded edge of member 2", nl: "Belaste randafstand van deel 2"}
    unit: mm
    range: 1 mm <= x <= 5000 mm
    optional: true
  a_4_c_2:
    title: {en: "Distance to the unloaded edge of member 2", nl: "Onbelaste randafstand van deel 2"}
    unit: mm
    range: 1 mm <= x <= 5000 mm
    optional: true
  angle_between:
    title: {en: Angle between the grains, nl: Hoek tussen de vezelrichtingen}
    help:
      en: Give it where the force lies between the two grains
      nl: Geef deze op als de kracht tussen de twee vezelrichtingen ligt
    symbol: theta
    unit: deg
    range: 0 deg <= x <= 90 deg
    default: abs(angle_1 - angle_2)
    warnings:
      - when: not given(angle_between) and 0 deg < angle_1 < 90 deg and 0 deg < angle_2 < 90 deg
        text:
          en: Both grains are taken to lie on one side of the force. If it lies between them, give angle_between.
          nl: Beide vezelrichtingen zijn aan dezelfde kant van de kracht genomen. Ligt zij ertussen, geef dan angle_between op.
    valid:
      - require: >-
          abs(angle_between - abs(angle_1 - angle_2)) <= 1 deg
          or abs(angle_between - min(angle_1 + angle_2, 180 deg - angle_1 - angle_2)) <= 1 deg
        because:
          en: The angle between the grains is the difference or the sum of angle_1 and angle_2
          nl: De hoek tussen de vezelrichtingen is het verschil of de som van angle_1 en angle_2
axes:
  distance:
    title: {en: Distance, nl: Afstand}
    clause: {en: Geometry, nl: Geometrie}
    members: [a_1, a_2, a_3_t, a_3_c, a_4_t, a_4_c]
rules:
  n_total:
    title: {en: Number of fasteners, nl: Aantal verbindingsmiddelen}
    clause: {en: Geometry, nl: Geometrie}
    symbol: n_tot
    formula: rows * per_row
  row_member:
    title: {en: Member along whose grain the rows run, nl: Deel waarvan de rijen de vezel volgen}
    clause: {en: Geometry, nl: Geometrie}
    formula: if all(is_timber over part) then (if angle_2 < angle_1 then "member 2" else "member 1") else first(part over part where is_timber)
  skew:
    title: {en: Angle between the rows and the grain, nl: Hoek tussen de rijen en de vezel}
    clause: {en: Geometry, nl: Geometrie}
    symbol: theta_r
    unit: deg
    formula: if part == row_member or not is_timber then 0 deg else angle_between
  own_distances:
    title: {en: Whether a member has its own end and edge distances, nl: Of een deel eigen eind- en randafstanden heeft}
    clause: {en: Geometry, nl: Geometrie}
    formula: >-
      part == "member 2"
      and (given(a_3_t_2) or given(a_3_c_2) or given(a_4_t_2) or given(a_4_c_2) or any(skew > 0 over part))
  is_given:
    title: {en: Whether a distance is given, nl: Of een afstand is opgegeven}
    clause: {en: Geometry, nl: Geometrie}
    formula: >-
      if distance == "a_1" then given(a_1)
      else if distance == "a_2" then given(a_2)
      else if distance == "a_3_t" then (if own_distances then given(a_3_t_2) else given(a_3_t))
      else if distance == "a_3_c" then (if own_distances then given(a_3_c_2) else given(a_3_c))
      else if distance == "a_4_t" then (if own_distances then given(a_4_t_2) else given(a_4_t))
      else if own_distances then given(a_4_c_2) else given(a_4_c)
  is_absent:
    title: {en: Whether the joint has no such distance, nl: Of de verbinding zo'n afstand niet heeft}
    clause: {en: Geometry, nl: Geometrie}
    formula: >-
      if distance == "a_1" then per_row == 1
      else if distance == "a_2" then rows == 1
      else if distance == "a_3_t" then (if own_distances then a_3_t_2 == "none" else a_3_t == "none")
      else distance == "a_3_c" and (if own_distances then a_3_c_2 == "none" else a_3_c == "none")
  a:
    title: {en: Distance as built, nl: Aanwezige afstand}
    clause: {en: Geometry, nl: Geometrie}
    unit: mm
    formula: >-
      if distance == "a_1" then a_1
      else if distance == "a_2" then a_2
      else if distance == "a_3_t" then (if own_distances then a_3_t_2 else a_3_t)
      else if distance == "a_3_c" then (if own_distances then a_3_c_2 else a_3_c)
      else if distance == "a_4_t" then (if own_distances then a_4_t_2 else a_4_t)
      else if own_distances then a_4_c_2 else a_4_c
  l_row:
    title: {en: Length of a row, nl: Lengte van een rij}
    clause: {en: Geometry, nl: Geometrie}
    unit: mm
    formula: if per_row == 1 then 0 else (per_row - 1) * a_1
    examples:
      - {given: {per_row: 1}, expect: 0 mm}
  b_rows:
    title: {en: Distance between the outer rows, nl: Afstand tussen de buitenste rijen}
    clause: {en: Geometry, nl: Geometrie}
    unit: mm
    formula: if rows == 1 then 0 else (rows - 1) * a_2
  h_pattern:
    title: {en: Extent of the pattern across the grain, nl: Hoogte van het patroon dwars op de vezel}
    clause: {en: Geometry, nl: Geometrie}
    symbol: h_p
    unit: mm
    formula: (if skew == 0 then 0 else l_row * sin(skew)) + (if skew == 90 deg then 0 else b_rows * cos(skew))
  depth_known:
    title: {en: Whether the distances across the grain are given, nl: Of de afstanden dwars op de vezel zijn opgegeven}
    clause: {en: Geometry, nl: Geometrie}
    formula: >-
      is_given[distance = "a_4_t"] and is_given[distance = "a_4_c"]
      and (skew == 0 or per_row == 1 or given(a_1)) and (skew == 90 deg or rows == 1 or given(a_2))
  h:
    title: {en: Depth of a member, nl: Hoogte van een deel}
    clause: {en: Geometry, nl: Geometrie}
    mechanics: false
    unit: mm
    formula: a[distance = "a_4_t"] + h_pattern + a[distance = "a_4_c"]
words:
  a_1: {en: spacing in a row, nl: tussenafstand in een rij}
  a_2: {en: spacing of the rows, nl: afstand tussen de rijen}
  a_3_t: {en: loaded end, nl: belast eind}
  a_3_c: {en: unloaded end, nl: onbelast eind}
  a_4_t: {en: loaded edge, nl: belaste rand}
  a_4_c: {en: unloaded edge, nl: onbelaste rand}
