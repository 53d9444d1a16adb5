title: {en: "Eurocodes, Dutch annexes", nl: "Eurocodes, Nederlandse bijlagen"}
packs:
  - en
  - en-1990-nl:2002
  - en-1991-1-1-nl:2002
  - en-1995-1-1-nl:2004
  - en-1991-1-4-nl:2005
  - en-1991-1-3-nl:2003
  - en-1991-1-4-surfaces-nl:2005
  - en-1993-1-1-nl:2005
