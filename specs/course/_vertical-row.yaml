extends: _dipole.yaml
dipole: {axis: x}
group: {count: 2, along: z, spacing: 3/4}
