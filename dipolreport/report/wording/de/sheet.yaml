plane:
  horizontal: Horizontalcharakteristik
  vertical: Vertikalcharakteristik
  horizontal_short: Horizontal
  vertical_short: Vertikal
  horizontal_word: horizontal
  vertical_word: vertikal
  cross: "Schnitt quer zur Keule"
  cross_short: "Quer"
  cross_word: "quer"
  through_main: "Großkreis"
cut:
  front_and_rear: "{angles} (vorn und hinten)"
  half_power_width: "Halbwertsbreite"
  lobe_width: "Zwischen Minima"
  front_to_back_db: "Vor/Rück"
  silent: Keine Strahlung in dieser Ebene
  round: Rundstrahlung, in allen Richtungen dasselbe Feld
  silent_word: keine Strahlung
  round_word: rundum
  below: "Maximum {level}"
  lobe: "Halbwertsbreite {width}; zwischen Minima {lobe_width}"
  with_ratio: "; Vor/Rück {ratio}"
  rear_alike: "hinten ebenso"
  heading: "Schnitt"
  main_lobes: "Hauptkeule"
  side_lobes: "Nebenzipfel"
  dips: "Nullstellen und Minima"
  null_word: "null"
  in_all: "insgesamt {count}"
dipoles:
  half-wave: Halbwellendipol
  short: kurzer Dipol
  isotropic: "isotroper Kugelstrahler"
  length: "{length} lang"
  half-wave_one: Ein einzelner Halbwellendipol
  short_one: Ein einzelner kurzer Dipol
  isotropic_one: Ein einzelner Kugelstrahler
  length_one: "Ein einzelner Dipol, {length} lang"
  half-wave_many: "{count} Halbwellendipole"
  short_many: "{count} kurze Dipole"
  isotropic_many: "{count} Kugelstrahler"
  length_many: "{count} Dipole, je {length} lang"
  monopole: "{length} hoch"
  monopole_one: "Ein einzelner Monopol, {length} hoch"
  monopole_many: "{count} Monopole, je {length} hoch"
  wire_one: "Ein einzelner Strahler"
  wire_many: "{count} Elemente"
  of_them_parasitic: ": {fed} gespeist und {parasitic} parasitär"
classical:
  horizontal_row: Horizontale Dipolzeile
  vertical_row: Vertikale Dipolzeile
  horizontal_line: Horizontale Dipollinie
  vertical_line: Vertikale Dipollinie
describe:
  before_reflector: vor einer Reflektorwand
  over_ground: über idealem Boden
  over_soil: über realem Boden
  axis: "Achse {axis}"
  own_axes: "Achsen einzeln angegeben"
  line: "{count} {along}, d\_=\_{d}"
  ring: "{count} auf einem Kreis, R\_=\_{radius}"
  turned: jeweils um den eigenen Azimut gedreht
  members: "{count} an einzeln angegebenen Orten"
  binomial: Binomialbelegung
  chebyshev: "Tschebyscheff-Belegung, {level}\_dB"
  taylor: "Taylor-Belegung, {level}\_dB, n̄\_=\_{nbar}"
  amplitudes: "Amplituden {values}"
  phase_step: "Phasenschritt\_{step}"
  phases: "Phasen {values}"
  steered: Geschwenkt auf
  wall: "auf der Seite {side}, Abstand {distance}"
  height: "Höhe des Ursprungs {height}"
  perfect: ideal leitend
  along_axis: "in {axis}-Richtung"
  towards: "auf einer Geraden in Richtung {direction}"
  own_lengths: "Längen einzeln angegeben"
  diameter: "Durchmesser {diameter}"
  hamming: "Hamming-Belegung"
  hann: "Hann-Belegung"
  blackman: "Blackman-Belegung"
  triangular: "Dreiecksbelegung"
  kaiser: "Kaiser-Belegung, Formparameter {beta}"
  is_tilted: "mechanisch geneigt"
  tilt_name: "Mechanische Neigung"
  tilt_down: "{angle} abwärts, in Richtung {direction}"
  tilt_up: "{angle} aufwärts, in Richtung {direction}"
  beam_down: "elektrisch um {angle} abgesenkt"
  beam_up: "elektrisch um {angle} angehoben"
  loss: "Erdverlustwiderstand je {ohms}\_Ω"
  axis_towards: "Achse in Richtung {direction}"
polarisation:
  none: keine (Kugelstrahler)
  vertical: vertikal
  horizontal: horizontal
  slant: "linear, um {tilt} geneigt"
  sloping: "linear, {tilt} gegen die Horizontale"
  nearly: "nahezu {way}"
  nearly_linear: "nahezu {way}, Achsenverhältnis {ratio}"
  thin_slant: "nahezu linear, um {tilt} geneigt, Achsenverhältnis {ratio}"
  thin_sloping: "nahezu linear, {tilt} gegen die Horizontale, Achsenverhältnis {ratio}"
  circular: "zirkular, {sense}"
  elliptical: "elliptisch, {sense}, Achsenverhältnis {ratio}"
  behind: "{text}; nach hinten {sense}"
  right: rechtsdrehend
  left: linksdrehend
