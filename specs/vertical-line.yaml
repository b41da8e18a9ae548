# Upright dipoles end to end: all round in azimuth, and flattened in elevation.
extends: _pair.yaml
title: Vertical line of two
dipole: {axis: z}
group: {along: z}
