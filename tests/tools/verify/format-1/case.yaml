title: Shelf in the café
project: Stored record
calculation: shelf
norms: [./shelves, ./workshop]
inputs:
  length: 1.2 m
  breadth: 250 mm
  thickness: 18 mm
  E: 8000 N/mm2
  things:
    - {name: books, weight: 8 N, count: 25}
    - {name: clock, weight: 40 N}
