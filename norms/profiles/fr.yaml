title: {en: "Eurocodes, French annexes", nl: "Eurocodes, Franse bijlagen"}
packs:
  - en
  - en-1990-fr:2002
  - en-1991-1-1-fr:2002
  - en-1995-1-1-fr:2004
  - en-1991-1-4-fr:2005
  - en-1991-1-3-fr:2003
  - en-1991-1-4-surfaces-fr:2005
  - en-1993-1-1-fr:2005
