# From nec2c 1.3 with 21 segments a wire, and circuit theory for the lines.
# Each figure of the result, by its path, has a value and a tolerance.
single rod:
  spec:
    frequency: 145 MHz
    dipole: {length: 0.472, diameter: 0.002}
    directions:
      d0: {azimuth: 0, elevation: 0}
  expect:
    directions.d0.gain_dbi.max: [2.13, 0.15]
    feed.0.impedance.0: [70.6, 6.5]
    feed.0.impedance.1: [-4.6, 6.5]
cardioid, currents forced:
  spec:
    frequency: 145 MHz
    dipole: {length: 0.472, diameter: 0.002}
    group:
      count: 2
      along: x
      spacing: 0.25
      phases: [0, -90]
    directions:
      d0: {azimuth: 0, elevation: 0}
      d1: {azimuth: 180, elevation: 0}
  expect:
    directions.d0.gain_dbi.max: [5.24, 0.15]
    directions.d1.gain_dbi.max: [-22.95, 4]
    feed.0.impedance.0: [37.0, 5.8]
    feed.0.impedance.1: [-41.3, 5.8]
    feed.1.impedance.0: [100.7, 8.3]
    feed.1.impedance.1: [31.2, 8.3]
cardioid, fed by voltages:
  spec:
    frequency: 145 MHz
    dipole: {length: 0.472, diameter: 0.002}
    group:
      count: 2
      along: x
      spacing: 0.25
      phases: [0, -90]
    feed: {drive: voltages}
    directions:
      d0: {azimuth: 0, elevation: 0}
      d1: {azimuth: 180, elevation: 0}
  expect:
    directions.d0.gain_dbi.max: [5.92, 0.15]
    directions.d1.gain_dbi.max: [2.58, 0.32]
    feed.0.impedance.0: [44.6, 5.2]
    feed.0.impedance.1: [2.2, 5.2]
    feed.1.impedance.0: [31.6, 7.2]
    feed.1.impedance.1: [78.8, 7.2]
cardioid, one cable a quarter wave longer:
  spec:
    frequency: 145 MHz
    dipole: {length: 0.472, diameter: 0.002}
    group:
      count: 2
      along: x
      spacing: 0.25
      phases: [0, -90]
    feed:
      cable: {impedance: 50, velocity_factor: 0.66}
      lines:
      - {length: 0.165}
      - {length: 0.33}
    directions:
      d0: {azimuth: 0, elevation: 0}
      d1: {azimuth: 180, elevation: 0}
  expect:
    directions.d0.gain_dbi.max: [6.21, 0.15]
    directions.d1.gain_dbi.max: [1.89, 0.36]
    network.impedance.0: [37.1, 5.0]
    network.impedance.1: [16.6, 5.0]
dipole and rod reflector:
  spec:
    frequency: 145 MHz
    dipole: {length: 0.472, diameter: 0.002, axis: y}
    group:
      members:
      - position: [-0.2, 0, 0]
        length: 0.495
        parasitic: true
      - position: [0, 0, 0]
        length: 0.47
    directions:
      d0: {azimuth: 0, elevation: 0}
      d1: {azimuth: 180, elevation: 0}
  expect:
    directions.d0.gain_dbi.max: [6.2, 0.15]
    directions.d1.gain_dbi.max: [-3.68, 0.68]
    feed.1.impedance.0: [61.0, 6.3]
    feed.1.impedance.1: [26.0, 6.3]
three-element Yagi:
  spec:
    frequency: 145 MHz
    dipole: {length: 0.472, diameter: 0.002, axis: y}
    group:
      members:
      - position: [-0.2, 0, 0]
        length: 0.495
        parasitic: true
      - position: [0, 0, 0]
        length: 0.47
      - position: [0.2, 0, 0]
        length: 0.44
        parasitic: true
    directions:
      d0: {azimuth: 0, elevation: 0}
      d1: {azimuth: 180, elevation: 0}
  expect:
    directions.d0.gain_dbi.max: [8.51, 0.15]
    directions.d1.gain_dbi.max: [-8.97, 1.63]
    feed.1.impedance.0: [29.9, 4.5]
    feed.1.impedance.1: [4.3, 4.5]
W8JK in copper:
  spec:
    frequency: 14.1 MHz
    dipole: {length: 0.48, diameter: 0.0001, axis: y, metal: copper}
    group:
      count: 2
      along: x
      spacing: 0.1
      phases: [0, 180]
    directions:
      d0: {azimuth: 0, elevation: 0}
  expect:
    directions.d0.gain_dbi.max: [5.39, 0.15]
    feed.0.impedance.0: [6.2, 4.0]
    feed.0.impedance.1: [-18.4, 4.0]
    feed.1.impedance.0: [6.2, 4.0]
    feed.1.impedance.1: [-18.4, 4.0]
extended double Zepp over soil:
  spec:
    frequency: 3.75 MHz
    dipole: {length: 1.2, diameter: 3.0e-05, axis: y}
    ground: {height: 0.5, permittivity: 13, conductivity: 0.005}
    directions:
      d0: {azimuth: 0, elevation: 28}
  expect:
    directions.d0.gain_dbi.max: [11.08, 0.15]
monopole:
  spec:
    frequency: 3.79 MHz
    dipole: {model: monopole, length: 0.24, diameter: 0.0005}
    ground: {height: 0}
    directions:
      d0: {azimuth: 0, elevation: 0.01}
  expect:
    directions.d0.gain_dbi.max: [5.15, 0.15]
    feed.0.impedance.0: [35.8, 4.8]
    feed.0.impedance.1: [-0.8, 4.8]
four-square:
  spec:
    frequency: 3.79 MHz
    dipole: {model: monopole, length: 0.24, diameter: 0.0005}
    ground: {height: 0}
    group:
      count: 4
      radius: 0.177
      phases: [-180, -90, 0, -90]
    directions:
      d0: {azimuth: 0, elevation: 0.01}
      d1: {azimuth: 180, elevation: 0.01}
  expect:
    directions.d0.gain_dbi.max: [10.81, 0.15]
    directions.d1.gain_dbi.max: [-19.49, 4]
    feed.0.impedance.0: [59.3, 7.0]
    feed.0.impedance.1: [54.2, 7.0]
    feed.1.impedance.0: [39.8, 5.2]
    feed.1.impedance.1: [-20.1, 5.2]
    feed.2.impedance.0: [-1.5, 3.9]
    feed.2.impedance.1: [-17.1, 3.9]
    feed.3.impedance.0: [39.8, 5.2]
    feed.3.impedance.1: [-20.1, 5.2]
