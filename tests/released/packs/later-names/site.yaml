scope: common
inputs:
  altitude: {unit: km, default: 0.2 km}
