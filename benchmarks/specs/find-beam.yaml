frequency: 145 MHz
parameters: {reflector: 0.5, driver: 0.47, director: 0.44, behind: 0.2, ahead: 0.2}
dipole: {length: =driver, diameter: 4 mm, axis: y}
group:
  members:
    - {position: [=-behind, 0, 0], length: =reflector, parasitic: true}
    - {position: [0, 0, 0]}
    - {position: [=ahead, 0, 0], length: =director, parasitic: true}
find:
  parameters.reflector: {min: 0.46, max: 0.54}
  parameters.driver: {min: 0.44, max: 0.5}
  parameters.director: {min: 0.4, max: 0.47}
  parameters.behind: {min: 0.1, max: 0.3}
  parameters.ahead: {min: 0.1, max: 0.3}
goal: {maximise: gain_dbi}
require:
  horizontal.front_to_back_db: {min: 15}
  network.swr: {max: 2}
