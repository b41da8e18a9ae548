# A ring points its beam any way by phase alone.
title: Ring of eight
group: {count: 8, radius: 0.55}
steer: {azimuth: 45}
cuts: [{horizontal: main}, {vertical: main}]
