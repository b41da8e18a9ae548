# {name} is filled in. $…$ is typeset in the groups derive and legend.
number:
  point: "."
  thousands: ","
  separator: ", "
list:
  and: "{first} and {last}"
  rear: "; the same to the rear"
  more: " … ({count} in all)"
angle:
  behind: "{angle}\_rear"
  bearing_of: "bearing\_{angle}"
  points: ENWS
plane:
  horizontal: Horizontal characteristic
  vertical: Vertical characteristic
  horizontal_short: Horizontal
  vertical_short: Vertical
  horizontal_word: horizontal
  vertical_word: vertical
cut:
  silent: No radiation in this plane
  round: The same field in all directions
  silent_word: silent
  round_word: all round
  below: "peak {level}"
  lobe: "half-power width {width}, null width {null_width}, front-to-back {ratio}"
scale:
  field: Field
  db: dB
  arrl: ARRL
  ring: "outer ring {peak}"
  field_note: "Field, linear; outer ring {peak}."
  db_note: "Level in dB; outer ring {peak}."
  arrl_note: "Level in dB on the ARRL scale; outer ring {peak}."
  field_series: "One linear scale for all; outer ring {peak}."
  db_series: "One dB scale for all; outer ring {peak}."
  arrl_series: "One ARRL scale for all; outer ring {peak}."
axis:
  off_main: Angle from the main direction
  azimuth: Azimuth ψ
  bearing: Compass bearing
  elevation: Elevation φ
dipoles:
  half-wave: half-wave dipole
  short: short dipole
  isotropic: isotropic source
  length: "{length} long"
  half-wave_one: A single half-wave dipole
  short_one: A single short dipole
  isotropic_one: A single isotropic source
  length_one: "A single dipole, {length} long"
  half-wave_many: "{count} half-wave dipoles"
  short_many: "{count} short dipoles"
  isotropic_many: "{count} isotropic sources"
  length_many: "{count} dipoles, each {length} long"
classical:
  horizontal_row: Horizontal row
  vertical_row: Vertical row
  horizontal_line: Horizontal line
  vertical_line: Vertical line
describe:
  before_reflector: before a reflector
  over_ground: over perfect ground
  over_soil: over real ground
  axis: "axis {axis}"
  own_axes: axes as listed
  line: "{count} along {axis}, d\_=\_{d}"
  ring: "ring of {count}, R\_=\_{radius}"
  turned: each turned by its azimuth
  members: "{count} at listed places"
  binomial: binomial taper
  chebyshev: "Chebyshev taper, {level}\_dB"
  taylor: "Taylor taper, {level}\_dB, n̄\_=\_{nbar}"
  amplitudes: "amplitudes {values}"
  phase_step: "phase\_step\_{step}"
  phases: "phases {values}"
  steered: Steered to
  wall: "on the {side} side, {distance} away"
  height: "height of the origin {height}"
  perfect: perfectly conducting
polarisation:
  none: none (isotropic source)
  vertical: vertical
  horizontal: horizontal
  slant: "linear, slanted {tilt}"
  circular: "circular, {sense}"
  elliptical: "elliptical, {sense}, axial ratio {ratio}"
  right: right-handed
  left: left-handed
factor:
  dipole: Dipole factor
  element: Element factor
  group: Group factor
  super_group: Super-group factor
  reflector: Reflector factor
  ground: Ground factor
  sum: Sum of all dipoles
  dipole_name: Dipole
  group_name: Group
  super_group_name: Super-group
  reflector_name: Reflector
  ground_name: Ground
figure:
  gain: Gain
  directivity: Directivity
  gain_unknown: gain over this soil not known
  main_direction: Main direction
  azimuth: azimuth
  bearing: bearing
  elevation: elevation
  take_off: take-off angle
  all_round: all round
  peak: Peak field
  in_a: "{peak} (A: that of one dipole)"
  angle: Main lobe
  half_power_width: Half-power width
  null_width: Null width
  side_lobe_db: Highest side lobe
  front_to_back_db: Front-to-back
  no_side_lobe: none in these two cuts
  grating_lobe: grating lobe
  of_both: "of these two cuts"
  polarisation: Polarisation
  power: Fed power
  erp: ERP / EIRP
  field_strength: "Field at 1\_km"
  equal_lobe: "a second main lobe"
require:
  directivity_dbi: Directivity
  gain_dbi: Gain
  gain_dbd: Gain
  erp_w: ERP
  eirp_w: EIRP
  dipole_count: Number of dipoles
  amplitude: Peak field
  azimuth: Main direction, azimuth
  elevation: Main direction, elevation
  bearing: Main direction, bearing
