group: {count: 16, along: x, spacing: 1/2, taper: {chebyshev: 30}}
require: {horizontal.side_lobe_db: {max: -20}}
tolerance: {amplitude: 0.5 dB, phase: 5, position: 0.005, samples: 1000}
