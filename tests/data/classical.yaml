# The classical groups and a few hard ones, with figures from a separate brute-force sum.
'short dipole along x':
  spec: {dipole: {model: short, axis: x}, cuts: [{horizontal: 0}, {vertical: 0}]}
  peak: 1.0
  directivity_dbi: 1.761
  cuts:
    - {plane: horizontal, at: 0, shape: directional, peak: 1.0, main_lobes: [{angle: 90.0, half_power_width: 90.0, null_width: 180.0, front_to_back_db: 0.0}, {angle: 270.0, half_power_width: 90.0, null_width: 180.0, front_to_back_db: 0.0}], side_lobe_db: null, nulls: [0.0, 180.0]}
    - {plane: vertical, at: 0, shape: directional, peak: 1.0, main_lobes: [{angle: 90.0, half_power_width: 90.0, null_width: 180.0, front_to_back_db: 0.0}, {angle: 270.0, half_power_width: 90.0, null_width: 180.0, front_to_back_db: 0.0}], side_lobe_db: null, nulls: [0.0, 180.0]}
'half-wave dipole along z':
  spec: {dipole: {model: half-wave, axis: z}, cuts: [{horizontal: 0}, {vertical: 0}]}
  peak: 1.0
  directivity_dbi: 2.151
  cuts:
    - {plane: horizontal, at: 0, shape: round, peak: 1.0, main_lobes: [], side_lobe_db: null, nulls: []}
    - {plane: vertical, at: 0, shape: directional, peak: 1.0, main_lobes: [{angle: 0.0, half_power_width: 78.08, null_width: 180.0, front_to_back_db: 0.0}, {angle: 180.0, half_power_width: 78.08, null_width: 180.0, front_to_back_db: 0.0}], side_lobe_db: null, nulls: [90.0, 270.0]}
'horizontal row, d = 1/4, phase 0':
  spec: {dipole: {model: short, axis: z}, group: {count: 2, along: x, spacing: 1/4, phase_step: 0}, cuts: [{horizontal: 0}, {vertical: 0}]}
  peak: 2.0
  directivity_dbi: 2.818
  cuts:
    - {plane: horizontal, at: 0, shape: directional, peak: 2.0, main_lobes: [{angle: 90.0, half_power_width: 180.0, null_width: null, front_to_back_db: 0.0}, {angle: 270.0, half_power_width: 180.0, null_width: null, front_to_back_db: 0.0}], side_lobe_db: null, nulls: []}
    - {plane: vertical, at: 0, shape: directional, peak: 1.4142, main_lobes: [{angle: 0.0, half_power_width: 113.17, null_width: 180.0, front_to_back_db: 0.0}, {angle: 180.0, half_power_width: 113.17, null_width: 180.0, front_to_back_db: 0.0}], side_lobe_db: null, nulls: [90.0, 270.0]}
'horizontal row, d = 1/2, phase 0':
  spec: {dipole: {model: short, axis: z}, group: {count: 2, along: x, spacing: 1/2, phase_step: 0}, cuts: [{horizontal: 0}, {vertical: 0}]}
  peak: 2.0
  directivity_dbi: 5.487
  cuts:
    - {plane: horizontal, at: 0, shape: directional, peak: 2.0, main_lobes: [{angle: 90.0, half_power_width: 60.0, null_width: 180.0, front_to_back_db: 0.0}, {angle: 270.0, half_power_width: 60.0, null_width: 180.0, front_to_back_db: 0.0}], side_lobe_db: null, nulls: [0.0, 180.0]}
    - {plane: vertical, at: 0, shape: directional, peak: 0.7144, main_lobes: [{angle: 56.79, half_power_width: 36.35, null_width: 90.0, front_to_back_db: 0.0}, {angle: 123.21, half_power_width: 36.35, null_width: 90.0, front_to_back_db: 0.0}, {angle: 236.79, half_power_width: 36.35, null_width: 90.0, front_to_back_db: 0.0}, {angle: 303.21, half_power_width: 36.35, null_width: 90.0, front_to_back_db: 0.0}], side_lobe_db: null, nulls: [0.0, 90.0, 180.0, 270.0]}
