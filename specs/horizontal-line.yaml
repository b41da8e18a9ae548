# Level dipoles end to end.
extends: _pair.yaml
title: Horizontal line of two
dipole: {axis: x}
group: {along: x}
