group:
  count: 16
  along: z
  spacing: 0.7
  amplitudes: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
  phases: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
directions:
  sky: {elevation: [6, 90]}
  town: {elevation: [-15, -2]}
find:
  group.amplitudes: {min: 0, max: 1}
  group.phases: {min: -180, max: 180}
goal: {maximise: gain_dbi}
require:
  directions.sky.level_db: {max: -25}
  directions.town.level_db: {min: -20}