'horizontal row, d = 3/4, phase 0':
  spec: {dipole: {model: short, axis: z}, group: {count: 2, along: x, spacing: 3/4, phase_step: 0}, cuts: [{horizontal: 0}, {vertical: 0}]}
  peak: 2.0
  directivity_dbi: 6.345
  cuts:
    - {plane: horizontal, at: 0, shape: directional, peak: 2.0, main_lobes: [{angle: 90.0, half_power_width: 38.94, null_width: 83.62, front_to_back_db: 0.0}, {angle: 270.0, half_power_width: 38.94, null_width: 83.62, front_to_back_db: 0.0}], side_lobe_db: -3.01, nulls: [48.19, 131.81, 228.19, 311.81]}
    - {plane: vertical, at: 0, shape: directional, peak: 1.4142, main_lobes: [{angle: 0.0, half_power_width: 48.23, null_width: 96.38, front_to_back_db: 0.0}, {angle: 180.0, half_power_width: 48.23, null_width: 96.38, front_to_back_db: 0.0}], side_lobe_db: -9.453, nulls: [48.19, 90.0, 131.81, 228.19, 270.0, 311.81]}
'horizontal row, d = 1, phase 0':
  spec: {dipole: {model: short, axis: z}, group: {count: 2, along: x, spacing: 1, phase_step: 0}, cuts: [{horizontal: 0}, {vertical: 0}]}
  peak: 2.0
  directivity_dbi: 4.609
  cuts:
    - {plane: horizontal, at: 0, shape: directional, peak: 2.0, main_lobes: [{angle: 0.0, half_power_width: 82.82, null_width: 120.0, front_to_back_db: 0.0}, {angle: 90.0, half_power_width: 28.95, null_width: 60.0, front_to_back_db: 0.0}, {angle: 180.0, half_power_width: 82.82, null_width: 120.0, front_to_back_db: 0.0}, {angle: 270.0, half_power_width: 28.95, null_width: 60.0, front_to_back_db: 0.0}], side_lobe_db: null, nulls: [60.0, 120.0, 240.0, 300.0]}
    - {plane: vertical, at: 0, shape: directional, peak: 2.0, main_lobes: [{angle: 0.0, half_power_width: 68.48, null_width: 120.0, front_to_back_db: 0.0}, {angle: 180.0, half_power_width: 68.48, null_width: 120.0, front_to_back_db: 0.0}], side_lobe_db: -14.962, nulls: [60.0, 90.0, 120.0, 240.0, 270.0, 300.0]}
'horizontal row, d = 1/4, phase 90':
  spec: {dipole: {model: short, axis: z}, group: {count: 2, along: x, spacing: 1/4, phase_step: 90}, cuts: [{horizontal: 0}, {vertical: 0}]}
  peak: 2.0
  directivity_dbi: 4.771
  cuts:
    - {plane: horizontal, at: 0, shape: directional, peak: 2.0, main_lobes: [{angle: 180.0, half_power_width: 180.0, null_width: 360.0, front_to_back_db: 120.0}], side_lobe_db: null, nulls: [0.0]}
    - {plane: vertical, at: 0, shape: directional, peak: 2.0, main_lobes: [{angle: 180.0, half_power_width: 87.22, null_width: 180.0, front_to_back_db: 120.0}], side_lobe_db: -14.358, nulls: [0.0, 90.0, 270.0]}
'horizontal row, d = 1/2, phase 90':
  spec: {dipole: {model: short, axis: z}, group: {count: 2, along: x, spacing: 1/2, phase_step: 90}, cuts: [{horizontal: 0}, {vertical: 0}]}
  peak: 2.0
  directivity_dbi: 4.771
  cuts:
    - {plane: horizontal, at: 0, shape: directional, peak: 2.0, main_lobes: [{angle: 120.0, half_power_width: 90.0, null_width: 240.0, front_to_back_db: 120.0}, {angle: 240.0, half_power_width: 90.0, null_width: 240.0, front_to_back_db: 120.0}], side_lobe_db: -3.01, nulls: [60.0, 300.0]}
    - {plane: vertical, at: 0, shape: directional, peak: 1.4564, main_lobes: [{angle: 153.38, half_power_width: 118.0, null_width: 180.0, front_to_back_db: 2.95}, {angle: 206.62, half_power_width: 118.0, null_width: 180.0, front_to_back_db: 2.95}], side_lobe_db: -0.255, nulls: [60.0, 90.0, 270.0, 300.0]}
'horizontal row, d = 3/4, phase 90':
  spec: {dipole: {model: short, axis: z}, group: {count: 2, along: x, spacing: 3/4, phase_step: 90}, cuts: [{horizontal: 0}, {vertical: 0}]}
  peak: 2.0
  directivity_dbi: 4.771
  cuts:
    - {plane: horizontal, at: 0, shape: directional, peak: 2.0, main_lobes: [{angle: 0.0, half_power_width: 96.38, null_width: 141.06, front_to_back_db: 120.0}, {angle: 109.47, half_power_width: 41.81, null_width: 109.47, front_to_back_db: 120.0}, {angle: 250.53, half_power_width: 41.81, null_width: 109.47, front_to_back_db: 120.0}], side_lobe_db: null, nulls: [70.53, 180.0, 289.47]}
    - {plane: vertical, at: 0, shape: directional, peak: 2.0, main_lobes: [{angle: 0.0, half_power_width: 74.36, null_width: 141.06, front_to_back_db: 120.0}], side_lobe_db: -6.277, nulls: [70.53, 90.0, 180.0, 270.0, 289.47]}
