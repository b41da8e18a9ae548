extends: _dipole.yaml
dipole: {axis: z}
group: {count: 2, along: x, spacing: 3/4}
