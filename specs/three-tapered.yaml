# Half the current in the outer dipoles removes the side lobes, and widens the beam.
extends: three-in-a-row.yaml
title: Three in a row, tapered
group:
  amplitudes: [0.5, 1, 0.5]
cuts: [{horizontal: main}, {vertical: main}]
