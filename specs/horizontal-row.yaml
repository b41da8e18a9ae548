# Upright dipoles side by side.
extends: _pair.yaml
title: Horizontal row of two
dipole: {axis: z}
group: {along: x}
