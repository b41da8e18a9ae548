extends: _three.yaml
parameters: {x: 1}
group: {amplitudes: [=x, 1, =x]}
