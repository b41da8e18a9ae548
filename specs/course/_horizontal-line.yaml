extends: _dipole.yaml
dipole: {axis: x}
group: {count: 2, along: x, spacing: 3/4}
