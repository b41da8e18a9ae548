extends: _dipole.yaml
dipole: {axis: z}
group: {count: 2, along: z, spacing: 3/4}
