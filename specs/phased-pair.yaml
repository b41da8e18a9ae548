# Two upright dipoles on a line towards the north-east, fed for a cardioid that points that way.
title: Phased pair for 20 m
frequency: 14.1 MHz
power: 100 W
group:
  count: 2
  along: [1, 1, 0]
  spacing: 1/4
  phase_step: -90
ground: {height: 0.6, permittivity: 13, conductivity: 0.005}
sheet: {scale: arrl, angles: compass, paper: letter}
cuts: [{horizontal: main}, {vertical: main}]
