# Fasteners in tension: 8.3.2 for nails, 8.5.2 for bolts, 8.7.2 for screws.
scope: connection
inputs:
  head_diameter:
    title: {en: Diameter of the head or washer, nl: Diameter van de kop of sluitring}
    clause: 8.3.2, 8.5.2, 8.7.2
    help: {en: For a bolt that of its washers, nl: Bij een bout die van de sluitringen}
    also_called: [washer_diameter]
    symbol: d_h
    unit: mm
    range: 2 mm <= x <= 300 mm
    optional: true
  hole_diameter:
    title: {en: Diameter of the holes, nl: Diameter van de gaten}
    clause: 8.5.2, annex A
    help: {en: In the timber and the washers, nl: In het hout en de sluitringen}
    symbol: d_0
    unit: mm
    range: 1.5 mm <= x <= 55 mm
    default: if fastener == "bolt" then diameter + 1 mm else diameter
    valid:
      - require: diameter <= hole_diameter <= diameter + 3 mm
        because: {en: A hole is as wide as the fastener or up to 3 mm wider, nl: Een gat is zo wijd als het verbindingsmiddel of tot 3 mm wijder}
  thread_length:
    title: {en: Length of thread in the point side, nl: Draadlengte aan de puntzijde}
    clause: 8.3.2, 8.7.2
    symbol: l_ef
    unit: mm
    range: 5 mm <= x <= 1000 mm
    optional: true
    valid:
      - require: thread_length <= t_pen
        because: {en: The thread in a member cannot be longer than the penetration, nl: De draad in een deel kan niet langer zijn dan de hechtlengte}
  axis_angle:
    title: {en: Angle between the fastener and the grain, nl: Hoek tussen het verbindingsmiddel en de vezel}
    clause: 8.3.1.2, 8.7.2
    help: {en: 0 deg is end grain, nl: 0 deg is kops hout}
    symbol: epsilon
    unit: deg
    range: 0 deg <= x <= 90 deg
    default: 90 deg
    assumption:
      en: The fasteners stand square to the grain, and not in end grain.
      nl: De verbindingsmiddelen staan loodrecht op de vezel, en niet in kops hout.
  f_ax_k:
    title: {en: Declared withdrawal strength, nl: Gedeclareerde uittreksterkte}
    clause: 8.3.2, 8.7.2
    help:
      en: For threaded nails, and for screws outside the range of eq. 8.39
      nl: Voor geprofileerde nagels, en voor schroeven buiten het bereik van vgl. 8.39
    unit: N/mm2
    range: 1 N/mm2 <= x <= 50 N/mm2
    optional: true
  f_head_k:
    title: {en: Declared pull-through strength of the head, nl: Gedeclareerde doortreksterkte van de kop}
    clause: 8.3.2, 8.7.2
    help: {en: For screws and threaded nails, nl: Voor schroeven en geprofileerde nagels}
    unit: N/mm2
    range: 1 N/mm2 <= x <= 60 N/mm2
    optional: true
  rho_a:
    title: {en: Density for which the strengths are declared, nl: Volumieke massa waarbij de sterkten zijn gedeclareerd}
    clause: 8.7.2
    unit: kg/m3
    range: 250 kg/m3 <= x <= 1000 kg/m3
    optional: true
  f_tens_k:
    title: {en: Declared tensile capacity of a screw or bolt, nl: Gedeclareerde treksterkte van een schroef of bout}
    clause: 8.5.2, 8.7.2
    unit: kN
    range: 0.5 kN <= x <= 1500 kN
    optional: true
  axial_capacity:
    title: {en: Declared axial capacity of one fastener, nl: Gedeclareerde axiale draagkracht van één verbindingsmiddel}
    clause: 8.2.2(2)
    help:
      en: The characteristic value in this joint. It takes the place of withdrawal, pull-through and the washer
      nl: De karakteristieke waarde in deze verbinding. Zij vervangt uittrekken, doortrekken en de sluitring
    symbol: F_ax_Rk_0
    unit: kN
    range: 0.01 kN <= x <= 1500 kN
    optional: true
