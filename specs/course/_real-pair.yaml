# The cardioid pair from real rods. Dipole 2 is meant to lag by a quarter period.
frequency: 145 MHz
dipole: {length: resonant, diameter: 4 mm}
group: {count: 2, along: x, spacing: 1/4, phase_step: -90}
cuts: [{horizontal: 0}, {vertical: 0}]