'horizontal row, d = 1, phase 90':
  spec: {dipole: {model: short, axis: z}, group: {count: 2, along: x, spacing: 1, phase_step: 90}, cuts: [{horizontal: 0}, {vertical: 0}]}
  peak: 2.0
  directivity_dbi: 4.771
  cuts:
    - {plane: horizontal, at: 0, shape: directional, peak: 2.0, main_lobes: [{angle: 41.41, half_power_width: 60.0, null_width: 151.04, front_to_back_db: 120.0}, {angle: 104.48, half_power_width: 30.0, null_width: 63.07, front_to_back_db: 120.0}, {angle: 255.52, half_power_width: 30.0, null_width: 63.07, front_to_back_db: 120.0}, {angle: 318.59, half_power_width: 60.0, null_width: 151.04, front_to_back_db: 120.0}], side_lobe_db: -3.01, nulls: [75.52, 138.59, 221.41, 284.48]}
    - {plane: vertical, at: 0, shape: directional, peak: 1.6184, main_lobes: [{angle: 30.4, half_power_width: 103.09, null_width: 151.04, front_to_back_db: 8.66}, {angle: 329.6, half_power_width: 103.09, null_width: 151.04, front_to_back_db: 8.66}], side_lobe_db: -1.171, nulls: [75.52, 90.0, 138.59, 221.41, 270.0, 284.48]}
'horizontal line, d = 1/4, phase 0':
  spec: {dipole: {model: short, axis: x}, group: {count: 2, along: x, spacing: 1/4, phase_step: 0}, cuts: [{horizontal: 0}, {vertical: 0}]}
  peak: 2.0
  directivity_dbi: 2.282
  cuts:
    - {plane: horizontal, at: 0, shape: directional, peak: 2.0, main_lobes: [{angle: 90.0, half_power_width: 74.59, null_width: 180.0, front_to_back_db: 0.0}, {angle: 270.0, half_power_width: 74.59, null_width: 180.0, front_to_back_db: 0.0}], side_lobe_db: null, nulls: [0.0, 180.0]}
    - {plane: vertical, at: 0, shape: directional, peak: 2.0, main_lobes: [{angle: 90.0, half_power_width: 74.59, null_width: 180.0, front_to_back_db: 0.0}, {angle: 270.0, half_power_width: 74.59, null_width: 180.0, front_to_back_db: 0.0}], side_lobe_db: null, nulls: [0.0, 180.0]}
'horizontal line, d = 1/2, phase 0':
  spec: {dipole: {model: short, axis: x}, group: {count: 2, along: x, spacing: 1/2, phase_step: 0}, cuts: [{horizontal: 0}, {vertical: 0}]}
  peak: 2.0
  directivity_dbi: 3.619
  cuts:
    - {plane: horizontal, at: 0, shape: directional, peak: 2.0, main_lobes: [{angle: 90.0, half_power_width: 50.68, null_width: 180.0, front_to_back_db: 0.0}, {angle: 270.0, half_power_width: 50.68, null_width: 180.0, front_to_back_db: 0.0}], side_lobe_db: null, nulls: [0.0, 180.0]}
    - {plane: vertical, at: 0, shape: directional, peak: 2.0, main_lobes: [{angle: 90.0, half_power_width: 50.68, null_width: 180.0, front_to_back_db: 0.0}, {angle: 270.0, half_power_width: 50.68, null_width: 180.0, front_to_back_db: 0.0}], side_lobe_db: null, nulls: [0.0, 180.0]}
'horizontal line, d = 3/4, phase 0':
  spec: {dipole: {model: short, axis: x}, group: {count: 2, along: x, spacing: 3/4, phase_step: 0}, cuts: [{horizontal: 0}, {vertical: 0}]}
  peak: 2.0
  directivity_dbi: 4.898
  cuts:
    - {plane: horizontal, at: 0, shape: directional, peak: 2.0, main_lobes: [{angle: 90.0, half_power_width: 36.2, null_width: 83.62, front_to_back_db: 0.0}, {angle: 270.0, half_power_width: 36.2, null_width: 83.62, front_to_back_db: 0.0}], side_lobe_db: -12.799, nulls: [0.0, 48.19, 131.81, 180.0, 228.19, 311.81]}
    - {plane: vertical, at: 0, shape: directional, peak: 2.0, main_lobes: [{angle: 90.0, half_power_width: 36.2, null_width: 83.62, front_to_back_db: 0.0}, {angle: 270.0, half_power_width: 36.2, null_width: 83.62, front_to_back_db: 0.0}], side_lobe_db: -12.799, nulls: [0.0, 48.19, 131.81, 180.0, 228.19, 311.81]}
