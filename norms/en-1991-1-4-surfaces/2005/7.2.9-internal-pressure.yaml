scope: envelope
inputs:
  c_pi:
    title: {en: Internal pressure coefficient, nl: Inwendige drukcoëfficiënt}
    help:
      en: Left out, the worse of +0.2 and -0.3 counts
      nl: Zonder opgave telt de ongunstigste van +0,2 en -0,3
    also_called: [internal_coefficient]
    clause: 7.2.9
    range: -2 <= x <= 1
    optional: true
  opening_ratio:
    title: {en: Openings in the most open face over those in all others, nl: Openingen in de meest open zijde gedeeld door die in alle andere}
    help:
      en: From 2 that face is dominant, and opening_c_pe is needed
      nl: Vanaf 2 is die zijde dominant, en is opening_c_pe nodig
    clause: 7.2.9(5)
    symbol: r_o
    range: 0 <= x <= 1000
    optional: true
  opening_c_pe:
    title: {en: External pressure coefficient at the dominant openings, nl: Uitwendige drukcoëfficiënt bij de dominante openingen}
    clause: 7.2.9(5)
    symbol: c_pe_o
    range: -3 <= x <= 1
    optional: true
  open_building:
    title: {en: Two or more faces are over 30 % open, nl: Twee of meer zijden zijn voor meer dan 30 % open}
    help: {en: As in a carport or a canopy, nl: Zoals bij een carport of een overkapping}
    also_called: [canopy, overkapping]
    clause: 7.2.9
    type: flag
    default: false

rules:
  c_pi_known:
    title: {en: The internal pressure follows from the case, nl: De inwendige druk volgt uit het geval}
    clause: 7.2.9
    formula: given(c_pi) or given(opening_ratio) and opening_ratio >= 2
    valid:
      - require: not open_building
        because:
          en: An open building falls under 7.3 and 7.4, canopies and free-standing walls, which are not known here
          nl: Een open gebouw valt onder 7.3 en 7.4, overkappingen en vrijstaande wanden, die hier niet bekend zijn
      - require: not (given(c_pi) and given(opening_ratio))
        because: {en: "Give c_pi or opening_ratio, not both", nl: "Geef c_pi of opening_ratio, niet beide"}
      - require: given(opening_ratio) or not given(opening_c_pe)
        because:
          en: The opening_c_pe counts only with an opening_ratio
          nl: De opening_c_pe telt alleen mee met een opening_ratio
    warnings:
      - when: not c_pi_known
        text:
          en: The building is taken as closed, without a dominant opening. A large open door raises the load.
          nl: Het gebouw is als gesloten aangenomen, zonder dominante opening. Een grote open deur verhoogt de belasting.
      - when: c_pi_known
        text:
          en: Only this one internal pressure counts. With other openings or another wind it can have the other sign
          nl: Alleen deze ene inwendige druk telt. Bij andere openingen of een andere wind kan ze het andere teken hebben
    examples:
      - {given: {open_building: true}, refused: open building}
  k_opening:
    title: {en: Share of the outside pressure that comes in, nl: Deel van de uitwendige druk dat binnenkomt}
    clause: 7.2.9(5)
    symbol: k_o
    by: opening_ratio
    keys: {opening_ratio: {match: linear, outside: clamp}}
    rows: {2: 0.75, 3: 0.90}
  c_pi_case:
    title: {en: Internal pressure coefficient of this case, nl: Inwendige drukcoëfficiënt van dit geval}
    clause: 7.2.9(5)
    symbol: c_pi
    formula: if given(c_pi) then c_pi else k_opening * opening_c_pe
  c_pi_max:
    title: {en: Highest internal pressure coefficient, nl: Hoogste inwendige drukcoëfficiënt}
    clause: 7.2.9(6)
    formula: if c_pi_known then c_pi_case else 0.2
    examples:
      - {given: {opening_ratio: 2, opening_c_pe: 0.8}, expect: 0.600}
      - {given: {opening_ratio: 5, opening_c_pe: 0.8}, expect: 0.720}
      - {given: {opening_ratio: 1.5}, expect: 0.200}
  c_pi_min:
    title: {en: Lowest internal pressure coefficient, nl: Laagste inwendige drukcoëfficiënt}
    clause: 7.2.9(6)
    formula: if c_pi_known then c_pi_case else -0.3
    examples:
      - {given: {c_pi: 0}, expect: 0.00}
