equation:
  symbols: In symbols
  numbers: For this design
  total: Field
  maxima: "Maxima of {factor}"
  nulls: "Nulls of {factor}"
  no_order: "no n keeps this within ±1"
  no_multiple: ", no multiple of {count}"
legend:
  always: A is the strongest field of one dipole of amplitude 1, γ the angle from the dipole’s axis.
  feed_phase: δₚ is the phase by which each member leads the one before, steering included.
  weights: aₙ is the current of member n, without δₚ.
  pairs: aₘ is the amplitude of the m-th pair from the middle.
  members: "Iₙ and rₙ are the current and place of member n, and u is the direction. A phase common to all terms is left out."
  vectors: aₙ is its axis; the unit vectors e point towards rising ψ and φ.
  images: The sums run over the dipoles and their images.
  soil_images: S are the images in the soil, with the currents that perfect ground would give them.
  soil: Γ are the soil’s reflection coefficients, with ε = εᵣ − j 60 λσ.
  open: Beyond the ground or reflector the field is 0.
step:
  level: ", level {index}"
  path: Path difference
  phase: Phase difference
  sum: Sum
  dipole: Dipole factor
  element: Element factor
  reflector: Reflector factor
  ground: Ground factor
  characteristic: Characteristic
  maxima: Maxima
  nulls: Nulls
  result: Result
  half_power: Half-power width
derive:
  path_pair: "The rays to a far point are parallel. With the dipoles $d$\_=\_{d} apart, the ray from dipole\_2 is shorter than that from dipole\_1 by"
  path_row: "The rays to a far point are parallel. With neighbours $d$\_=\_{d} apart, the ray from each dipole is shorter than that from the one before by"
  path_outer: "Each whole group now counts as one radiator. With the groups $d$\_=\_{d} apart, the ray from each is shorter than that from the one before by"
  phase: A path that is one wavelength shorter advances the phase by $2\pi$.
  in_phase: The feed adds nothing, so at the far point each wave leads the one before by
  leads: 'The feed adds a lead of {angle}, called $\delta_\mathrm{p}$, so at the far point each wave leads the one before by'
  lags: 'The feed adds a lag of {angle}, a negative $\delta_\mathrm{p}$, so at the far point each wave leads the one before by'
  own_phases: The feed’s phases are uneven and are kept in the currents $a_n$. The path alone makes each wave lead the one before by
  sum_pair: Two equal phasors that enclose the angle $\delta$ add to the diagonal of a rhombus, which is the group factor
  sum_three: The outer phasors lie at $+\delta$ and $-\delta$ from the middle one. Their parts across it cancel, which leaves the group factor
  sum_uniform: The $N$ equal phasors, each turned by $\delta = 2x$, form a geometric series. Its sum is the group factor
  sum_binomial: With binomial amplitudes the sum of the $N$ phasors is a power of the pair’s factor; with $\delta = 2x$ it is
  sum_symmetric: Members that lie opposite each other about the middle have the same amplitude $a_m$ and add to a cosine. With $\delta = 2x$ the group factor is
  sum_general: Each phasor has its own current $a_n$ and is turned by $\delta = 2x$ against the one before. Their sum is the group factor
  members: The members are not evenly spaced on a line, so each phasor is added with its own path.
  short: A short dipole radiates with the sine of the angle $\gamma$ from its axis.
  half-wave: A half-wave dipole radiates most at right angles to its axis and nothing along it; $\gamma$ is the angle from the axis.
  length: A dipole of length $L$ with a sinusoidal current has this pattern, where $\gamma$ is the angle from its axis and $c$ scales the maximum to 1.
  isotropic: An isotropic source radiates alike in all directions.
  element: The dipoles of one element are not parallel, so their fields are added by components.
  reflector: The wall acts as an image of the antenna behind it, and the two form a pair that is $2s$ apart.
  ground: The ground acts as an image of the antenna under it, and the two form a pair that is $2h$ apart.
  characteristic: The field is the product of the factors, where $A$ is the strongest field of one dipole.
  in_cut: "In the cut at {angle} this becomes"
  round: "It does not depend on the angle: the antenna radiates all round in this plane."
  silent: The antenna does not radiate in this plane.
  maxima: The group factor is largest where all phasors point the same way, at $\delta = 2n\pi$ for a whole order $n$.
  nulls: The group factor vanishes where the chain of phasors closes.
  no_order: No whole $n$ gives a direction in this cut, so there are none.
  no_multiple: "Multiples of {count} are left out: they give the maxima."
  more_orders: "The lowest of {count} orders."
  result: "With all factors together, the field is strongest at {lobes}. It vanishes at {nulls}."
  result_without_nulls: "With all factors together, the field is strongest at {lobes}. It has no null."
  half_power: The main lobe ends where the power has fallen to one half, that is where
  half_power_pair: For a pair that is where the phasors stand at right angles.
  width: "The lobe at {lobe} thus reaches from {low} to {high}, and is {width} wide."
  no_half_power: The field never falls to $1/\sqrt{2}$ of its peak in this cut, so there is no half-power width.
  image_pair: "The antenna and its image are a pair with $d$\_=\_{d} and a phase step of {step}."
