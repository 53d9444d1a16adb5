# What `solve --lightest` and `table` choose from, unless they are given a list. `--sections` may name any table here.
scope: stock
tables:
  beam_sizes:
    title: {en: Dutch stock sizes of planed softwood beams, nl: Handelsmaten van geschaafde naaldhouten balken}
    clause: {en: Trade sizes, nl: Handelsmaten}
    source:
      en: Common sizes in the Dutch timber trade, not compared with a standard or a supplier's list
      nl: Gangbare maten in de Nederlandse houthandel, niet vergeleken met een norm of de lijst van een leverancier
    evidence: unconfirmed
    keys: {size: word}
    fields: {width: mm, depth: mm}
    rows:
      46 x 96: [46, 96]
      46 x 121: [46, 121]
      46 x 146: [46, 146]
      46 x 171: [46, 171]
      46 x 196: [46, 196]
      59 x 146: [59, 146]
      59 x 156: [59, 156]
      59 x 171: [59, 171]
      71 x 121: [71, 121]
      71 x 146: [71, 146]
      71 x 171: [71, 171]
      71 x 196: [71, 196]
      71 x 221: [71, 221]
      71 x 246: [71, 246]
      71 x 271: [71, 271]
      96 x 171: [96, 171]
      96 x 196: [96, 196]
      96 x 221: [96, 221]
      96 x 246: [96, 246]
      96 x 271: [96, 271]
  post_sizes:
    title: {en: Dutch stock sizes of planed softwood posts, nl: Handelsmaten van geschaafde naaldhouten stijlen}
    clause: {en: Trade sizes, nl: Handelsmaten}
    source:
      en: Common sizes in the Dutch timber trade, not compared with a standard or a supplier's list
      nl: Gangbare maten in de Nederlandse houthandel, niet vergeleken met een norm of de lijst van een leverancier
    evidence: unconfirmed
    keys: {size: word}
    fields: {width: mm, depth: mm}
    rows:
      46 x 71: [46, 71]
      46 x 96: [46, 96]
      46 x 121: [46, 121]
      46 x 146: [46, 146]
      71 x 71: [71, 71]
      71 x 96: [71, 96]
      71 x 121: [71, 121]
      71 x 146: [71, 146]
      71 x 171: [71, 171]
      71 x 196: [71, 196]
      96 x 96: [96, 96]
      96 x 146: [96, 146]
      96 x 171: [96, 171]
      96 x 196: [96, 196]
      121 x 121: [121, 121]
      146 x 146: [146, 146]
      196 x 196: [196, 196]
  planed_sizes:
    title: {en: Planed softwood in Dutch pick lists, nl: Geschaafd naaldhout in Nederlandse keuzelijsten}
    clause: {en: Trade sizes, nl: Handelsmaten}
    source:
      en: The pick lists of the programs open-fem2d-studio and Open-Calculations-Studio, not a mill's list
      nl: De keuzelijsten van de programma's open-fem2d-studio en Open-Calculations-Studio, geen lijst van een fabrikant
    evidence: secondary
    keys: {size: word}
    fields: {width: mm, depth: mm}
    file: planed-sizes.csv
  glulam_sizes:
    title: {en: Glulam in Dutch pick lists, nl: Gelamineerd hout in Nederlandse keuzelijsten}
    clause: {en: Trade sizes, nl: Handelsmaten}
    source:
      en: The TeachBooks vademecum and the pick list of open-fem2d-studio, not a mill's list
      nl: Het vademecum van TeachBooks en de keuzelijst van open-fem2d-studio, geen lijst van een fabrikant
    evidence: secondary
    keys: {size: word}
    fields: {width: mm, depth: mm}
    file: glulam-sizes.csv
