version: 1
title: Archived design
language: de
author: Antennenlabor
date: 2026-12-20
revision: 1.10
notes: Zwei Kardioiden übereinander, $d = \lambda/4$, mit @{gain_dbi} Gewinn.
frequency: 145 MHz
power: 100 W
dipole: {model: half-wave, axis: z}
group:
  count: 2
  along: z
  spacing: 1,6 m
  of: {count: 2, along: x, spacing: λ/4, phases: [0, -pi/16]}
steer: {azimuth: 0, elevation: 8}
ground: {height: 3 m, permittivity: 13, conductivity: 0.005}
cuts: [{horizontal: main}, {vertical: 0}]
sheet: {scale: db, angles: compass}
vary: {frequency: [144 MHz, 146 MHz]}
require: {horizontal.front_to_back_db: {min: 10}}
