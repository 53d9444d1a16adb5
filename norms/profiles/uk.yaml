title: {en: "Eurocodes, UK annexes", nl: "Eurocodes, Britse bijlagen"}
packs:
  - en-1990:2002
  - en-1991-1-1:2002
  - en-338:2016
  - en-14080:2013
  - en-1995-1-1:2004
  - en-1990-uk:2002
  - en-1991-1-1-uk:2002
  - en-1995-1-1-uk:2004
  - en-1991-1-3:2003
  - en-1991-1-4-surfaces:2005
  - en-1991-1-3-uk:2003
  - en-1991-1-4-surfaces-uk:2005
  - en-1993-1-1:2005
  - en-1993-1-1-uk:2005
not_covered:
  wind-pressure: &wind Too little is known of the UK annex to EN 1991-1-4 to compute wind.
  building-wind: *wind
