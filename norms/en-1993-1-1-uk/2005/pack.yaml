pack: en-1993-1-1-uk:2005
title: {en: UK annex to EN 1993-1-1, nl: Britse bijlage bij EN 1993-1-1}
source:
  en: Public transcriptions of the annex, and the SCI's worked examples as quoted in public tests
  nl: Openbare afschriften van de bijlage, en de rekenvoorbeelden van het SCI zoals aangehaald in openbare tests
evidence: secondary
annex_to: en-1993-1-1:2005
scope_note:
  en: The yield strength, the curves for lateral buckling, the deflection limit, and the torsion constants of British section tables.
  nl: De vloeigrens, de kipkrommen, de doorbuigingseis en de torsieconstanten van Britse profieltabellen.
leaves_out:
  en: The wider deflection limit for beams without brittle finishes, and the curves for cold-formed hollow sections, which take the general method.
  nl: De ruimere doorbuigingseis voor liggers zonder brosse afwerking, en de kipkrommen voor koudgevormde kokers, die de algemene methode volgen.
keeps:
  - steel.gamma_M0
  - steel.gamma_M1
  - steel.lambda_LT_0
  - steel.beta_LT
  - steel.f
  - steel.annex_B_allowed
  - steel.C1
  - steel.C2
  - steel.M_cr_forks
  - steel.M_cr_holds
  - steel.M_LT_Ed
scope: steel
replace:
  steel.by_product_standard: {value: true}
  steel.counts_as_rolled: {formula: shape == "I" or finish == "hot"}
  steel.alpha_LT:
    clause: NA.2.17
    formula: imperfection((if h / b <= 2 then "b" else if h / b <= 3.1 then "c" else "d"))
    examples:
      - {given: {steel_section.h: 320 mm, steel_section.b: 100 mm}, expect: 0.76}
  steel.k_c: {clause: NA.2.18, default: "min(1 / sqrt(C1), 1)"}
  steel.limit_final: {default: none}
  steel.limit_additional: {default: 1 / 360}
  steel_section.j:
    national: true
    source: {en: The formula behind the British section tables, nl: De formule achter de Britse profieltabellen}
    formula: -0.042 + 0.2204 * t_w / t_f + 0.1355 * r / t_f - 0.0865 * r * t_w / t_f^2 - 0.0725 * (t_w / t_f)^2
  steel_section.I_w:
    national: true
    source: {en: The formula behind the British section tables, nl: De formule achter de Britse profieltabellen}
    formula: if shape == "I" then I_z * (h - t_f)^2 / 4 else 0