factor:
  dipole: Dipolfaktor
  element: Elementfaktor
  group: Gruppenfaktor
  super_group: Obergruppenfaktor
  reflector: Reflektorfaktor
  ground: Bodenfaktor
  sum: Summe aller Dipole
  group_name: Gruppe
  super_group_name: Obergruppe
  reflector_name: Reflektor
  ground_name: Boden
figure:
  gain: Gewinn
  directivity: Richtfaktor
  gain_unknown: Gewinn hier nicht bekannt
  with_ground: "{gain}, samt Bodengewinn"
  main_direction: Hauptstrahlungsrichtung
  azimuth: Azimut
  take_off: Abstrahlwinkel
  take_off@spherical: "{term.elevation}"
  all_round: rundum
  peak: Größtes Feld
  highest: "Höchstwert"
  in_a: "{peak} (A: das des Einzeldipols)"
  in_a_of_monopole: "{peak} (A: das eines Monopols auf idealer Erde)"
  angle: Hauptkeule
  half_power_width: Halbwertsbreite
  null_width: Nullwertsbreite
  lobe_width: "Breite zwischen Minima"
  side_lobe_db: Größter Nebenzipfel
  front_to_back_db: Vor-Rück-Verhältnis
  no_side_lobe: keiner in beiden Schnitten
  grating_lobe: Gitterkeule
  of_both: "aus beiden Schnitten"
  back_lobe: "die Rückkeule"
  beside_beam: "außerhalb der Hauptkeule"
  beside_round_beam: "außerhalb der Rundumkeule"
  polarisation: Polarisation
  power: Speiseleistung
  erp: ERP / EIRP
  field_strength: "Feld in 1\_km"
  rms_in_beam: "{field} effektiv, in Hauptrichtung"
  equal_lobe: "eine zweite Hauptkeule"
  erp_of_both: "ERP / EIRP, beide Anteile"
  horizontal_part: "Horizontaler Anteil"
  vertical_part: "Vertikaler Anteil"
  at: "{value}, bei {direction}"
  absent_on_cut: "keiner im Horizontalschnitt"
  horizon: "Am Horizont"
  ripple: "Rundum"
  ripple_of: "innerhalb von {level}, am stärksten bei {angle}"
  pulled: "Ablage"
  pulled_by: "{angle} von der Schwenkrichtung, da die Eigencharakteristik der Strahler die Keule verzieht"
  middle: "Keulenmitte"
  middle_at: "{angle}, nur {level} unter dem Maximum"
  at_most: "höchstens {value}"
  input: "Eingang der Speisung"
  junction: "Speisepunkt"
  with_swr: "{impedance}; SWR\_{swr} an\_{reference}\_Ω"
  unmatched: "Ohne Anpassung"
  yield: "Im Aufbau"
  yield_of: "{share} erfüllen die Anforderungen"
  against_behind: "{ratio}, beide bei {term.elevation}\_{elevation}"
  both_ways: "{ratio}: strahlt nach beiden Seiten"
  but_equal_lobe: "{ratio}, aber eine gleich starke Keule liegt bei {angles}"
verdict:
  met: ✓ erfüllt
  missed: ✗ verfehlt
  all_met: ✓ Anforderungen erfüllt
  some_missed: ✗ Anforderungen verfehlt
column:
  variant: Variante
  cut_to: "Zuschnitt"
  directivity: Richtfaktor
  gain: Gewinn
  azimuth: "{Term.azimuth}"
  elevation: "{Term.elevation}"
  horizontal_width: Breite, hor.
  vertical_width: Breite, vert.
  width: Halbwertsbreite
  side_lobe: Nebenzipfel
  front_to_back: Vor/Rück
  figure: Kenngröße
  demand: Forderung
  value: Wert
  verdict: Ergebnis
  shape: Form
  main_lobes: Hauptkeulen
  side_lobes: Nebenzipfel
  nulls: Nullstellen
  minima: Minima
  number: Nr.
  axis: Achse
  amplitude: Ampl.
  phase: Phase
  share: Leistung
  direction: "Name"
  rear_note: "Jede Charakteristik hat nach hinten dieselben Keulen und Nullstellen."
  steep_note: "* Steile Keule: Ihre Breite ist quer zu ihr auf einem Großkreis gemessen."
  anew_note: "Jede Variante ist für ihre eigene Frequenz neu zugeschnitten. Es sind also verschiedene Antennen, nicht eine Antenne bei mehreren Frequenzen."
  swr_in: "SWR, {band}"
  found_note: "Für jede Variante wurde eigens gesucht; ihre Kennwerte gelten für diese Werte."
  one_pattern_note: "Alle Varianten haben die Richtcharakteristik der ersten Seite."
