# What a floor hands on along each edge. The uniform and the concentrated load exclude each other.
# A beam takes `line` and applies its own factor for the working life. `strip` (per length) and `each` (per joist) include it.
scope: floor_edge
uses: [common, member, joist]
needs:
  kind:
    title: {en: Kind of the imposed load, nl: Soort opgelegde belasting}
    clause: {en: Storage where the norms name none, nl: Opslag als de normen er geen noemen}
    type: word
    default: '"E"'
  duration:
    title: {en: Load-duration class where one was stated, nl: Belastingduurklasse als die is opgegeven}
    clause: &handed {en: Loads by action, nl: Lasten per belastinggeval}
    type: word
    default: '""'
  life_factor:
    title: {en: Factor for the working life, nl: Levensduurfactor}
    clause: *handed
    symbol: psi_t
    default: 1
  Q:
    title: {en: Concentrated load, nl: Geconcentreerde belasting}
    clause: *handed
    symbol: Q_k
    unit: kN
    default: 0 kN
rules:
  r_G:
    title: {en: Reaction per length from the permanent load, nl: Oplegreactie per lengte door de blijvende belasting}
    clause: &theory {en: Beam theory, nl: Liggertheorie}
    unit: kN/m
    formula: G_k * unit_load.l_all
    examples:
      - {given: {G_k: 0.5 kN/m2, member.L: 4 m}, formula: max(r_G over loading.support), expect: 1.000 kN/m}
  r_Q:
    title: {en: Reaction per length from the imposed load, nl: Oplegreactie per lengte door de opgelegde belasting}
    clause: *theory
    unit: kN/m
    formula: (imposed_load + partitions) * unit_load.l_most
  r_Q_min:
    title: {en: Lowest reaction per length from the imposed load, nl: Laagste oplegreactie per lengte door de opgelegde belasting}
    clause: *theory
    unit: kN/m
    formula: (imposed_load + partitions) * unit_load.l_least
  R_Q:
    title: {en: Largest reaction from the concentrated load, nl: Grootste oplegreactie door de geconcentreerde belasting}
    clause: *theory
    unit: kN
    # On the tip of a cantilever it gives more than on the support.
    formula: if layout.is_simple then Q else Q * max(1, max(unit_load.R_s_max[unit_load.shape = "point load"] over layout.part) / 1 kN)
  group:
    title: {en: Group of the imposed loads, nl: Groep van de opgelegde belastingen}
    clause: *theory
    mechanics: true
    formula: if Q > 0 or any(r_Q_min < 0 over loading.support) then "{part}" else ""
covers:
  timber-joist-floor:
    carrying:
      label: ["{width} × {depth}", "{strength_class}", "@ {spacing}"]
      hands_on:
        by: support
        axis: loading.support
        gives:
          - when: r_G != 0
            values:
              line: r_G
              strip: r_G
              each: {value: r_G * spacing, unit: kN}
              action: '"dead"'
              kind: '"permanent"'
          - when: r_Q != 0
            values:
              line: r_Q
              strip: {value: life_factor * r_Q, unit: kN/m}
              each: {value: life_factor * r_Q * spacing, unit: kN}
              action: '"{part}"'
              kind: kind
              duration: duration
              group: group
              level: '"{carrier}"'
          - when: r_Q_min < 0
            values:
              line: r_Q_min
              strip: {value: life_factor * r_Q_min, unit: kN/m}
              each: {value: life_factor * r_Q_min * spacing, unit: kN}
              action: '"{part} (min)"'
              kind: kind
              duration: duration
              group: group
              level: '"{carrier}"'
          - when: Q > 0
            values:
              point: R_Q
              action: '"{part} (Q)"'
              kind: kind
              duration: duration
              group: '"{part}"'
              level: '"none"'
        warnings:
          - when: Q > 0 and not layout.is_simple
            text:
              en: Where its concentrated load lifts a support, that uplift is not handed on.
              nl: Waar de geconcentreerde belasting een oplegging optilt, wordt die trek niet doorgegeven.
