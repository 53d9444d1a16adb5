calculation: steel-beam
norms: [nl, ./own-steel]
inputs: {span: 4.5 m, q: 9 kN/m, section: IPE240}
