title: "Aufgabenblatt: lineare Gruppenantennen"
language: de
sheet: {angles: spherical}
parameters:
  widest: =1/(1 + cos(aim))
  # x0 = cosh(arcosh(ratio) / (N - 1)), written with powers.
  ratio: =10^(level/20)
  root: =(ratio + sqrt(ratio^2 - 1))^(1/(elements - 1))
  x0: =(root + 1/root)/2
sets:
  A: {elements: 4, aim: 60°, level: 20 dB}
  B: {elements: 5, aim: 45°, level: 25 dB}
notes: |
  Alle Strahler sind isotrop und stehen auf der $z$-Achse. Der Strom jedes Strahlers eilt dem des
  Strahlers darunter um $\beta$ voraus; es gilt also $\psi = kd\cos\theta + \beta$.

sections:
  - title: Ein Querstrahler
    design: {extends: _line.yaml, parameters: {N: =elements}}
    exercise:
      ask:
        - {figure: nulls, points: 3}
        - {figure: directivity_dbi, points: 1}
        - {figure: vertical, points: 3}

  - title: Entwurf einer geschwenkten Gruppe
    text: Die Hauptkeule dieser Gruppe soll in die Richtung $\theta_0 = @{parameters.aim}$ zeigen.
    design: {extends: _line.yaml, parameters: {N: 8, beta: =-360*d*cos(aim)}}
    show: []
    exercise:
      ask:
        - {figure: group.phase_step, points: 2}
        - {figure: null_width, points: 3}
        - text: |
            Nun wird der Abstand vergrößert und $\beta$ so nachgeführt, dass die Hauptkeule ihre
            Richtung behält. Bei welchem Abstand erreicht eine Gitterkeule ihre volle Höhe, und in
            welcher Richtung?
          answer: |
            Der sichtbare Bereich erreicht $\psi = -2\pi$ bei $\theta = 180°$, wenn
            $d = \lambda/(1 + \cos\theta_0) = @{parameters.widest:3}\,\lambda$ ist.
          points: 3

  - title: Entwurf einer Tschebyscheff-Belegung
    text: Alle Nebenzipfel dieser Gruppe sollen @{parameters.level} unter der Hauptkeule liegen.
    design:
      extends: _line.yaml
      parameters: {N: =elements}
      group: {taper: {chebyshev: =level}}
    show: []
    exercise:
      ask:
        - text: Bestimmen Sie $x_0$ und die Amplituden, bezogen auf die größte.
          figure: group.amplitudes
          answer: Sie folgen aus $x_0 = @{parameters.x0:4}$.
          points: 5
        - text: Was kostet diese Belegung gegenüber gleichen Amplituden? Antworten Sie ohne Rechnung.
          answer: |
            Die Hauptkeule wird breiter und der Richtfaktor kleiner. Hier ergeben sich
            @{vertical.half_power_width} und @{directivity_dbi}.
          points: 1
