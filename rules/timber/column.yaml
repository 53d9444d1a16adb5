scope: column
uses: [section, member]
calculations:
  timber-column:
    title: {en: Timber column, nl: Houten kolom}
    description:
      en: A column held at both ends, under axial loads that may be eccentric. Loads across it bend it about y.
      nl: Een aan beide einden gesteunde kolom met een al dan niet excentrische normaalkracht. Dwarsbelasting buigt hem om de y-as.
    supply: {member.L: length}
    sections: [{title: {en: Forces, nl: Krachtsverdeling}, show: [N_Ed]}]
    figures: [unity_by_length]
    sizing: {sections: stock.post_sizes, minimise: section.A, capacities: [length]}
