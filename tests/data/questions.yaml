# Each case has a spec, and figures of its result by dotted path, as [value, tolerance].
# They come from a brute-force vector sum, closed forms, or (gains over soil) nec2c with very thin wire.
gain of a long wire over soil:
  spec: {frequency: 3.75 MHz, dipole: {length: 1.2, axis: y}, ground: {height: 0.5, soil: average}}
  expect: {gain_dbi: [11.10, 0.15]}
gain of a wire cut to length, low over soil:
  spec: {frequency: 7.15 MHz, dipole: {length: 0.476, axis: y}, ground: {height: 0.196, soil: average}}
  expect: {gain_dbi: [6.16, 0.15]}
pencil beam near the zenith:
  spec:
    dipole: {model: isotropic}
    group: {count: 10, along: x, spacing: 1/8, of: {count: 8, along: y, spacing: 1/8}}
    steer: {theta: 10, phi: 90}
  expect: {cross_half_power_width: [41.685, 0.01], peak.theta: [10, 0.01]}
bays of mixed polarisation:
  spec:
    frequency: 98 MHz
    power: 1 kW
    dipole: {axis: [0, 0.866, 0.5]}
    group: {count: 2, along: z, spacing: 1, of: {count: 4, radius: 0.15, turn: true}}
  expect: {erp_w: [1770.5, 2], components.horizontal.erp_w: [871.3, 2], components.vertical.erp_w: [918.4, 2]}
levels below a tilted stack:
  spec:
    group: {count: 4, along: z, spacing: 0.85, phase_step: 20}
    directions: {farm: {elevation: -10}, town: {elevation: [-15, -2]}}
  expect: {directions.farm.level_db.max: [-2.078, 0.002], directions.farm.gain_dbi.max: [6.243, 0.003],
           directions.town.level_db.min: [-7.439, 0.002], directions.town.level_db.max: [0, 0.002]}
the rear quarter of a cardioid:
  spec:
    group: {count: 2, along: x, spacing: 90°, phase_step: -90}
    directions: {rear: {azimuth: [135, 225]}}
  expect: {directions.rear.level_db.max: [-12.841, 0.002], directions.rear.level_db.min: [-120, 0]}
a stack tilted by its mounting:
  spec: {frequency: 900 MHz, group: {count: 4, along: z, spacing: 0.8}, tilt: {down: 10, bearing: 90}}
  expect: {peak.elevation: [-10, 0.01], peak.bearing: [90, 0.01]}
a thin monopole:
  spec: {dipole: {model: monopole}, ground: {height: 0}}
  expect: {gain_dbi: [5.161, 0.005], feed.0.impedance.0: [36.55, 0.1], feed.0.impedance.1: [21.26, 0.1]}
