extends: _tapered-three.yaml
find: {parameters.x: {min: 0, max: 1}}
goal: {minimise: horizontal.half_power_width}
require: {horizontal.side_lobe_db: {max: -20}}
tolerance: {amplitude: 0.3 dB, phase: 3}
