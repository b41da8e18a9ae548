# The classical treatment: the short dipole, cut at φ = 0 and at ψ = 0.
dipole: {model: short, axis: z}
cuts: [{horizontal: 0}, {vertical: 0}]