'horizontal line, d = 1, phase 0':
  spec: {dipole: {model: short, axis: x}, group: {count: 2, along: x, spacing: 1, phase_step: 0}, cuts: [{horizontal: 0}, {vertical: 0}]}
  peak: 2.0
  directivity_dbi: 5.114
  cuts:
    - {plane: horizontal, at: 0, shape: directional, peak: 2.0, main_lobes: [{angle: 90.0, half_power_width: 27.8, null_width: 60.0, front_to_back_db: 0.0}, {angle: 270.0, half_power_width: 27.8, null_width: 60.0, front_to_back_db: 0.0}], side_lobe_db: -6.277, nulls: [0.0, 60.0, 120.0, 180.0, 240.0, 300.0]}
    - {plane: vertical, at: 0, shape: directional, peak: 2.0, main_lobes: [{angle: 90.0, half_power_width: 27.8, null_width: 60.0, front_to_back_db: 0.0}, {angle: 270.0, half_power_width: 27.8, null_width: 60.0, front_to_back_db: 0.0}], side_lobe_db: -6.277, nulls: [0.0, 60.0, 120.0, 180.0, 240.0, 300.0]}
'vertical row, d = 1/4, phase 0':
  spec: {dipole: {model: short, axis: x}, group: {count: 2, along: z, spacing: 1/4, phase_step: 0}, cuts: [{horizontal: 0}, {vertical: 0}]}
  peak: 2.0
  directivity_dbi: 2.818
  cuts:
    - {plane: horizontal, at: 0, shape: directional, peak: 2.0, main_lobes: [{angle: 90.0, half_power_width: 90.0, null_width: 180.0, front_to_back_db: 0.0}, {angle: 270.0, half_power_width: 90.0, null_width: 180.0, front_to_back_db: 0.0}], side_lobe_db: null, nulls: [0.0, 180.0]}
    - {plane: vertical, at: 0, shape: directional, peak: 1.4142, main_lobes: [{angle: 90.0, half_power_width: 113.17, null_width: 180.0, front_to_back_db: 0.0}, {angle: 270.0, half_power_width: 113.17, null_width: 180.0, front_to_back_db: 0.0}], side_lobe_db: null, nulls: [0.0, 180.0]}
'vertical row, d = 1/2, phase 0':
  spec: {dipole: {model: short, axis: x}, group: {count: 2, along: z, spacing: 1/2, phase_step: 0}, cuts: [{horizontal: 0}, {vertical: 0}]}
  peak: 2.0
  directivity_dbi: 5.487
  cuts:
    - {plane: horizontal, at: 0, shape: directional, peak: 2.0, main_lobes: [{angle: 90.0, half_power_width: 90.0, null_width: 180.0, front_to_back_db: 0.0}, {angle: 270.0, half_power_width: 90.0, null_width: 180.0, front_to_back_db: 0.0}], side_lobe_db: null, nulls: [0.0, 180.0]}
    - {plane: vertical, at: 0, shape: directional, peak: 0.7144, main_lobes: [{angle: 33.21, half_power_width: 36.35, null_width: 90.0, front_to_back_db: 0.0}, {angle: 146.79, half_power_width: 36.35, null_width: 90.0, front_to_back_db: 0.0}, {angle: 213.21, half_power_width: 36.35, null_width: 90.0, front_to_back_db: 0.0}, {angle: 326.79, half_power_width: 36.35, null_width: 90.0, front_to_back_db: 0.0}], side_lobe_db: null, nulls: [0.0, 90.0, 180.0, 270.0]}
'vertical row, d = 3/4, phase 0':
  spec: {dipole: {model: short, axis: x}, group: {count: 2, along: z, spacing: 3/4, phase_step: 0}, cuts: [{horizontal: 0}, {vertical: 0}]}
  peak: 2.0
  directivity_dbi: 6.345
  cuts:
    - {plane: horizontal, at: 0, shape: directional, peak: 2.0, main_lobes: [{angle: 90.0, half_power_width: 90.0, null_width: 180.0, front_to_back_db: 0.0}, {angle: 270.0, half_power_width: 90.0, null_width: 180.0, front_to_back_db: 0.0}], side_lobe_db: null, nulls: [0.0, 180.0]}
    - {plane: vertical, at: 0, shape: directional, peak: 1.4142, main_lobes: [{angle: 90.0, half_power_width: 48.23, null_width: 96.38, front_to_back_db: 0.0}, {angle: 270.0, half_power_width: 48.23, null_width: 96.38, front_to_back_db: 0.0}], side_lobe_db: -9.453, nulls: [0.0, 41.81, 138.19, 180.0, 221.81, 318.19]}
