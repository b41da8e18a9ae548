title: A task that tells too much
sections:
  - title: Exercise
    text: See \label{a} \ref{b} and \(x^{2\). The gain is @{gain_dbi}.
    design: {title: One}
    exercise: {ask: [directivity_dbi]}
