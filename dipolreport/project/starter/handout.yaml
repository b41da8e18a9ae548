# yaml-language-server: $schema=dipolreport.schema.json
title: Two dipoles
sections:
  - title: How the cardioid comes about
    text: |
      Two dipoles stand $\lambda/4$ apart, and one is fed a quarter period late.
      Their main lobe is @{horizontal.half_power_width} wide.
    design: design.yaml
    show: [path_difference, phasors, derivation, horizontal]

  - title: Other spacings
    design: design.yaml
    vary: {group.spacing: [1/4, 1/2, 3/4, 1]}
    show: [series, figures]

  - title: Exercise
    design: {group: {count: 3, along: x, spacing: 1/2}}
    exercise: {ask: [nulls, half_power_width, horizontal]}
