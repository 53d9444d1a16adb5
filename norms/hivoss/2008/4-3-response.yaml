scope: hivoss
uses: [dynamics]

inputs:
  os_rms_90:
    title: {en: One-step RMS velocity OS-RMS90, nl: Eén-stap-RMS-snelheid ES-RMS90}
    also_called: [OS-RMS90, ES-RMS90]
    help:
      en: A value read from the charts of 4.4 takes the place of the computed one
      nl: Een waarde uit de grafieken van 4.4 komt in de plaats van de berekende
    clause: "4.3"
    symbol: OSRMS_90
    range: 0.001 <= x <= 1000
    default: os_rms_computed

tables:
  # The response is inversely proportional to the modal mass, so one table stands for all nine charts.
  response_times_mass:
    title: {en: OS-RMS90 times modal mass, nl: ES-RMS90 maal modale massa}
    clause: {en: "4.4, in place of figures 3 to 11", nl: "4.4, in plaats van figuur 3 tot en met 11"}
    source:
      en: Computed by tools/os_rms_table.py. The footfall and the weighting come from a public transcription; the contact time and the spread of pace and body mass are recalled
      nl: Berekend met tools/os_rms_table.py. De voetstap en de weging komen uit een openbaar afschrift; de contacttijd en de spreiding van stapfrequentie en lichaamsmassa komen uit het geheugen
    evidence: unconfirmed
    assumption:
      en: OS-RMS90 is computed from the walking model, not read from the guideline's charts, and may be lower than they are
      nl: ES-RMS90 is berekend uit het loopmodel, niet afgelezen uit de grafieken van de richtlijn, en kan lager uitvallen
    keys:
      f: {match: log, unit: Hz}
      zeta: {match: log, unit: "%"}
    unit: kg
    log_values: true
    file: os-rms-90.csv
    examples:
      - {given: {f: 2 Hz, zeta: 1 %}, expect: 363393 kg, tolerance: 3 %, source: The direct method}
      - {given: {f: 8 Hz, zeta: 3 %}, expect: 5571 kg, tolerance: 3 %, source: The direct method}
      - {given: {f: 20 Hz, zeta: 9 %}, expect: 705 kg, tolerance: 3 %, source: The direct method}

rules:
  margin:
    title: {en: Margin of doubt on a computed OS-RMS90, nl: Onzekerheidsmarge op een berekende ES-RMS90}
    symbol: k_doubt
    clause: {en: "Assumption, not in the guideline", nl: "Aanname, niet in de richtlijn"}
    source:
      en: The spread between the walking model and a public engineering spreadsheet
      nl: Het verschil tussen het loopmodel en een openbaar rekenblad
    evidence: unconfirmed
    formula: if f_highest >= 7 Hz then 1.45 else 1.25
    corrections:
      - since: 0.2.0
        reason:
          en: From 7 Hz up the margin was 1.25, which is less than the known difference from an outside table
          nl: Vanaf 7 Hz was de marge 1,25, en dat is minder dan het bekende verschil met een tabel van elders
    examples:
      - {given: {f_highest: 6.9 Hz}, expect: 1.25}
      - {given: {f_highest: 7 Hz}, expect: 1.45}
  response_known:
    title: {en: OS-RMS90 is given or within the table, nl: ES-RMS90 is opgegeven of valt binnen de tabel}
    clause: "4.4"
    formula: given(os_rms_90) or f_highest <= 80 Hz
    examples:
      - calculation: floor-vibration
        given:
          model: modes
          modes: [{frequency: 12 Hz, modal_mass: 500 kg, damping: 2 %}, {frequency: 90 Hz, modal_mass: 900 kg, damping: 3 %}]
        expect: false
  os_rms_mode:
    title: {en: OS-RMS90 of one mode, nl: ES-RMS90 van één trilvorm}
    symbol: OSRMS_90_i
    clause: 4.3.1 c
    formula: response_times_mass(modes.frequency, modes.damping) / (modes.modal_mass + M_person)
  os_rms_floor:
    title: {en: Computed OS-RMS90, nl: Berekende ES-RMS90}
    symbol: OSRMS_90
    clause: 4.3, 4.3.1 d
    formula: >-
      if model == "modes" then sqrt(sum(os_rms_mode^2 over modes))
      else response_times_mass(f_1, D) / M_mod
    examples:
      - given: {model: given, frequency: 10 Hz, modal_mass: 1000 kg, damping: 2 %}
        expect: 8.083
        tolerance: 3 %
        source: The direct method
      - given:
          model: modes
          modes: [{frequency: 10 Hz, modal_mass: 1000 kg, damping: 2 %}, {frequency: 8 Hz, modal_mass: 1000 kg, damping: 3 %}]
        expect: 9.817
        tolerance: 3 %
        source: The direct method gives 8.083 and 5.571