feed:
  origin: "z zählt vom Ursprung aus, der {height} über dem Boden liegt."
  first_of: "Die ersten {shown} von {count} Dipolen; die Spezifikation legt alle fest."
  impedance: Z ist die Fußpunktimpedanz, wenn alle Ströme wie angegeben fließen.
  rms: I und U sind Effektivwerte bei der Speiseleistung.
  no_model: "Fußpunktimpedanzen gibt es nur für Drähte mit einer Länge."
  no_count: "Fußpunktimpedanzen werden für bis zu {most} Dipole angegeben."
  no_overlap: Fußpunktimpedanzen entfallen, weil sich Dipole überlappen.
  no_power: Fußpunktimpedanzen entfallen, weil ihr Verfahren hier keine Wirkleistung ergibt.
  feet: "Die Orte sind die der Fußpunkte."
  resistance: "R ist der Strahlungswiderstand samt Bodenverlusten, wenn alle Ströme wie angegeben fließen. Der Blindwiderstand hängt vom Drahtdurchmesser ab (‚diameter‘)."
  current_maximum: "Der Speisepunkt liegt nahe an einem Stromknoten; R und I gelten daher im Strombauch."
  rms_current: "I ist der Effektivwert bei der Speiseleistung."
  see_feed: "Auf diese Phasen geschnittene Kabel ergeben diese Ströme nicht. Passende Leitungen liefert ‚feed: {{lines: solve}}‘ mit einem ‚diameter‘."
assume:
  currents: "Fernfeld dünner, verlustloser Drähte mit sinusförmigem Strom. Die Ströme sind vorgegeben; die Speisung muss sie erzwingen."
  free: "Freier Raum; was die Spezifikation nicht nennt, etwa Mast oder Kabel, strahlt und reflektiert nicht."
  planes: "Boden und Reflektor sind unbegrenzt, eben und ideal leitend; was die Spezifikation nicht nennt, strahlt und reflektiert nicht."
  soil: "Der Boden ist eben und homogen, die Bodenwelle bleibt außer Acht; was die Spezifikation nicht nennt, strahlt und reflektiert nicht."
  monopoles_on_soil: "Die Impedanzen sind die über idealem Boden zuzüglich des angegebenen Verlusts, wie bei einem guten Erdnetz. Das Fernfeld wird an ebenem Boden reflektiert; die Bodenwelle bleibt außer Acht."
  solved: "Fernfeld runder Drähte, deren Ströme mit der Momentenmethode berechnet sind. Boom, Isolatoren und der Spalt am Speisepunkt bleiben außer Acht; die Drähte sind daher am Aufbau abzugleichen."
  ground: "Der Boden ist unbegrenzt, eben und ideal leitend; was die Spezifikation nicht nennt, strahlt und reflektiert nicht."
  dipole_in_free_space: "dBd und ERP beziehen sich auf einen Halbwellendipol im freien Raum, nicht auf einen in gleicher Höhe."
  mismatch: "Gewinn und ERP beziehen sich auf die aufgenommene Leistung; was das SWR reflektiert, ist nicht abgezogen."
  parts: "Jeder Polarisationsanteil ist der größte Wert im Horizontalschnitt durch die Hauptstrahlungsrichtung."
heading:
  arrangement: Anordnung
  requirements: Anforderungen
  warning: Hinweis
  notes: Anmerkungen
  equations: Gleichungen
  further: Weitere Charakteristiken
  lobes: Keulen und Nullstellen
  levels: Pegel
  variants: Varianten
  dipoles: Dipole und Speisung
  assumptions: Annahmen
  contents: Inhalt
  solutions: Lösungen
  answers: Ergebnisse
  directions: "Richtungen"
  field_table: "Relative Feldstärke"
  feed_figures: "Speisung und Band"
label:
  figure: "Bild\_{number}:"
  picture: Bild
  logo: Logo
  author: Verfasst von
  date: Datum
  revision: Revision
  frequency: Frequenz
  sources: Quellen
  key: "▲\_Hauptstrahlungsrichtung\_\_\_△\_gleich starke Keule\_\_\_●\_halbe Leistung\_\_\_◇\_Nebenzipfel\_\_\_○\_Nullstelle"
  intended: "beabsichtigt, mit idealen Strömen"
index:
  title: Katalog
  filter: Filter
  design: Titel
  handout: "Skript, Abschnitte: {count}"
  files: Dateien
  handouts: "Skripte und Übungsblätter"
  designs: "Entwürfe"
