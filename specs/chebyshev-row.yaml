# All side lobes at one level: the narrowest beam for that suppression.
title: Chebyshev row
group:
  count: 10
  along: x
  spacing: 1/2
  taper: {chebyshev: 30}
sheet: {scale: db}
require:
  horizontal.side_lobe_db: {max: -30}
  horizontal.half_power_width: {max: 14}
cuts: [{horizontal: main}, {vertical: main}]
