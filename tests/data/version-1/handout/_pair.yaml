group: {count: 2, along: x, spacing: 1/4, phase_step: -90}
