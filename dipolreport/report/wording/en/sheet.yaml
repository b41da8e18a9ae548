plane:
  horizontal: Horizontal characteristic
  vertical: Vertical characteristic
  horizontal_short: Horizontal
  vertical_short: Vertical
  horizontal_word: horizontal
  vertical_word: vertical
  cross: "Cut across the beam"
  cross_short: "Across"
  cross_word: "across"
  through_main: "great circle"
cut:
  front_and_rear: "{angles} (front and rear)"
  half_power_width: "Half-power width"
  lobe_width: "Between minima"
  front_to_back_db: "Front/back"
  silent: No radiation in this plane
  round: The same field in all directions
  silent_word: silent
  round_word: all round
  below: "peak {level}"
  lobe: "half-power width {width}, between minima {lobe_width}"
  with_ratio: ", front-to-back {ratio}"
  rear_alike: "rear alike"
  heading: "Cut"
  main_lobes: "Main lobe"
  side_lobes: "Side lobes"
  dips: "Nulls and minima"
  null_word: "null"
  in_all: "{count} in all"
dipoles:
  half-wave: half-wave dipole
  short: short dipole
  isotropic: "isotropic"
  length: "{length} long"
  half-wave_one: A single half-wave dipole
  short_one: A single short dipole
  isotropic_one: A single isotropic source
  length_one: "A single dipole, {length} long"
  half-wave_many: "{count} half-wave dipoles"
  short_many: "{count} short dipoles"
  isotropic_many: "{count} isotropic sources"
  length_many: "{count} dipoles, each {length} long"
  monopole: "{length} high"
  monopole_one: "A single monopole, {length} high"
  monopole_many: "{count} monopoles, each {length} high"
  wire_one: "A single wire"
  wire_many: "{count} elements"
  of_them_parasitic: ": {fed} fed and {parasitic} parasitic"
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
  own_axes: "axes as listed"
  line: "{count} {along}, d\_=\_{d}"
  ring: "{count} on a ring, R\_=\_{radius}"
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
  along_axis: "along\_{axis}"
  towards: "in a line towards {direction}"
  own_lengths: "lengths as listed"
  diameter: "{diameter} thick"
  hamming: "Hamming taper"
  hann: "Hann taper"
  blackman: "Blackman taper"
  triangular: "triangular taper"
  kaiser: "Kaiser taper, shape {beta}"
  is_tilted: "tilted"
  tilt_name: "Mechanical tilt"
  tilt_down: "{angle} down, towards {direction}"
  tilt_up: "{angle} up, towards {direction}"
  beam_down: "phased for a tilt of {angle} down"
  beam_up: "phased for a tilt of {angle} up"
  loss: "loss of {ohms}\_Ω at each foot"
  axis_towards: "axis towards {direction}"
polarisation:
  none: none (isotropic source)
  vertical: vertical
  horizontal: horizontal
  slant: "linear, slanted {tilt}"
  sloping: "linear, {tilt} from the horizontal"
  nearly: "nearly {way}"
  nearly_linear: "nearly {way}, axial ratio {ratio}"
  thin_slant: "nearly linear, slanted {tilt}, axial ratio {ratio}"
  thin_sloping: "nearly linear, {tilt} from the horizontal, axial ratio {ratio}"
  circular: "circular, {sense}"
  elliptical: "elliptical, {sense}, axial ratio {ratio}"
  behind: "{text}; {sense} to the rear"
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
  group_name: Group
  super_group_name: Super-group
  reflector_name: Reflector
  ground_name: Ground