'vertical row, d = 1, phase 0':
  spec: {dipole: {model: short, axis: x}, group: {count: 2, along: z, spacing: 1, phase_step: 0}, cuts: [{horizontal: 0}, {vertical: 0}]}
  peak: 2.0
  directivity_dbi: 4.609
  cuts:
    - {plane: horizontal, at: 0, shape: directional, peak: 2.0, main_lobes: [{angle: 90.0, half_power_width: 90.0, null_width: 180.0, front_to_back_db: 0.0}, {angle: 270.0, half_power_width: 90.0, null_width: 180.0, front_to_back_db: 0.0}], side_lobe_db: null, nulls: [0.0, 180.0]}
    - {plane: vertical, at: 0, shape: directional, peak: 2.0, main_lobes: [{angle: 90.0, half_power_width: 68.48, null_width: 120.0, front_to_back_db: 0.0}, {angle: 270.0, half_power_width: 68.48, null_width: 120.0, front_to_back_db: 0.0}], side_lobe_db: -14.962, nulls: [0.0, 30.0, 150.0, 180.0, 210.0, 330.0]}
'vertical line, d = 1/4, phase 0':
  spec: {dipole: {model: short, axis: z}, group: {count: 2, along: z, spacing: 1/4, phase_step: 0}, cuts: [{horizontal: 0}, {vertical: 0}]}
  peak: 2.0
  directivity_dbi: 2.282
  cuts:
    - {plane: horizontal, at: 0, shape: round, peak: 2.0, main_lobes: [], side_lobe_db: null, nulls: []}
    - {plane: vertical, at: 0, shape: directional, peak: 2.0, main_lobes: [{angle: 0.0, half_power_width: 74.59, null_width: 180.0, front_to_back_db: 0.0}, {angle: 180.0, half_power_width: 74.59, null_width: 180.0, front_to_back_db: 0.0}], side_lobe_db: null, nulls: [90.0, 270.0]}
'vertical line, d = 1/2, phase 0':
  spec: {dipole: {model: short, axis: z}, group: {count: 2, along: z, spacing: 1/2, phase_step: 0}, cuts: [{horizontal: 0}, {vertical: 0}]}
  peak: 2.0
  directivity_dbi: 3.619
  cuts:
    - {plane: horizontal, at: 0, shape: round, peak: 2.0, main_lobes: [], side_lobe_db: null, nulls: []}
    - {plane: vertical, at: 0, shape: directional, peak: 2.0, main_lobes: [{angle: 0.0, half_power_width: 50.68, null_width: 180.0, front_to_back_db: 0.0}, {angle: 180.0, half_power_width: 50.68, null_width: 180.0, front_to_back_db: 0.0}], side_lobe_db: null, nulls: [90.0, 270.0]}
'vertical line, d = 3/4, phase 0':
  spec: {dipole: {model: short, axis: z}, group: {count: 2, along: z, spacing: 3/4, phase_step: 0}, cuts: [{horizontal: 0}, {vertical: 0}]}
  peak: 2.0
  directivity_dbi: 4.898
  cuts:
    - {plane: horizontal, at: 0, shape: round, peak: 2.0, main_lobes: [], side_lobe_db: null, nulls: []}
    - {plane: vertical, at: 0, shape: directional, peak: 2.0, main_lobes: [{angle: 0.0, half_power_width: 36.2, null_width: 83.62, front_to_back_db: 0.0}, {angle: 180.0, half_power_width: 36.2, null_width: 83.62, front_to_back_db: 0.0}], side_lobe_db: -12.799, nulls: [41.81, 90.0, 138.19, 221.81, 270.0, 318.19]}
'vertical line, d = 1, phase 0':
  spec: {dipole: {model: short, axis: z}, group: {count: 2, along: z, spacing: 1, phase_step: 0}, cuts: [{horizontal: 0}, {vertical: 0}]}
  peak: 2.0
  directivity_dbi: 5.114
  cuts:
    - {plane: horizontal, at: 0, shape: round, peak: 2.0, main_lobes: [], side_lobe_db: null, nulls: []}
    - {plane: vertical, at: 0, shape: directional, peak: 2.0, main_lobes: [{angle: 0.0, half_power_width: 27.8, null_width: 60.0, front_to_back_db: 0.0}, {angle: 180.0, half_power_width: 27.8, null_width: 60.0, front_to_back_db: 0.0}], side_lobe_db: -6.277, nulls: [30.0, 90.0, 150.0, 210.0, 270.0, 330.0]}
