title: Four-bay FM stack
author: Station engineering
date: 2026-03-01
revision: B
frequency: 98.1 MHz
power: 2 kW
group:
  count: 4
  along: z
  spacing: 2.6 m
steer: {elevation: -2}      # beam tilt
velocity_factor: 0.88       # of the phasing cables
require:
  erp_w: {min: 8 kW}
  peak.elevation: {min: -2.5, max: -1.5}
