# Four quarter-wave monopoles on a square of λ/4. The beam runs along a diagonal.
title: Four-square for 80 m
frequency: 3.79 MHz
power: 500 W
dipole: {model: monopole}
ground: {height: 0, soil: average, loss: 2}    # ohms in the radials of each monopole
group:
  count: 4
  radius: 0.177
  phases: [-180, -90, 0, -90]
directions:
  low angle: {bearing: 90, elevation: 10}
  rear: {bearing: [240, 300]}
require:
  directions.rear.level_db: {max: -15}
sheet: {angles: compass, scale: arrl}
cuts: [{horizontal: main}, {vertical: main}]
