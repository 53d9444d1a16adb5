title: {en: "Eurocodes, recommended values", nl: "Eurocodes, aanbevolen waarden"}
packs:
  - en-1990:2002
  - en-1991-1-1:2002
  - en-338:2016
  - en-14080:2013
  - en-1995-1-1:2004
  - en-1991-1-4:2005
  - iso-10137:2007
  - en-1991-1-3:2003
  - en-1991-1-4-surfaces:2005
  - en-1993-1-1:2005
