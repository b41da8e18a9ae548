frequency: 14.1 MHz
dipole: {length: resonant, diameter: 2 mm, axis: y, metal: copper}
group: {count: 2, along: x, spacing: 1/4, phases: [0, -90]}
ground: {height: 0.5 λ, soil: average}
feed: {lines: solve, match: true}
band: {from: 14 MHz, to: 14.35 MHz, points: 21}
