# yaml-language-server: $schema=dipolreport.schema.json
title: Cardioid pair
revision: 1
language: en            # or de
frequency: 145 MHz      # optional; lets you give lengths in m, cm or ft

dipole:
  model: half-wave      # or short, isotropic
  axis: z               # z is up, x is east, y is north

group:
  count: 2
  along: x
  spacing: 1/4          # wavelengths, unless it has a unit
  phase_step: -90       # the second dipole lags, so the beam points its way

require:                # a missed requirement makes `make` fail
  horizontal.front_to_back_db: {min: 20}
