# One cable is a quarter wave longer than the other. The lengths are as cut, in wavelengths.
extends: _real-pair.yaml
parameters: {v: 0.66, shorter: 1/4}
feed:
  cable: {impedance: 50, velocity_factor: =v}
  lines: [{length: =v*shorter}, {length: =v*(shorter + 1/4)}]
