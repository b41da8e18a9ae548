title: Archived house style
author: Antenna lab
date: 2026-12-20
revision: B
group: {count: 2, along: z, spacing: 0.75}
sheet: {logo: logo.svg, accent: '#a03020', css: house.css}
