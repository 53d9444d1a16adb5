calculation: snow-load
norms: [nl, ./later-names]
inputs: {pitch: 20 deg}
