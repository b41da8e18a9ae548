# One fed dipole. The reflector and the director get their currents by coupling.
title: Dipole with reflector and director
frequency: 145 MHz
power: 100 W
dipole: {axis: y, diameter: 4 mm, metal: aluminium}
group:
  members:
    - {position: [-410 mm, 0, 0], length: 1024 mm, parasitic: true}
    - {position: [0, 0, 0], length: 968 mm}
    - {position: [410 mm, 0, 0], length: 910 mm, parasitic: true}
feed: {match: true}
band: {from: 140 MHz, to: 150 MHz}
require:
  gain_dbi: {min: 8}
  horizontal.front_to_back_db: {min: 15}
