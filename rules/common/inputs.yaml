scope: common
inputs:
  span:
    title: {en: Span, nl: Overspanning}
    also_called: [theoretische overspanning]
    symbol: L
    unit: m
    range: 0.1 m <= x <= 60 m
  floor_width:
    title: {en: Width of the floor, nl: Breedte van het vloerveld}
    also_called: [vloerbreedte]
    symbol: B
    unit: m
    range: 0.2 m <= x <= 200 m
  gravity:
    title: {en: Acceleration of gravity, nl: Valversnelling}
    symbol: g
    unit: m/s2
    range: 9.7 m/s2 <= x <= 10 m/s2
    default: 9.81 m/s2
  altitude:
    title: {en: Altitude of the site, nl: Hoogteligging van de locatie}
    help: {en: Above sea level, nl: Boven zeeniveau}
    symbol: A
    unit: m
    range: -50 m <= x <= 5000 m
    optional: true
  use:
    title: {en: Use, nl: Gebruiksfunctie}
    also_called: [gebruik, functie]
    help:
      en: A category of EN 1991-1-1, or a word for the use
      nl: Een categorie van EN 1991-1-1, of een woord voor het gebruik
    type: choice
    choices: [A, B, C, C1, C2, C3, C4, C5, D, D1, D2, E, E1, H, residential, office, hotel, prison,
              health, education, meeting, retail, sport, storage, industrial, critical-workspace]
    aliases: {dwelling: residential, woning: residential, kantoor: office, winkel: retail,
              woonfunctie: residential, kantoorfunctie: office, winkelfunctie: retail, logiesfunctie: hotel,
              celfunctie: prison, gezondheidszorgfunctie: health, onderwijsfunctie: education, school: education,
              bijeenkomstfunctie: meeting, sportfunctie: sport, industriefunctie: industrial, magazijn: storage}
    default: A
  rhythmic:
    title: {en: Dancing or gymnastics, nl: Dansen of gymnastiek}
    type: flag
    default: false
words:
  residential: {en: residential, nl: wonen}
  office: {en: office, nl: kantoor}
  hotel: {en: hotel, nl: hotel}
  prison: {en: prison, nl: gevangenis}
  health: {en: health care, nl: gezondheidszorg}
  education: {en: education, nl: onderwijs}
  meeting: {en: meeting, nl: bijeenkomst}
  retail: {en: retail, nl: winkel}
  sport: {en: sport, nl: sport}
  storage: {en: storage, nl: opslag}
  industrial: {en: industrial, nl: industrie}
  critical-workspace: {en: critical workspace, nl: kritische werkruimte}
  none: {en: none, nl: geen}
  strength: {en: strength, nl: sterkte}
  stability: {en: stability, nl: stabiliteit}
  deflection: {en: deflection, nl: doorbuiging}
  vibration: {en: vibration, nl: trillingen}
  # In subscripts, and as the parameters of functions
  high: {en: high, nl: hoog}
  load: {en: load, nl: last}
  low: {en: low, nl: laag}
  moving_share: {en: moving share, nl: bewegend deel}
  part: {en: part, nl: deel}
  ratio: {en: ratio, nl: verhouding}
  total: {en: total, nl: totaal}
  deck: {en: deck, nl: dek}
  down: {en: down, nl: omlaag}
  joists: {en: joists, nl: balken}
  layer: {en: layer, nl: laag}
  lead: {en: lead, nl: ovh}
  night: {en: night, nl: nacht}
  parts: {en: parts, nl: delen}
  nodes: {en: nodes, nl: knopen}
  person: {en: person, nl: persoon}
  doubt: {en: doubt, nl: twijfel}
  spread: {en: spread, nl: spreid}
  strip: {en: strip, nl: strook}
  tall: {en: tall, nl: hoog}
  wall: {en: wall, nl: wand}
  1yr: {en: 1yr, nl: 1jr}
  creep: {en: creep, nl: kruip}
