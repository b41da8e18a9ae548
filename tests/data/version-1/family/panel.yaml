extends: _base.yaml
title: Archived panel
date: 2026-12-20
reflector: {distance: 1/4, side: -x}
vary: {reflector.distance: [0.15, 0.2]}
require:
  gain_dbi: {min: 9}
  horizontal.half_power_width: {min: 20, max: 60}
  horizontal.side_lobe_db: {max: -15}