notice:
  comment: "YAML liest „{lost}“ in ‚{key}‘ als Kommentar; es wird nicht gedruckt. In Anführungszeichen bleibt der ganze Text erhalten."
  overlap: "Die Dipole {first} und {second} überlappen sich."
  grating: "Bei {direction} liegt eine Gitterkeule von {level}\_dB: Bei diesem Abstand wiederholt sich die Hauptkeule."
  grating_of_line: "Bei {direction} liegt eine Gitterkeule von {level}\_dB: Beim Abstand {spacing} wiederholt sich die Hauptkeule. Ein Abstand unter {top} vermeidet ihre Spitze, einer unter {whole} die ganze Keule."
  grating_stronger: "Eine Gitterkeule bei {direction} ist stärker als die geschwenkte Keule; die Kenngrößen gelten daher für sie. In der verlangten Richtung ist das Feld um {level}\_dB schwächer. Statt {spacing} vermeidet ein Abstand unter {top} ihre Spitze, einer unter {whole} die ganze Gitterkeule."
  negative_resistance: "Negativer Wirkwiderstand an Dipol {dipoles}: Dort fließt Leistung in die Speisung zurück."
  cancelling: "Die Felder heben sich fast auf; es bleibt ein Strahlungswiderstand von {ohms}\_Ω. Ein realer Leiter verlöre dann viel von diesem Gewinn. Mit ‚diameter‘ und ‚metal‘ wird das mitgerechnet."
  low_over_soil: "Ein Dipol liegt weniger als 0,2\_λ über realem Boden. Bei einer so großen Antenne sind die Impedanzen dann ungenau, und der Gewinn kann um 1\_dB und mehr zu hoch sein."
  glyph: "Keine Schrift hat das Zeichen {characters}; das PDF zeigt ein Ersatzzeichen."
  style: "Im PDF fehlt ein Teil des Stils oder eines Bildes: {detail}"
  handout_format: "Ein Skript hat keine Ausgabe als {formats}."
  splat_elevation: "Die Hauptstrahlungsrichtung liegt bei {elevation}° Elevation; die .el-Datei endet 10° über dem Horizont."
  of_variant: "Bei {name}: {text}"
  of_variants: "Bei {name}: {text} Ähnlich bei {others}."
  part_off_the_cut: "‚{name}‘ ist das Maximum auf der ganzen Kugel, hier bei {direction}. Genehmigungsanträge fragen nach dem größten Wert im Horizontalschnitt durch die Keule; das ist ‚{other}‘."
  built_anew: "Jede Variante ist für ihre eigene Frequenz neu zugeschnitten; die Reihe zeigt also nicht, wie sich eine Antenne bei anderen Frequenzen verhält. Dafür dient ‚band‘ statt einer Variation von ‚frequency‘."
  no_gain: "Über realem Boden ist der Gewinn nur für bis zu 256 Dipole bekannt, die sich nicht überlappen. Der Richtfaktor enthält die Bodenverluste nicht."
  steering: "Die Keule folgt ‚steer‘ nicht: Sie liegt bei {direction}, und in der verlangten Richtung ist das Feld um {level}\_dB schwächer."
  steering_a_stack: "‚steer‘ bleibt ohne Wirkung: Phasen schwenken die Keule nur dann zur Seite, wenn Dipole nebeneinander stehen."
  steer_azimuth: "‚steer‘ nennt keinen Azimut; es gilt 0°, und auch die Dipole in x-Richtung erhalten Phasen. Für eine reine Absenkung genügt ‚beam_tilt‘ bei der senkrechten Gruppe."
  bare_height: "Die Höhe ‚height‘ hat keine Einheit und gilt daher als {height} Wellenlängen oder {metres}\_m. Bitte λ oder m anfügen."
  one_bound: "‚{name}‘ ist ein Winkel im Vollkreis; eine Grenze allein ist daher mehrdeutig. Geprüft wurde {value}°; mit {other}° fiele das Ergebnis umgekehrt aus. Bitte ‚min‘ und ‚max‘ angeben."
element:
  dipole: "Einzeldipol"
  monopole: "Monopol"
  source: "Einzelstrahler"
  dipoles: "Dipole"
  monopoles: "Monopole"
  sources: "Strahler"
  groups: "Gruppen"
  wires: "Elemente"
towards:
  level_db: "Pegel"
  gain_dbi: "Gewinn"
  erp_w: "ERP"
  relative_field: "Feld"
  note: "Pegel sind auf das Maximum bezogen. Für einen Sektor stehen der kleinste und der größte Wert darin."
  table_note: "Das Feld ist auf das Maximum der Antenne bezogen ({peak}) und umfasst beide Polarisationen."
metal:
  none: "verlustlos"
  silver: "Silber"
  copper: "Kupfer"
  gold: "Gold"
  aluminium: "Aluminium"
  zinc: "Zink"
  brass: "Messing"
  tin: "Zinn"
  stainless-steel: "Edelstahl"
