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
trend:
  directivity: Directivity in dBi
  gain: Gain in dBi
  azimuth: Main direction, azimuth in °
  azimuth@compass: Main direction, bearing in °
  elevation: Main direction, elevation in °
  horizontal_width: Half-power width, horizontal, in °
  vertical_width: Half-power width, vertical, in °
  side_lobe: Highest side lobe in dB
  front_to_back: Front-to-back in dB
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
  from_zenith: "The rays are counted from the zenith: {letter.zenith_angle}\_=\_90°\_−\_{letter.elevation}."
  from_line: "{letter.line_angle} is the angle between the ray and the line of dipoles."
  times_dipole: The shaded curve is the result times the dipole factor.
  one_line: The other factors of this design are left out.
  multiplication: "{cut}, as the product of its factors. Each diagram is scaled to its own largest value."
  paper_horizontal: "For drawing the horizontal characteristic."
  paper_vertical: "For drawing the vertical characteristic."
teach:
  far_point: to the far point
  total: Total
  at_most: "max. {value}"