figure:
  gain: Gain
  directivity: Directivity
  gain_unknown: gain over this soil not known
  with_ground: "{gain}, with the ground’s gain"
  main_direction: Main direction
  azimuth: azimuth
  take_off: take-off angle
  take_off@spherical: "{term.elevation}"
  all_round: all round
  peak: Peak field
  highest: "Highest"
  in_a: "{peak} (A: that of one dipole)"
  in_a_of_monopole: "{peak} (A: that of one monopole on perfect ground)"
  angle: Main lobe
  half_power_width: Half-power width
  null_width: Null width
  lobe_width: "Width between minima"
  side_lobe_db: Highest side lobe
  front_to_back_db: Front-to-back
  no_side_lobe: none in these two cuts
  grating_lobe: grating lobe
  of_both: "of these two cuts"
  back_lobe: "the back lobe"
  beside_beam: "outside the main beam"
  beside_round_beam: "outside the all-round beam"
  polarisation: Polarisation
  power: Fed power
  erp: ERP / EIRP
  field_strength: "Field at 1\_km"
  rms_in_beam: "{field} r.m.s., in the main direction"
  equal_lobe: "a second main lobe"
  erp_of_both: "ERP / EIRP, both parts"
  horizontal_part: "Horizontal part"
  vertical_part: "Vertical part"
  at: "{value}, at {direction}"
  absent_on_cut: "none on the horizontal cut"
  horizon: "On the horizon"
  ripple: "All round"
  ripple_of: "within {level}, and strongest at {angle}"
  pulled: "Beam offset"
  pulled_by: "{angle} from the steered direction, since the elements’ own pattern pulls the beam"
  middle: "Middle of the beam"
  middle_at: "{angle}, only {level} below the peak"
  at_most: "at most {value}"
  input: "Input of the feed"
  junction: "Feed point"
  with_swr: "{impedance}, SWR\_{swr} on\_{reference}\_Ω"
  unmatched: "Without the match"
  yield: "As built"
  yield_of: "{share} meet the requirements"
  against_behind: "{ratio}, both at {term.elevation}\_{elevation}"
  both_ways: "{ratio}: it radiates both ways"
  but_equal_lobe: "{ratio}, but an equal lobe lies at {angles}"
verdict:
  met: ✓ met
  missed: ✗ missed
  all_met: ✓ Requirements met
  some_missed: ✗ Requirements missed
column:
  variant: Variant
  cut_to: "Cut to"
  directivity: Directivity
  gain: Gain
  azimuth: "{Term.azimuth}"
  elevation: "{Term.elevation}"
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
  number: No.
  axis: Axis
  amplitude: Ampl.
  phase: Phase
  share: Power
  direction: "Name"
  rear_note: "Each characteristic has the same lobes and nulls to the rear."
  steep_note: "* A steep beam: its width is measured across it, on a great circle."
  anew_note: "Each variant is cut anew for its own frequency, so these are different antennas, and not one antenna at several frequencies."
  swr_in: "SWR, {band}"
  found_note: "Each variant was searched on its own, and its figures are those with these values."
  one_pattern_note: "All variants have the pattern that page one shows."
feed:
  origin: "z counts from the origin, {height} above the ground."
  first_of: "The first {shown} of {count} dipoles; the spec defines them all."
  impedance: Z is the driving-point impedance with all currents as listed.
  rms: I and U are r.m.s. values at the fed power.
  no_model: "Feed impedances are known only for wires that have a length."
  no_count: "Feed impedances are given for up to {most} dipoles."
  no_overlap: There are no feed impedances, since dipoles overlap.
  no_power: There are no feed impedances, since their method gives no net power for this design.
  feet: "The places are those of the feet."
  resistance: "R is the radiation resistance with all currents as listed, with any loss in the ground. The reactance depends on the wire’s ‘diameter’."
  current_maximum: "The feed point is near a node of the current, so R and I are those at the current’s maximum."
  rms_current: "I is the r.m.s. value at the fed power."
  see_feed: "Cables cut to these phases do not give these currents: for lines that do, give a ‘diameter’ and ‘feed: {{lines: solve}}’."
assume:
  currents: "Far field of thin, lossless wires with sinusoidal currents. The currents are given, not solved for; the feed must force them."
  free: "Free space; nothing that the spec leaves out, such as a mast or a cable, radiates or reflects."
  planes: "Ground and reflector are infinite, flat and perfectly conducting; nothing that the spec leaves out radiates or reflects."
  soil: "The ground is flat and uniform, and the ground wave is left out; nothing that the spec leaves out radiates or reflects."
  monopoles_on_soil: "The impedances are those over perfect ground plus the stated loss, as with a good system of radials. The far field is reflected by flat soil, and the ground wave is left out."
  solved: "Far field of round wires whose currents are solved by the method of moments. Boom, insulators and the gap at a feed point are left out, so expect to trim the wires."
  ground: "The ground is infinite, flat and perfectly conducting; nothing that the spec leaves out radiates or reflects."
  dipole_in_free_space: "dBd and ERP refer to a half-wave dipole in free space, not to one at the same height."
  mismatch: "Gain and ERP count the power that the feed takes; what its SWR reflects is not deducted."
  parts: "Each polarisation’s part is its highest value on the horizontal cut through the main direction."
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
  directions: "Directions"
  field_table: "Relative field"
  feed_figures: "Feed and band"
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
  intended: "intended, with ideal currents"
