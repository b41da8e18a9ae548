# Level dipoles, one above the other.
extends: _pair.yaml
title: Vertical row of two
dipole: {axis: x}
group: {along: z}
