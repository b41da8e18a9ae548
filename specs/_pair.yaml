# What the four classical pairs share. A name that starts with _ makes no sheet of its own.
dipole: {model: short}     # sin γ, as the classical treatment has it
group:
  count: 2
  spacing: 3/4
