extends: _dipole.yaml
group:
  count: 4
  along: y
  spacing: 1/2
  of: {count: 2, along: x, spacing: 1/4, phase_step: -90}
