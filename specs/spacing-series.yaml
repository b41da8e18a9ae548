# `vary` puts variants side by side.
title: A pair at four spacings
group: {count: 2, along: x, spacing: 1/2}
vary:
  group.spacing: [1/4, 1/2, 3/4, 1]
cuts: [{horizontal: main}, {vertical: main}]
