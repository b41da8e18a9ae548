# Crossed dipoles a quarter period apart: nearly round at the horizon, circular overhead.
title: Turnstile
frequency: 137.5 MHz
group:
  members:
    - {position: [0, 0, 0], axis: x}
    - {position: [0, 0, 0], axis: y, phase: -90}
