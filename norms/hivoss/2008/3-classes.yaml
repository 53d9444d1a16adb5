scope: hivoss
uses: [common]

inputs:
  floor_function:
    title: {en: Function of the floor, nl: Functie van de vloer}
    clause: {en: "3.2, table 1", nl: "3.2, tabel 1"}
    help:
      en: The column of table 1. It follows from use, unless that is category C or E
      nl: De kolom van tabel 1. Die volgt uit use, behalve bij categorie C of E
    type: choice
    choices: [critical-workspace, health, education, residential, office, meeting, retail, hotel, prison,
              industrial, sport, unlisted]
    default: function_of_use

tables:
  class_of:
    title: {en: Floor classes, nl: Vloerklassen}
    clause: {en: "3.2, table 1", nl: "3.2, tabel 1"}
    keys: {response: band}
    unit: word
    rows:
      x <= 0.1: A
      0.1 < x <= 0.2: B
      0.2 < x <= 0.8: C
      0.8 < x <= 3.2: D
      3.2 < x <= 12.8: E
      12.8 < x <= 51.2: F
      x > 51.2: none
    examples:
      - {given: {response: 0.1}, expect: A}
      - {given: {response: 0.2}, expect: B}
      - {given: {response: 0.8}, expect: C}
      - {given: {response: 3.2}, expect: D}
      - {given: {response: 12.8}, expect: E}
      - {given: {response: 51.2}, expect: F}
      - {given: {response: 51.3}, expect: none}
  limits:
    title: {en: Highest recommended and critical OS-RMS90, nl: Hoogste aanbevolen en kritische ES-RMS90}
    clause: {en: "3.2, table 1", nl: "3.2, tabel 1"}
    source:
      en: Recalled, because the copy that was read has lost the colours of table 1
      nl: Uit het geheugen, omdat de gelezen kopie de kleuren van tabel 1 mist
    evidence: unconfirmed
    keys: {function: word}
    fields: {recommended: "", critical: ""}
    rows:
      critical-workspace: [0.1, 0.2]   # A; B
      health: [0.8, 3.2]               # A to C; D
      education: [0.8, 3.2]
      residential: [3.2, 12.8]         # A to D; E
      office: [3.2, 12.8]
      meeting: [3.2, 12.8]
      retail: [3.2, 12.8]
      hotel: [3.2, 12.8]
      prison: [3.2, 12.8]
      industrial: [12.8, 51.2]         # A to E; F
      sport: [12.8, 51.2]
    examples:
      - {formula: 'limits("health").recommended', expect: 0.8}
      - {formula: 'limits("meeting").recommended', expect: 3.2}
      - {formula: 'limits("retail").recommended', expect: 3.2}
      - {formula: 'limits("hotel").recommended', expect: 3.2}
      - {formula: 'limits("prison").recommended', expect: 3.2}
      - {formula: 'limits("industrial").recommended', expect: 12.8}

rules:
  function_of_use:
    title: {en: Function that follows from the use, nl: Functie die uit het gebruik volgt}
    clause: {en: "3.2, table 1", nl: "3.2, tabel 1"}
    formula: >-
      if use == "A" then "residential"
      else if use == "B" then "office"
      else if use in ["D", "D1", "D2"] then "retail"
      else if use in ["E1", "storage", "H"] then "unlisted"
      else use
    warnings:
      - when: not given(use)
        text:
          en: No use was given, so the floor is judged as a dwelling's. Health care, education and critical workspaces have stricter limits
          nl: Er is geen gebruik opgegeven, dus de vloer is als woningvloer beoordeeld. Voor zorg, onderwijs en kritische werkruimten gelden strengere grenzen
    valid:
      - require: not (use in ["C", "C1", "C2", "C3", "C4", "C5", "E"])
        because:
          en: >-
            Categories C and E each hold uses with different limits. Give use, or floor_function, as a
            word: meeting, education, health, sport or industrial
          nl: >-
            De categorieën C en E omvatten elk functies met verschillende grenzen. Geef use, of
            floor_function, als woord op: meeting, education, health, sport of industrial
    examples:
      - {given: {use: A}, expect: residential}
      - {given: {use: B}, expect: office}
      - {given: {use: D2}, expect: retail}
      - {given: {use: H}, expect: unlisted}
      - {given: {use: hotel}, expect: hotel}
      - {given: {use: C}, refused: as a word}
  use_listed:
    title: {en: Table 1 has a column for the use, nl: Tabel 1 heeft een kolom voor het gebruik}
    clause: {en: "3.2, table 1", nl: "3.2, tabel 1"}
    formula: floor_function != "unlisted"
  os_rms_limit:
    title: {en: Upper limit of the last recommended class, nl: Bovengrens van de laatste aanbevolen klasse}
    symbol: OSRMS_lim
    clause: {en: "3.2, table 1", nl: "3.2, tabel 1"}
    formula: limits(floor_function).recommended
  floor_class:
    title: {en: Floor class, nl: Vloerklasse}
    clause: {en: "3.2, table 1", nl: "3.2, tabel 1"}
    formula: class_of(os_rms_90)
    warnings:
      - when: not given(os_rms_90) and class_of(os_rms_90 * margin) != class_of(os_rms_90 / margin)
        text:
          en: The floor class is borderline. The computed OS-RMS90 is within its margin of doubt of a class limit; read the charts
          nl: De vloerklasse is een grensgeval. De berekende ES-RMS90 ligt binnen de onzekerheidsmarge van een klassegrens; lees de grafieken af
  suitability:
    title: {en: Suitability for the use, nl: Geschiktheid voor het gebruik}
    clause: {en: "3.2, table 1", nl: "3.2, tabel 1"}
    formula: >-
      if os_rms_90 <= os_rms_limit then "recommended"
      else if os_rms_90 <= limits(floor_function).critical then "critical"
      else "not recommended"
    examples:
      - {given: {os_rms_90: 3.2, use: office}, expect: recommended}
      - {given: {os_rms_90: 3.2, use: education}, expect: critical}
      - {given: {os_rms_90: 3.2, use: critical-workspace}, expect: not recommended}

