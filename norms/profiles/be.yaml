title: {en: "Eurocodes, Belgian annexes", nl: "Eurocodes, Belgische bijlagen"}
packs:
  - en
  - en-1990-be:2002
  - en-1991-1-1-be:2002
  - en-1995-1-1-be:2004
  - en-1991-1-4-be:2005
  - en-1991-1-3-be:2003
  - en-1991-1-4-surfaces-be:2005
  - en-1993-1-1-be:2005
