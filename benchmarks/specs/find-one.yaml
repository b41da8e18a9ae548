group: {count: 2, along: x, spacing: 0.3}
find: {group.spacing: {min: 0.1, max: 2}}
goal: {maximise: gain_dbi}
