title: Archived lesson
date: 2026-12-20
sections:
  - title: The cardioid
    text: |
      With $d = \lambda/4$ the main lobe is @{horizontal.half_power_width} wide:

      $$E = 2A \left| \cos\left(\frac{\pi}{4}(\cos\psi - 1)\right) \right|$$
    design: _pair.yaml
    show: [phasors, figures]
  - title: Other spacings
    text: The second has its first null at @{2.horizontal.nulls.1:2}.
    design: _pair.yaml
    vary: {group.spacing: [1/4, 1/2]}
    show: [figures]
  - title: Three in a row
    design: {dipole: {model: short}, group: {count: 3, along: x, spacing: 1/2}}
    exercise:
      ask: [nulls, half_power_width, side_lobe_db]
      solution: The side lobes have @{horizontal.side_lobe_percent} of the main lobe's field.
