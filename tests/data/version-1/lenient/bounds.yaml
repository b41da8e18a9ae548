title: Bounds that cannot be met
group: {count: 4, along: z, spacing: 0.8}
steer: {elevation: -5}
require:
  vertical.half_power_width: {min: 30, max: 20}
  vertical.angle: {min: 354, max: 357}
