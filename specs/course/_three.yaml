extends: _dipole.yaml
group: {count: 3, along: x, spacing: 1/2}
