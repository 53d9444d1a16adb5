scope: snow
uses: [common]
inputs:
  pitch: {unit: deg}
rules:
  s_k: {unit: kN/m2, formula: 0.7 kN/m2 * (1 + altitude / 1 km)}
  mu_1: {formula: if pitch <= 30 deg then 0.8 else 0.5}
  s: {unit: kN/m2, formula: mu_1 * s_k}
calculations:
  snow-load: {results: [s_k, mu_1, s]}
  timber-roof: {results: [s]}