'vertical line, d = 1/4, phase 90':
  spec: {dipole: {model: short, axis: z}, group: {count: 2, along: z, spacing: 1/4, phase_step: 90}, cuts: [{horizontal: 0}, {vertical: 0}]}
  peak: 1.6352
  directivity_dbi: 3.022
  cuts:
    - {plane: horizontal, at: 0, shape: round, peak: 1.4142, main_lobes: [], side_lobe_db: null, nulls: []}
    - {plane: vertical, at: 0, shape: directional, peak: 1.6352, main_lobes: [{angle: 201.59, half_power_width: 65.59, null_width: 180.0, front_to_back_db: 0.0}, {angle: 338.42, half_power_width: 65.59, null_width: 180.0, front_to_back_db: 0.0}], side_lobe_db: null, nulls: [90.0, 270.0]}
'vertical line, d = 1/2, phase 90':
  spec: {dipole: {model: short, axis: z}, group: {count: 2, along: z, spacing: 1/2, phase_step: 90}, cuts: [{horizontal: 0}, {vertical: 0}]}
  peak: 1.8218
  directivity_dbi: 3.961
  cuts:
    - {plane: horizontal, at: 0, shape: round, peak: 1.4142, main_lobes: [], side_lobe_db: null, nulls: []}
    - {plane: vertical, at: 0, shape: directional, peak: 1.8218, main_lobes: [{angle: 200.16, half_power_width: 49.67, null_width: 120.0, front_to_back_db: 0.0}, {angle: 339.84, half_power_width: 49.67, null_width: 120.0, front_to_back_db: 0.0}], side_lobe_db: -10.359, nulls: [30.0, 90.0, 150.0, 270.0]}
'vertical line, d = 3/4, phase 90':
  spec: {dipole: {model: short, axis: z}, group: {count: 2, along: z, spacing: 3/4, phase_step: 90}, cuts: [{horizontal: 0}, {vertical: 0}]}
  peak: 1.9049
  directivity_dbi: 4.348
  cuts:
    - {plane: horizontal, at: 0, shape: round, peak: 1.4142, main_lobes: [], side_lobe_db: null, nulls: []}
    - {plane: vertical, at: 0, shape: directional, peak: 1.9049, main_lobes: [{angle: 196.21, half_power_width: 36.89, null_width: 109.47, front_to_back_db: 0.0}, {angle: 343.79, half_power_width: 36.89, null_width: 109.47, front_to_back_db: 0.0}], side_lobe_db: -4.765, nulls: [19.47, 90.0, 160.53, 270.0]}
'vertical line, d = 1, phase 90':
  spec: {dipole: {model: short, axis: z}, group: {count: 2, along: z, spacing: 1, phase_step: 90}, cuts: [{horizontal: 0}, {vertical: 0}]}
  peak: 1.9427
  directivity_dbi: 4.519
  cuts:
    - {plane: horizontal, at: 0, shape: round, peak: 1.4142, main_lobes: [], side_lobe_db: null, nulls: []}
    - {plane: vertical, at: 0, shape: directional, peak: 1.9427, main_lobes: [{angle: 193.06, half_power_width: 28.35, null_width: 63.07, front_to_back_db: 0.0}, {angle: 346.94, half_power_width: 28.35, null_width: 63.07, front_to_back_db: 0.0}], side_lobe_db: -2.565, nulls: [14.48, 90.0, 165.52, 228.59, 270.0, 311.41]}
'horizontal row, d = 1/4, phase 180':
  spec: {dipole: {model: short, axis: z}, group: {count: 2, along: x, spacing: 1/4, phase_step: 180}, cuts: [{horizontal: 0}, {vertical: 0}]}
  peak: 1.4142
  directivity_dbi: 5.405
  cuts:
    - {plane: horizontal, at: 0, shape: directional, peak: 1.4142, main_lobes: [{angle: 0.0, half_power_width: 96.38, null_width: 180.0, front_to_back_db: 0.0}, {angle: 180.0, half_power_width: 96.38, null_width: 180.0, front_to_back_db: 0.0}], side_lobe_db: null, nulls: [90.0, 270.0]}
    - {plane: vertical, at: 0, shape: directional, peak: 1.4142, main_lobes: [{angle: 0.0, half_power_width: 68.45, null_width: 180.0, front_to_back_db: 0.0}, {angle: 180.0, half_power_width: 68.45, null_width: 180.0, front_to_back_db: 0.0}], side_lobe_db: null, nulls: [90.0, 270.0]}