checks:
  comfort:
    title: {en: Comfort under walking, nl: Comfort bij lopen}
    clause: {en: "3.2, table 1", nl: "3.2, tabel 1"}
    concern: vibration
    require: os_rms_90 <= os_rms_limit
    inconclusive:
      - when: rhythmic
        because:
          en: The guideline covers walking, not dancing or gymnastics
          nl: De richtlijn gaat over lopen, niet over dansen of gymnastiek
      - when: not use_listed
        because:
          en: Table 1 has no column for this use. Give floor_function to choose one
          nl: Tabel 1 heeft geen kolom voor dit gebruik. Kies er een met floor_function
      - when: not modes_known
        because:
          en: The modes of joists over several spans or with a cantilever are not computed. Give os_rms_90, or use floor-vibration with the modes
          nl: De trilvormen van balken over meer velden of met een uitkraging zijn niet berekend. Geef os_rms_90 op, of gebruik floor-vibration met de trilvormen
      - when: not response_known
        because:
          en: A frequency lies above 80 Hz, where the table of OS-RMS90 ends
          nl: Een frequentie ligt boven 80 Hz, waar de tabel van ES-RMS90 eindigt
    cannot_pass:
      - when: not given(os_rms_90) and os_rms_90 * margin >= os_rms_limit
        because:
          en: The computed OS-RMS90 is too near the limit to call. Read it from the charts and give it as os_rms_90
          nl: De berekende ES-RMS90 ligt te dicht bij de grens. Lees de grafieken af en geef de waarde op als os_rms_90
      - when: not use_known
        because:
          en: The limit depends on the floor's use. Give use
          nl: De grens hangt af van het gebruik van de vloer. Geef use op
    examples:
      - {given: {os_rms_90: 1.6, use: A, use_known: true}, expect: 0.500}
      - {given: {os_rms_90: 52, use: sport}, expect: fail}
      - {given: {os_rms_computed: 2.5, f_highest: 6 Hz, use: A, use_known: true}, expect: pass}
      - {given: {os_rms_computed: 2.2, f_highest: 8 Hz, use: A, use_known: true}, expect: pass}
      - given: {os_rms_computed: 2.51, f_highest: 14 Hz, use: A, use_known: true}
        expect: inconclusive
        source: For this floor the spreadsheet floor_vibrations gives 3.37, which is class E
      - {given: {os_rms_90: 1.6, use_known: false}, expect: inconclusive}
      - {given: {os_rms_computed: 2.6, f_highest: 6 Hz, use: A, use_known: true}, expect: inconclusive}
      - {given: {os_rms_computed: 3.3, f_highest: 8 Hz, use: A}, expect: fail}
      - {given: {os_rms_computed: 0.1, f_highest: 81 Hz, use: A}, expect: inconclusive}
      - {given: {os_rms_90: 0.1, use: sport, rhythmic: true}, expect: inconclusive}
      - {given: {os_rms_90: 0.1, use: storage}, expect: inconclusive}

words:
  recommended: {en: recommended, nl: aanbevolen}
  critical: {en: critical, nl: kritisch}
  not recommended: {en: not recommended, nl: niet aanbevolen}
  unlisted: {en: not in table 1, nl: niet in tabel 1}
