# Each `of` replaces every member by a whole group: three floors of four cardioid pairs.
title: Three-dimensional group
group:
  count: 3
  along: z
  spacing: 0.7
  of:
    count: 4
    along: y
    spacing: 3/4
    of: {count: 2, along: x, spacing: 1/4, phase_step: -90}