'three in a row':
  spec: {dipole: {model: short, axis: z}, group: {count: 3, along: x, spacing: 1/2}, cuts: [{horizontal: 0}, {vertical: 0}]}
  peak: 3.0
  directivity_dbi: 7.38
  cuts:
    - {plane: horizontal, at: 0, shape: directional, peak: 3.0, main_lobes: [{angle: 90.0, half_power_width: 36.19, null_width: 83.62, front_to_back_db: 0.0}, {angle: 270.0, half_power_width: 36.19, null_width: 83.62, front_to_back_db: 0.0}], side_lobe_db: -9.542, nulls: [48.19, 131.81, 228.19, 311.81]}
    - {plane: vertical, at: 0, shape: directional, peak: 1.0, main_lobes: [{angle: 0.0, half_power_width: 60.58, null_width: 96.38, front_to_back_db: 0.0}, {angle: 180.0, half_power_width: 60.58, null_width: 96.38, front_to_back_db: 0.0}], side_lobe_db: -3.506, nulls: [48.19, 90.0, 131.81, 228.19, 270.0, 311.81]}
'three in a row, 1/2 1 1/2':
  spec: {dipole: {model: short, axis: z}, group: {count: 3, along: x, spacing: 1/2, amplitudes: [0.5, 1, 0.5]}, cuts: [{horizontal: 0}, {vertical: 0}]}
  peak: 2.0
  directivity_dbi: 6.936
  cuts:
    - {plane: horizontal, at: 0, shape: directional, peak: 2.0, main_lobes: [{angle: 90.0, half_power_width: 42.7, null_width: 180.0, front_to_back_db: 0.0}, {angle: 270.0, half_power_width: 42.7, null_width: 180.0, front_to_back_db: 0.0}], side_lobe_db: null, nulls: [0.0, 180.0]}
    - {plane: vertical, at: 0, shape: directional, peak: 0.5245, main_lobes: [{angle: 65.42, half_power_width: 27.68, null_width: 90.0, front_to_back_db: 0.0}, {angle: 114.58, half_power_width: 27.68, null_width: 90.0, front_to_back_db: 0.0}, {angle: 245.43, half_power_width: 27.68, null_width: 90.0, front_to_back_db: 0.0}, {angle: 294.57, half_power_width: 27.68, null_width: 90.0, front_to_back_db: 0.0}], side_lobe_db: null, nulls: [0.0, 90.0, 180.0, 270.0]}
'three dimensions':
  spec: {dipole: {model: short, axis: z}, group: {count: 2, along: z, spacing: 3/4, of: {count: 2, along: y, spacing: 1/4, phase_step: -90, of: {count: 4, along: x, spacing: 1/2}}}, cuts: [{horizontal: 0}, {vertical: 90}]}
  peak: 16.0
  directivity_dbi: 15.332
  cuts:
    - {plane: horizontal, at: 0, shape: directional, peak: 16.0, main_lobes: [{angle: 90.0, half_power_width: 26.32, null_width: 60.0, front_to_back_db: 120.0}], side_lobe_db: -11.574, nulls: [0.0, 60.0, 120.0, 180.0, 240.0, 270.0, 300.0]}
    - {plane: vertical, at: 90, shape: directional, peak: 16.0, main_lobes: [{angle: 0.0, half_power_width: 36.16, null_width: 83.62, front_to_back_db: 120.0}], side_lobe_db: -13.566, nulls: [41.81, 90.0, 138.19, 180.0, 221.81, 270.0, 318.19]}
'end-fire across 0 degrees':
  spec: {dipole: {model: half-wave, axis: z}, group: {count: 10, along: x, spacing: 1/4, phase_step: -90}, cuts: [{horizontal: 0}, {vertical: 0}]}
  peak: 10.0
  directivity_dbi: 10.794
  cuts:
    - {plane: horizontal, at: 0, shape: directional, peak: 10.0, main_lobes: [{angle: 0.0, half_power_width: 69.42, null_width: 106.26, front_to_back_db: 120.0}], side_lobe_db: -12.966, nulls: [53.13, 78.46, 101.54, 126.87, 180.0, 233.13, 258.46, 281.54, 306.87]}
    - {plane: vertical, at: 0, shape: directional, peak: 10.0, main_lobes: [{angle: 0.0, half_power_width: 57.54, null_width: 106.26, front_to_back_db: 120.0}], side_lobe_db: -21.676, nulls: [53.13, 78.46, 90.0, 101.54, 126.87, 180.0, 233.13, 258.46, 270.0, 281.54, 306.87]}
