title: Cardioid pair
frequency: 145 MHz
dipole: {model: half-wave, axis: z}
group:
  count: 2
  along: x
  spacing: 1/4       # wavelengths; 51.7 cm would do as well
  phase_step: -90    # the beam points towards the dipole that lags
require:
  horizontal.front_to_back_db: {min: 20}
