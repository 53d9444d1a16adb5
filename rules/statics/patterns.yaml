# Which loads may be present or absent within one combination. Rather than trying every pattern, each load
# counts at each position where it is unfavourable there, which comes to the same.
scope: loading
uses: [member, layout, combined]
mechanics: true
needs:
  factor_d:
    title: {en: Factor on an action in the design combination, nl: Factor op een belasting in de rekencombinatie}
    clause: {en: Superposition, nl: Superpositie}
    symbol: gamma_d
  factor_own_d:
    title: {en: Factor on the self-weight in the design combination, nl: Factor op het eigen gewicht in de rekencombinatie}
    clause: {en: Superposition, nl: Superpositie}
    symbol: gamma_g
  factor_favourable:
    title: {en: Factor on a favourable permanent action, nl: Factor op een gunstige blijvende belasting}
    clause: {en: Superposition, nl: Superpositie}
    symbol: gamma_G_inf
    default: 1
  wind_is_free:
    title: {en: Whether wind may act on any choice of fields, nl: Of wind op elke keuze van velden kan werken}
    clause: {en: Superposition, nl: Superpositie}
    type: flag
    default: false
rules:
  is_free:
    title: {en: Whether an action may stand on any choice of fields, nl: Of een belasting op elke keuze van velden kan staan}
    clause: {en: Imposed loads are free actions, nl: Opgelegde belastingen zijn vrije belastingen}
    formula: not is_simple and (if actions.kind == "wind" then wind_is_free else not (actions.kind in ["permanent", "snow"]))
  F_roaming:
    title: {en: Point load that may stand anywhere, nl: Puntlast die overal kan staan}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    symbol: F
    unit: kN
    formula: sum(F_k over loads where roams)
  is_roaming:
    title: {en: Whether an action is a point load that may stand anywhere, nl: Of een belasting een puntlast is die overal kan staan}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    formula: any(roams and loads.action == actions over loads)
    valid:
      - require: not is_roaming or not permanent and all(roams and loads.F >= 0 over loads where loads.action == actions)
        because:
          en: A point load that may stand anywhere acts downward, in a variable action without other loads
          nl: Een puntlast die overal kan staan werkt omlaag, in een veranderlijke belasting zonder andere lasten
  has_roaming:
    title: {en: Whether a point load may stand anywhere, nl: Of een puntlast overal kan staan}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    formula: any(is_roaming over actions)
  # Every subset of a few actions is tried. Of many, those that act alike are tried together.
  has_many:
    title: {en: Whether there are too many actions to try apart, nl: Of er te veel belastingen zijn om apart te proberen}
    clause: {en: Superposition, nl: Superpositie}
    formula: sum(1 over actions where not given(actions.group)) > 4
  across:
    title: {en: Sense of an action across the member, nl: Richting van een belasting dwars op de staaf}
    clause: {en: Loads by action, nl: Lasten per belastinggeval}
    formula: >-
      if is_biaxial and any(share != 0 and not given(loads.N) over loads) or any(M_k != 0 over loads) then "mixed"
      else if all(q_k == 0 and slope_k == 0 and F_k == 0 over loads) then "none"
      else if all(q_k >= 0 and q_k >= slope_k * (x_start - x_end) and F_k >= 0 over loads) then "down"
      else if all(q_k <= 0 and q_k <= slope_k * (x_start - x_end) and F_k <= 0 over loads) then "up" else "mixed"
  is_one_way:
    title: {en: Whether every load makes every effect larger, nl: Of elke last elk effect vergroot}
    clause: {en: Superposition, nl: Superpositie}
    formula: is_simple and all(across in ["down", "none"] and N_k >= 0 over actions)
  likeness:
    title: {en: What an action shares with those that are tried with it, nl: Wat een belasting deelt met die waarmee ze samen wordt geprobeerd}
    clause: {en: Superposition, nl: Superpositie}
    formula: >-
      if not has_many or given(actions.group) then ""
      else if is_one_way then "down"
      else if N_k == 0 then (if across == "mixed" then "" else across)
      else if across != "none" then "" else if N_k > 0 then "pushing" else "pulling"
  is_tied:
    title: {en: Whether an action is tried with others that may not suit it, nl: Of een belasting samen met andere wordt geprobeerd die haar niet hoeven te passen}
    clause: {en: Superposition, nl: Superpositie}
    formula: has_many and not is_one_way and likeness != "" and (not permanent or sum(1 over actions where permanent) > 1)
  is_selective:
    title: {en: Whether the loads that count differ along the beam, nl: Of de lasten die meetellen langs de ligger verschillen}
    clause: {en: Superposition, nl: Superpositie}
    formula: not is_simple or any(is_roaming or is_tied over actions)
  factor_d_least:
    title: {en: Factor on an action where it is favourable, nl: Factor op een belasting waar ze gunstig werkt}
    clause: {en: Superposition, nl: Superpositie}
    symbol: gamma_d_min
    formula: least(factor_d, factor_favourable)
functions:
  least:
    title: {en: Factor on an action where it is favourable, nl: Factor op een belasting waar ze gunstig werkt}
    clause: {en: Superposition, nl: Superpositie}
    symbol: k_min
    parameters: [factor, favourable]
    formula: if is_tied and permanent then favourable else if is_free or is_roaming or is_tied then 0 else factor
  unfavourable:
    title: {en: Unfavourable part of an action's effect, nl: Ongunstig deel van het effect van een belasting}
    clause: {en: Superposition, nl: Superpositie}
    symbol: E_plus
    parameters: [E]
    formula: >-
      if is_roaming then max(max(E over part), 0)
      else if is_free then sum(max(E, 0) over part) else max(sum(E over part), 0)
  envelope:
    title: {en: Largest effect over all patterns, nl: Grootste effect over alle belastingpatronen}
    clause: {en: Superposition, nl: Superpositie}
    symbol: E_max
    parameters: [E, factor, low]
    formula: sum(low * sum(E over part) over actions) + sum((factor - low) * unfavourable(E) over actions)
  is_loaded:
    title: {en: Whether imposed load stands on a field for this effect, nl: Of er voor dit effect opgelegde belasting op een veld staat}
    clause: {en: Superposition, nl: Superpositie}
    parameters: [E, factor]
    # The threshold keeps rounding errors out of the pattern.
    formula: >-
      any(factor > 0 and E > 1e-9 * max(abs(E) over part, actions)
      and (if is_roaming then E == max(E over part) else is_free) over actions)
words:
  mixed: {en: mixed, nl: gemengd}
  up: {en: up, nl: omhoog}
  pushing: {en: compression, nl: druk}
  pulling: {en: tension, nl: trek}
