# A medium-wave station in the terms of its licence: electrical degrees, bearings and field ratios.
# The nulls of the second tower protect another station on the same channel.
title: Two towers on 1080 kHz
frequency: 1080 kHz
power: 5 kW
dipole: {model: monopole, length: 90°}
ground: {height: 0, loss: 1}
group:
  members:
    - {position: [0, 0, 0]}
    - {position: {distance: 90°, bearing: 35}, amplitude: 0.95, phase: -110}
directions:
  city: {bearing: 50, elevation: 0}
  protected: {bearing: [250, 258], elevation: 0}
require:
  directions.city.erp_w: {min: 15 kW}
  directions.protected.level_db: {max: -25}
sheet: {angles: compass, field_table: 10}
cuts: [{horizontal: 0}]