'binomial: high-order nulls, no side lobes':
  spec: {dipole: {model: half-wave, axis: z}, group: {count: 10, along: x, spacing: 1/2, taper: binomial}, cuts: [{horizontal: 0}]}
  peak: 4.0635
  directivity_dbi: 10.73
  cuts:
    - {plane: horizontal, at: 0, shape: directional, peak: 4.0635, main_lobes: [{angle: 90.0, half_power_width: 20.22, null_width: 180.0, front_to_back_db: 0.0}, {angle: 270.0, half_power_width: 20.22, null_width: 180.0, front_to_back_db: 0.0}], side_lobe_db: null, nulls: [0.0, 180.0]}
'turnstile':
  spec: {dipole: {model: half-wave, axis: x}, group: {members: [{position: [0, 0, 0]}, {position: [0, 0, 0], axis: y, phase: 90}]}, cuts: [{horizontal: 0}, {vertical: 0}]}
  peak: 1.4142
  directivity_dbi: 2.151
  cuts:
    - {plane: horizontal, at: 0, shape: directional, peak: 1.0, main_lobes: [{angle: 0.0, half_power_width: null, null_width: null, front_to_back_db: 0.0}, {angle: 90.0, half_power_width: null, null_width: null, front_to_back_db: 0.0}, {angle: 180.0, half_power_width: null, null_width: null, front_to_back_db: 0.0}, {angle: 270.0, half_power_width: null, null_width: null, front_to_back_db: 0.0}], side_lobe_db: null, nulls: []}
    - {plane: vertical, at: 0, shape: directional, peak: 1.4142, main_lobes: [{angle: 90.0, half_power_width: 180.0, null_width: null, front_to_back_db: 0.0}, {angle: 270.0, half_power_width: 180.0, null_width: null, front_to_back_db: 0.0}], side_lobe_db: null, nulls: []}
'a cut in a null plane':
  spec: {dipole: {model: half-wave, axis: z}, group: {count: 2, along: z, spacing: 1/2, phases: [0, 180]}, cuts: [{horizontal: 0}, {vertical: 0}]}
  peak: 1.1894
  directivity_dbi: 2.593
  cuts:
    - {plane: horizontal, at: 0, shape: silent, peak: 0.0, main_lobes: [], side_lobe_db: null, nulls: []}
    - {plane: vertical, at: 0, shape: directional, peak: 1.1894, main_lobes: [{angle: 36.09, half_power_width: 41.78, null_width: 90.0, front_to_back_db: 0.0}, {angle: 143.91, half_power_width: 41.78, null_width: 90.0, front_to_back_db: 0.0}, {angle: 216.09, half_power_width: 41.78, null_width: 90.0, front_to_back_db: 0.0}, {angle: 323.92, half_power_width: 41.78, null_width: 90.0, front_to_back_db: 0.0}], side_lobe_db: null, nulls: [0.0, 90.0, 180.0, 270.0]}
'cardioids turned round a mast: no product':
  spec: {dipole: {model: half-wave, axis: z}, group: {count: 4, radius: 0.5, turn: true, of: {count: 2, along: x, spacing: 1/4, phase_step: -90}}, cuts: [{horizontal: 0}, {vertical: 0}]}
  peak: 3.7561
  directivity_dbi: 6.921
  cuts:
    - {plane: horizontal, at: 0, shape: directional, peak: 3.7561, main_lobes: [{angle: 45.0, half_power_width: 30.71, null_width: null, front_to_back_db: 0.0}, {angle: 135.0, half_power_width: 30.71, null_width: null, front_to_back_db: 0.0}, {angle: 225.0, half_power_width: 30.71, null_width: null, front_to_back_db: 0.0}, {angle: 315.0, half_power_width: 30.71, null_width: null, front_to_back_db: 0.0}], side_lobe_db: -13.13, nulls: []}
    - {plane: vertical, at: 0, shape: directional, peak: 1.2655, main_lobes: [{angle: 60.48, half_power_width: 46.88, null_width: 180.0, front_to_back_db: 0.0}, {angle: 119.52, half_power_width: 46.88, null_width: 180.0, front_to_back_db: 0.0}, {angle: 240.48, half_power_width: 46.88, null_width: 180.0, front_to_back_db: 0.0}, {angle: 299.52, half_power_width: 46.88, null_width: 180.0, front_to_back_db: 0.0}], side_lobe_db: -3.68, nulls: [90.0, 270.0]}