verdict:
  met: ✓ met
  missed: ✗ missed
  all_met: ✓ Requirements met
  some_missed: ✗ Requirements missed
column:
  variant: Variant
  directivity: Directivity
  gain: Gain
  azimuth: Azimuth
  bearing: Bearing
  elevation: Elevation
  horizontal_width: Width, hor.
  vertical_width: Width, vert.
  width: Half-power width
  side_lobe: Side lobe
  front_to_back: Front/back
  figure: Figure
  demand: Demand
  value: Value
  verdict: Verdict
  shape: Shape
  main_lobes: Main lobes
  side_lobes: Side lobes
  nulls: Nulls
  minima: Minima
  directions: Directions
  number: No.
  axis: Axis
  amplitude: Ampl.
  phase: Phase
  share: Power
  lag: Lag
  cable: Cable
trend:
  directivity: Directivity in dBi
  gain: Gain in dBi
  azimuth: Main direction, azimuth in °
  bearing: Main direction, bearing in °
  elevation: Main direction, elevation in °
  horizontal_width: Half-power width, horizontal, in °
  vertical_width: Half-power width, vertical, in °
  side_lobe: Highest side lobe in dB
  front_to_back: Front-to-back in dB
feed:
  origin: "z counts from the origin, {height} above the ground."
  first_of: "The first {shown} of {count} dipoles; the spec defines them all."
  impedance: Z is the driving-point impedance with all currents as listed.
  rms: I and U are r.m.s. values at the fed power.
  cable: "The cable makes the lag at a velocity factor of {factor}. That holds only on matched lines."
  no_model: Feed impedances are known for half-wave dipoles only.
  no_count: "Feed impedances are given for up to {most} dipoles."
  no_overlap: There are no feed impedances, since dipoles overlap.
  no_power: There are no feed impedances, since their method gives no net power for this design.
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
assume:
  currents: Far field of thin, lossless dipoles with sinusoidal currents. The currents are given, not solved for; the feed must force them.
  free: "Free space; mast and cables neither radiate nor reflect."
  planes: "Ground and reflector are infinite, flat and perfectly conducting; mast and cables neither radiate nor reflect."
  soil: "The ground is flat and uniform, and the ground wave is left out; mast and cables neither radiate nor reflect."
  angles: Azimuth ψ runs from +x (east) towards +y (north), elevation φ up from the horizon. A positive phase leads.
heading:
  arrangement: Arrangement
  requirements: Requirements
  warning: Note
  notes: Notes
  equations: Equations
  further: Further characteristics
  lobes: Lobes and nulls
  levels: Levels
  variants: Variants
  dipoles: Dipoles and feed
  assumptions: Assumptions
  contents: Contents
  solutions: Solutions
  answers: Answers
label:
  figure: "Figure\_{number}:"
  picture: Picture
  logo: Logo
  author: Author
  date: Date
  revision: Revision
  frequency: Frequency
  sources: sources
  key: "▲\_main direction\_\_\_△\_equal lobe\_\_\_●\_half power\_\_\_◇\_side lobe\_\_\_○\_null"
live:
  hint: Point at a diagram, or use the arrow keys.
  scale: Scale
  step: Step through the series
caption:
  thinned: Drawn with fewer dipoles than it has.
  levels: Level against the peak, in the cuts through the main direction.
  sphere: Level in every direction; the circle marks the main direction.
  series_horizontal_vertical: "Solid: horizontal; dashed: vertical, with the zenith at the top."
  series_horizontal: Horizontal characteristics.
  series_vertical: Vertical characteristics.
  some_of: "{shown} of the {count} variants are drawn."
  overlay_horizontal: The horizontal characteristics over each other.
  overlay_vertical: The vertical characteristics over each other.
  trend: The key figures that change over the series, from the cuts through the main direction.
  path_horizontal: "Seen from above: towards {direction} the rays of neighbours differ by |Δs|\_=\_{path}."
  path_vertical: "Seen from the side: towards {direction} the rays of neighbours differ by |Δs|\_=\_{path}."
  phasors: "The dipoles’ phasors towards {direction}, head to tail. Their sum has the length {total}."
  no_images: The images in the ground or reflector are left out.
  construction: Graphical construction. Each ray, a to e, meets the half circle at the argument of the group factor. The curve straight above gives the amplitude, which is carried to the same ray of the polar diagram.
  from_zenith: "The rays are counted from the zenith: φ*\_=\_90°\_−\_φ."
  from_line: θ is the angle between the ray and the line of dipoles.
  times_dipole: The shaded curve is the result times the dipole factor.
  one_line: The other factors of this design are left out.
  multiplication: "{cut}, as the product of its factors. Each diagram is scaled to its own largest value."
  paper_horizontal: "For drawing the horizontal characteristic."
  paper_vertical: "For drawing the vertical characteristic."
