title: Eight bays with null fill
subtitle: The beam is tilted by 2°, and the first two nulls below it are filled
frequency: 98.1 MHz
power: 5 kW
group:
  count: 8
  along: z
  spacing: 2.6 m
  amplitudes: [1, 1, 1, 1, 1, 1, 1, 1]
  phases: [0, 0, 0, 0, 0, 0, 0, 0]
directions:
  town: {elevation: [-22, -2]}
find:
  group.amplitudes: {min: 0.3, max: 1}
  group.phases: {min: -90, max: 90}
goal: {maximise: gain_dbd}
require:
  peak.elevation: {min: -2.1, max: -1.9}
  directions.town.level_db: {min: -20}
sheet: {scale: db}
