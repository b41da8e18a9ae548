# In opposite phase the pair has sharp nulls across its axis, whatever the spacing.
title: Peilantenne
subtitle: Minimumpeilung mit zwei gegenphasigen Dipolen
language: de
frequency: 144,5 MHz
group:
  count: 2
  along: x
  spacing: 40 cm
  phase_step: 180
sheet: {angles: compass}
notes: |
  Die Nullstellen bei @{horizontal.nulls} sind viel schärfer als die Keulen mit ihren
  @{horizontal.half_power_width} Breite. Gepeilt wird deshalb auf das Minimum.