rules:
  under_washer:
    title: {en: Whether a washer or plate presses on a member, nl: Of een sluitring of plaat op een deel drukt}
    clause: 8.5.2
    mechanics: true
    formula: grade != "steel" and (shear_planes == "1" or part == "member 1" or strength_class_1 == "steel")
  standard_screw:
    title: {en: Whether eq. 8.39 holds for the screw, nl: Of vgl. 8.39 voor de schroef geldt}
    clause: 8.7.2
    mechanics: true
    formula: given(core_diameter) and 6 mm <= diameter <= 12 mm and 0.6 <= core_diameter / diameter <= 0.75
  head_known:
    title: {en: Whether the head's hold is known, nl: Of bekend is wat de kop houdt}
    clause: 8.3.2, 8.7.2
    mechanics: true
    formula: >-
      strength_class_1 == "steel"
      or given(head_diameter) and (given(rho_k_1) or not (strength_class_1 in ["OSB", "particleboard"]))
      and (smooth_nail or given(f_head_k))
  axial_known:
    title: {en: Whether the axial capacity is known, nl: Of de axiale draagkracht bekend is}
    clause: 8.3.2, 8.5.2, 8.7.2
    mechanics: true
    formula: >-
      if given(axial_capacity) then true
      else if fastener == "bolt"
      then all(has_grain over part where under_washer) and (given(head_diameter) or strength_class_1 == "steel" and shear_planes == "2")
      else if smooth_nail then head_known
      else head_known and given(thread_length)
      and (if fastener == "screw" then given(f_tens_k) and (given(f_ax_k) or standard_screw) else given(f_ax_k))
    examples:
      - {given: {fastener: nail, shank: threaded, head_known: true, thread_length: 30 mm}, expect: false}
  rho_point:
    title: {en: Density around the point, nl: Volumieke massa rond de punt}
    clause: 8.3.2, 8.7.2
    mechanics: true
    symbol: rho_k_p
    unit: kg/m3
    formula: rho_k[part = point_side]
  f_ax_smooth:
    title: {en: Withdrawal strength of a smooth nail, nl: Uittreksterkte van een gladde nagel}
    clause: 8.3.2, eq. 8.25
    symbol: f_ax_k_n
    unit: N/mm2
    formula: 20e-6 * (rho_k in kg/m3)^2 * 1 N/mm2
  f_ax_screw:
    title: {en: Withdrawal strength of a screw, nl: Uittreksterkte van een schroef}
    clause: 8.7.2, eq. 8.39
    symbol: f_ax_k_s
    unit: N/mm2
    formula: 0.52 * (diameter in mm)^-0.5 * (thread_length in mm)^-0.1 * (rho_point in kg/m3)^0.8 * 1 N/mm2
  k_pen:
    title: {en: Reduction for a short penetration, nl: Reductie voor een korte hechtlengte}
    clause: 8.3.2, 8.7.2
    formula: >-
      if smooth_nail then clamp(t_pen / (4 * diameter) - 2, 0, 1)
      else if fastener == "nail" then clamp(thread_length / (2 * diameter) - 3, 0, 1)
      else if thread_length >= 6 * diameter then 1 else 0
    examples:
      - {given: {fastener: nail, diameter: 4 mm, t_pen: 40 mm}, expect: 0.50}
      - {given: {fastener: screw, diameter: 8 mm, t_pen: 60 mm, thread_length: 40 mm}, expect: 0.00}
  F_point:
    title: {en: Withdrawal capacity, nl: Draagkracht op uittrekken}
    clause: 8.3.2, 8.7.2, eq. 8.23, 8.24 and 8.38 to 8.40
    symbol: F_ax_Rk_p
    unit: kN
    formula: >-
      if smooth_nail then k_pen * f_ax_smooth[part = point_side] * diameter * t_pen
      else if fastener == "nail" then k_pen * f_ax_k * diameter * thread_length
      else k_pen * (if given(f_ax_k) then f_ax_k * (rho_point / rho_a)^0.8 else f_ax_screw * min(diameter / 8 mm, 1))
      * diameter * thread_length / (1.2 * cos(axis_angle)^2 + sin(axis_angle)^2)
    examples:
      - {given: {fastener: nail, shank: threaded, diameter: 4 mm, t_pen: 35 mm, thread_length: 28 mm, f_ax_k: 6 N/mm2}, expect: 336 N}
      - given: {fastener: screw, diameter: 5 mm, t_pen: 50 mm, thread_length: 50 mm, f_ax_k: 12 N/mm2, rho_a: 350 kg/m3, rho_point: 350 kg/m3, axis_angle: 45 deg}
        expect: 2727 N
      - given: {fastener: screw, diameter: 6 mm, t_pen: 55 mm, thread_length: 55 mm, rho_point: 350 kg/m3}
        expect: 3817 N
        source: A hand calculation in the tests of Open Calculations Studio
  F_head:
    title: {en: Pull-through capacity of the head, nl: Draagkracht op doortrekken van de kop}
    clause: 8.3.2, 8.7.2, eq. 8.23, 8.24 and 8.26
    symbol: F_ax_Rk_h
    unit: kN
    formula: >-
      if smooth_nail
      then f_ax_smooth[part = "member 1"] * diameter * thickness_1 + 70e-6 * (rho_k_1 in kg/m3)^2 * 1 N/mm2 * head_diameter^2
      else if fastener == "nail" then f_head_k * head_diameter^2
      else f_head_k * head_diameter^2 * (rho_k_1 / rho_a)^0.8
    examples:
      - {given: {fastener: nail, shank: threaded, f_head_k: 10 N/mm2, head_diameter: 8 mm}, expect: 640 N}
  d_washer:
    title: {en: Diameter that bears on the timber, nl: Diameter die op het hout drukt}
    clause: 8.5.2
    symbol: d_w
    unit: mm
    formula: >-
      if strength_class_1 == "steel" and shear_planes == "2" then min(12 * thickness_1, 4 * diameter)
      else if with_steel and shear_planes == "1" then min(12 * steel_joint.t_s, 4 * diameter, head_diameter) else head_diameter
    examples:
      - {given: {strength_class_1: steel, shear_planes: 1, thickness_1: 3 mm, diameter: 12 mm, head_diameter: 44 mm}, expect: 36.0 mm}
  F_washer:
    title: {en: Bearing capacity under the washer, nl: Draagkracht onder de sluitring}
    clause: 8.5.2
    symbol: F_ax_Rk_w
    unit: kN
    formula: 3 * f_c_90_k * pi / 4 * max(d_washer^2 - hole_diameter^2, 0)
  F_steel:
    title: {en: Tensile capacity of the steel, nl: Draagkracht van het staal op trek}
    clause: 8.5.2, 8.7.2
    symbol: F_t_Rk
    unit: kN
    formula: if given(f_tens_k) or fastener == "screw" then f_tens_k else F_bolt
  F_bolt:
    title: {en: Tensile capacity of a bolt, nl: Draagkracht van een bout op trek}
    clause: EN 1993-1-8, table 3.4
    evidence: unconfirmed
    symbol: F_t_Rk_b
    unit: kN
    # The stress area of a metric thread from M6 to M30 is 0.71 to 0.80 times that of the shank.
    formula: 0.9 * f_u * 0.7 * pi / 4 * diameter^2
  steel_counts:
    title: {en: Whether the steel limits the axial capacity, nl: Of het staal de axiale draagkracht begrenst}
    clause: 8.5.2, 8.7.2
    mechanics: true
    formula: fastener == "bolt" or fastener == "screw" and given(f_tens_k)
  F_timber:
    title: {en: Axial capacity in the timber, nl: Axiale draagkracht in het hout}
    clause: 8.3.2, 8.5.2, 8.7.2
    symbol: F_ax_Rk_t
    unit: kN
    formula: >-
      if given(axial_capacity) then axial_capacity else if fastener == "bolt" then F_washer
      else if strength_class_1 == "steel" then F_point else min(F_point, F_head)
    examples:
      - {given: {fastener: nail, strength_class_1: steel, F_point: 300 N}, expect: 300 N}
  F_ax_Rk:
    title: {en: Axial capacity of one fastener, nl: Axiale draagkracht van één verbindingsmiddel}
    clause: 8.3.2, 8.5.2, 8.7.2
    unit: kN
    formula: if steel_counts then min(F_timber, F_steel) else F_timber
