title: Three in a row
dipole: {model: short}
group: {count: 3, along: x, spacing: 1/2}
