# A broadcast stack whose beam is tilted down to the service area by phase alone.
title: Tilted broadcast stack
group:
  count: 8
  along: z
  spacing: 0.85
  taper: {taylor: 22, nbar: 3}
steer: {elevation: -3}
sheet: {scale: db}
