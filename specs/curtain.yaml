# HR 4/4/0.5: horizontal dipoles before a reflector, four wide and four high,
# with the lowest row half a wavelength above the ground.
title: Short-wave curtain HR 4/4/0.5
frequency: 15.3 MHz
power: 250 kW
dipole: {axis: y}
group:
  count: 4
  along: z
  spacing: 1/2
  of: {count: 4, along: y, spacing: 1/2}
reflector: {side: -x, distance: 1/4}
ground: {height: 1.25, soil: average}    # the height of the middle
sheet: {scale: db}
cuts: [{horizontal: main}, {vertical: main}]
