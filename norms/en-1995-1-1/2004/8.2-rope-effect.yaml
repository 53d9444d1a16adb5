scope: connection
inputs:
  rope_effect:
    title: {en: Count the rope effect, nl: Koordeffect meetellen}
    clause: 8.2.2(2)
    type: flag
    default: true
functions:
  with_rope:
    title: {en: Capacity of a mode with its rope effect, nl: Draagkracht van een mechanisme met het koordeffect}
    clause: 8.2.2(2)
    symbol: R
    parameters: [F]
    formula: if rope_counts then F + min(F_ax_rope / 4, rope_limit * F) else F
rules:
  rope_counts:
    title: {en: Whether the rope effect counts, nl: Of het koordeffect meetelt}
    clause: 8.2.2(2)
    mechanics: true
    formula: rope_effect and fastener != "dowel" and axial_known
    warnings:
      - when: rope_effect and fastener != "dowel" and not axial_known
        text:
          en: The rope effect is left out, because the axial capacity is not known. Give axial_capacity, or head_diameter with, for a thread, the maker's values and, for OSB, rho_k_1.
          nl: Het koordeffect is weggelaten, omdat de axiale draagkracht niet bekend is. Geef axial_capacity op, of head_diameter met bij een draad de waarden van de fabrikant en bij OSB rho_k_1.
  rope_limit:
    title: {en: Largest share of the rope effect, nl: Grootste aandeel van het koordeffect}
    clause: 8.2.2(2)
    symbol: p
    unit: "%"
    formula: >-
      if fastener == "screw" then 100 % else if fastener == "bolt" then 25 %
      else if shank == "round" then 15 % else if shank == "threaded" then 50 % else 25 %
    examples:
      - {given: {fastener: screw}, expect: 100 %}
      - {given: {fastener: nail}, expect: 15 %}
      - {given: {fastener: nail, shank: grooved}, expect: 25 %}
      - {given: {fastener: nail, shank: threaded}, expect: 50 %}
  F_ax_rope:
    title: {en: Axial capacity that serves the rope effect, nl: Axiale draagkracht voor het koordeffect}
    clause: 8.2.2(2)
    symbol: F_ax_Rk_r
    national: true
    unit: kN
    formula: F_ax_Rk