index:
  title: Catalogue
  filter: Filter
  design: Title
  handout: "Handout, sections: {count}"
  files: Files
  handouts: "Courses and problem sets"
  designs: "Designs"
notice:
  comment: "YAML takes “{lost}” in ‘{key}’ for a comment, so it is not printed. Put the whole text in quotes to keep it."
  overlap: "Dipoles {first} and {second} overlap."
  grating: "There is a grating lobe of {level}\_dB at {direction}: the spacing lets the main lobe repeat."
  grating_of_line: "There is a grating lobe of {level}\_dB at {direction}: the spacing of {spacing} lets the main lobe repeat. A spacing below {top} avoids its top, and one below {whole} all of it."
  grating_stronger: "A grating lobe at {direction} is stronger than the steered beam, so the figures describe that lobe. The steered direction is {level}\_dB weaker. Instead of {spacing}, a spacing below {top} avoids the lobe’s top, and one below {whole} all of it."
  negative_resistance: "Negative resistance at dipole {dipoles}: power flows back into the feed there."
  cancelling: "The fields nearly cancel, which leaves a radiation resistance of {ohms}\_Ω. Real wire would then lose much of this gain. With a ‘diameter’ and a ‘metal’, the sheet counts that."
  low_over_soil: "A dipole is less than 0.2\_λ above real ground. For an antenna this large the impedances are then rough, and the gain can be too high by 1\_dB or more."
  glyph: "No font has the character {characters}; the PDF shows a replacement sign."
  style: "The PDF leaves out part of the style or of a picture: {detail}"
  handout_format: "A handout has no {formats} output."
  splat_elevation: "The main direction is {elevation}° up, and the .el file ends 10° above the horizon."
  of_variant: "With {name}: {text}"
  of_variants: "With {name}: {text} Likewise with {others}."
  part_off_the_cut: "‘{name}’ is the maximum on the whole sphere, here at {direction}. Licence forms ask for the highest value on the horizontal cut through the beam, which is ‘{other}’."
  built_anew: "Each variant is cut anew for its own frequency, so this series does not show how one antenna behaves at other frequencies. For that, give a ‘band’ instead of varying ‘frequency’."
  no_gain: "Over real ground the gain is known only for up to 256 dipoles that do not overlap. The directivity leaves out what the soil absorbs."
  steering: "The beam does not follow ‘steer’: it lies at {direction}, and the steered direction is {level}\_dB weaker."
  steering_a_stack: "‘steer’ has no effect: phases cannot turn the beam sideways unless some dipoles stand side by side."
  steer_azimuth: "‘steer’ names no azimuth, so it is 0°, and the dipoles along x are phased too. For a tilt alone, give the upright line a ‘beam_tilt’."
  bare_height: "The ground’s ‘height’ has no unit, so it is {height} wavelengths or {metres}\_m. Write λ or m after it."
  one_bound: "‘{name}’ runs round a circle, so one bound alone is ambiguous. It was tested as {value}°; as {other}° the verdict would be the opposite. Give both ‘min’ and ‘max’."
element:
  dipole: "Dipole"
  monopole: "Monopole"
  source: "Source"
  dipoles: "dipoles"
  monopoles: "monopoles"
  sources: "sources"
  groups: "groups"
  wires: "elements"
towards:
  level_db: "Level"
  gain_dbi: "Gain"
  erp_w: "ERP"
  relative_field: "Field"
  note: "Levels are against the peak. For a sector, the lowest and the highest value in it are given."
  table_note: "The field is against the antenna’s peak, {peak}, and holds both polarisations."
metal:
  none: "without loss"
  silver: "silver"
  copper: "copper"
  gold: "gold"
  aluminium: "aluminium"
  zinc: "zinc"
  brass: "brass"
  tin: "tin"
  stainless-steel: "stainless steel"