teach:
  far_point: to the far point
  total: Total
  at_most: "max. {value}"
block:
  path_difference: path-difference picture
  phasors: phasor sum
  construction: graphical construction
  multiplication: pattern multiplication
  derivation: worked derivation
  overlay: overlay
  trend: trend plot
cannot:
  because: "There is no {block} here: {reason}."
  no_line: it needs a line of evenly spaced dipoles that is a factor of the pattern
  off_plane: the line of dipoles does not lie in the plane of this cut
  single: it needs more than one dipole
  many_phasors: there are more than 32 dipoles
  not_parallel: the dipoles are not all parallel, so their fields add as vectors
  no_factors: this pattern is not a product of factors
  many_factors: the pattern has more than five factors
  many_curves: more than six curves cannot be told apart
  no_series: it needs one design with a varied value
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
ask:
  at: "at {angle}"
  through_main: through the main direction
  in_horizontal: "Consider the horizontal characteristic {where}."
  in_vertical: "Consider the vertical characteristic {where}."
  equation: Give the equation of the characteristic.
  horizontal: "Draw the horizontal characteristic {where}."
  vertical: "Draw the vertical characteristic {where}."
  main_lobes: Find the directions of the main lobes.
  nulls: Find the directions of the nulls.
  side_lobes: Find the directions and levels of the side lobes.
  side_lobe_db: Find the level of the highest side lobe.
  half_power_width: Find the half-power width of the main lobe.
  null_width: Find the width of the main lobe between its nulls.
  front_to_back_db: Find the front-to-back ratio.
  peak: Find the strongest field and its direction.
  directivity_dbi: Find the directivity.
answer:
  equation: Equation
  horizontal: Horizontal characteristic
  vertical: Vertical characteristic
  main_lobes: Main lobes
  nulls: Nulls
  side_lobes: Side lobes
  side_lobe_db: Highest side lobe
  half_power_width: Half-power width
  null_width: Null width
  front_to_back_db: Front-to-back
  peak: Strongest field
  directivity_dbi: Directivity
  see_diagram: "see the diagram"
  none: there is none
  absent: none
  of_lobe: "{width} (the lobe at {lobe})"
index:
  title: Catalogue
  filter: Filter
  design: Title
  dipoles: Dipoles
  handout: "Handout, sections: {count}"
  files: Files
notice:
  comment: "YAML takes “{lost}” in ‘{key}’ for a comment, so it is not printed. Put the whole text in quotes to keep it."
  overlap: "Dipoles {first} and {second} overlap."
  grating: "There is a grating lobe of {level}\_dB at azimuth {azimuth}°, elevation {elevation}°: the spacing lets the main lobe repeat."
  missed_horizontal: "The default horizontal cut, at elevation 0°, misses the main beam by more than 10\_dB. Page one is not affected; to choose the cuts, name them in ‘cuts’."
  missed_vertical: "The default vertical cut, at azimuth 0°, misses the main beam by more than 10\_dB. Page one is not affected; to choose the cuts, name them in ‘cuts’."
  negative_resistance: "Negative resistance at dipole {dipoles}: power flows back into the feed there."
  low_over_soil: "A dipole is less than 0.2\_λ above real ground. For an antenna this large the impedances are then rough, and the gain can be too high by 1\_dB or more."
  glyph: "No font has the character {characters}; the PDF shows a replacement sign."
  style: "The PDF leaves out part of the style or of a picture: {detail}"
  ant_elevation: "Nothing is radiated at elevation 0°, so the .ant file has the azimuth table of elevation {elevation}°."
  handout_format: "A handout has no {formats} output."
  splat_elevation: "The main direction is {elevation}° up, and the .el file ends 10° above the horizon."
  of_variant: "With {name}: {text}"
  of_variants: "With {name}: {text} Likewise with {others}."
  no_gain: "Over real ground the gain is known only for up to 256 dipoles with ‘model: half-wave’. The directivity leaves out what the soil absorbs."
  steering: "The beam does not follow ‘steer’: it lies at azimuth {azimuth}°, elevation {elevation}°."
  steer_azimuth: "‘steer’ names no azimuth, so it is 0°, and the dipoles along x are phased too. For a tilt alone, give the upright line a ‘phase_step’."
  bare_height: "The ground’s ‘height’ has no unit, so it is {height} wavelengths or {metres}\_m. Write λ or m after it."
