# An overhang only lengthens the bearing. One that is longer than the member is deep may be meant as a cantilever.
scope: member
uses: [section]
covers:
  timber-joist-floor: &long_overhang
    warnings:
      - when: overhang > depth
        text:
          en: The overhang only lengthens the bearing. It carries no load here, and is not checked as a cantilever.
          nl: Het overstek verlengt alleen de oplegging. Het draagt hier geen belasting en is niet als uitkraging getoetst.
    not_checked:
      - when: overhang > depth
        text: {en: the overhang, nl: het overstek}
  timber-beam: *long_overhang
