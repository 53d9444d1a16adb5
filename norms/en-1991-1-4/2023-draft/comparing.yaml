scope: wind
covers:
  building-wind:
    compare:
      unknown:
        c_s_c_d_min:
          en: The source does not say whether the draft, or an annex to it, bounds the structural factor.
          nl: De bron zegt niet of het ontwerp, of een bijlage daarbij, de bouwwerkfactor begrenst.
