plane:
  horizontal: Horizontalcharakteristik
  vertical: Vertikalcharakteristik
  horizontal_short: Horizontal
  vertical_short: Vertikal
  horizontal_word: horizontal
  vertical_word: vertikal
cut:
  front_and_rear: "{angles} (vorn und hinten)"
  half_power_width: Halbwertsbreite
  null_width: Nullwertsbreite
  front_to_back_db: Vor/Rück
  silent: Keine Strahlung in dieser Ebene
  round: Rundstrahlung, in allen Richtungen dasselbe Feld
  silent_word: keine Strahlung
  round_word: rundum
  below: "Maximum {level}"
  lobe: "Halbwertsbreite {width}; Nullwertsbreite {null_width}; Vor/Rück {ratio}"
dipoles:
  half-wave: Halbwellendipol
  short: kurzer Dipol
  isotropic: Kugelstrahler
  length: "{length} lang"
  half-wave_one: Ein einzelner Halbwellendipol
  short_one: Ein einzelner kurzer Dipol
  isotropic_one: Ein einzelner Kugelstrahler
  length_one: "Ein einzelner Dipol, {length} lang"
  half-wave_many: "{count} Halbwellendipole"
  short_many: "{count} kurze Dipole"
  isotropic_many: "{count} Kugelstrahler"
  length_many: "{count} Dipole, je {length} lang"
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
  own_axes: Achsen laut Liste
  line: "{count} längs {axis}, d\_=\_{d}"
  ring: "Kreis aus {count}, R\_=\_{radius}"
  turned: jeweils um den eigenen Azimut gedreht
  members: "{count} an Orten laut Liste"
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
polarisation:
  none: keine (Kugelstrahler)
  vertical: vertikal
  horizontal: horizontal
  slant: "linear, um {tilt} geneigt"
  circular: "zirkular, {sense}"
  elliptical: "elliptisch, {sense}, Achsenverhältnis {ratio}"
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
  dipole_name: Einzeldipol
  group_name: Gruppe
  super_group_name: Obergruppe
  reflector_name: Reflektor
  ground_name: Boden
figure:
  gain: Gewinn
  directivity: Richtfaktor
  gain_unknown: Gewinn hier nicht bekannt
  main_direction: Hauptstrahlungsrichtung
  azimuth: Azimut
  take_off: Abstrahlwinkel
  take_off@spherical: "{term.elevation}"
  all_round: rundum
  peak: Größtes Feld
  in_a: "{peak} (A: das des Einzeldipols)"
  angle: Hauptkeule
  half_power_width: Halbwertsbreite
  null_width: Nullwertsbreite
  side_lobe_db: Größter Nebenzipfel
  front_to_back_db: Vor-Rück-Verhältnis
  no_side_lobe: keiner in beiden Schnitten
  grating_lobe: Gitterkeule
  of_both: "aus beiden Schnitten"
  polarisation: Polarisation
  power: Speiseleistung
  erp: ERP / EIRP
  field_strength: "Feld in 1\_km"
  equal_lobe: "eine zweite Hauptkeule"
verdict:
  met: ✓ erfüllt
  missed: ✗ verfehlt
  all_met: ✓ Anforderungen erfüllt
  some_missed: ✗ Anforderungen verfehlt
column:
  variant: Variante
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
  directions: Richtungen
  number: Nr.
  axis: Achse
  amplitude: Ampl.
  phase: Phase
  share: Leistung
  lag: Nacheilung
  cable: Kabel
feed:
  origin: "z zählt vom Ursprung aus, der {height} über dem Boden liegt."
  first_of: "Die ersten {shown} von {count} Dipolen; die Spezifikation legt alle fest."
  impedance: Z ist die Fußpunktimpedanz, wenn alle Ströme wie angegeben fließen.
  rms: I und U sind Effektivwerte bei der Speiseleistung.
  cable: "Das Kabel erzeugt die Nacheilung beim Verkürzungsfaktor {factor}. Das gilt nur auf angepassten Leitungen."
  no_model: Fußpunktimpedanzen sind nur für Halbwellendipole bekannt.
  no_count: "Fußpunktimpedanzen werden für bis zu {most} Dipole angegeben."
  no_overlap: Fußpunktimpedanzen entfallen, weil sich Dipole überlappen.
  no_power: Fußpunktimpedanzen entfallen, weil ihr Verfahren hier keine Wirkleistung ergibt.
assume:
  currents: Fernfeld dünner, verlustloser Dipole mit sinusförmigem Strom. Die Ströme sind vorgegeben; die Speisung muss sie erzwingen.
  free: "Freier Raum; Mast und Kabel strahlen und reflektieren nicht."
  planes: "Boden und Reflektor sind unbegrenzt, eben und ideal leitend; Mast und Kabel strahlen und reflektieren nicht."
  soil: "Der Boden ist eben und homogen, die Bodenwelle bleibt außer Acht; Mast und Kabel strahlen und reflektieren nicht."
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
index:
  title: Katalog
  filter: Filter
  design: Titel
  dipoles: Dipole
  handout: "Skript, Abschnitte: {count}"
  files: Dateien
notice:
  comment: "YAML liest „{lost}“ in ‚{key}‘ als Kommentar; es wird nicht gedruckt. In Anführungszeichen bleibt der ganze Text erhalten."
  overlap: "Die Dipole {first} und {second} überlappen sich."
  grating: "Bei {direction} liegt eine Gitterkeule von {level}\_dB: Bei diesem Abstand wiederholt sich die Hauptkeule."
  missed_horizontal: "Der Horizontalschnitt bei 0° Elevation verfehlt die Hauptkeule um mehr als 10\_dB. Die Schnitte lassen sich mit ‚cuts‘ wählen."
  missed_vertical: "Der Vertikalschnitt bei 0° Azimut verfehlt die Hauptkeule um mehr als 10\_dB. Die Schnitte lassen sich mit ‚cuts‘ wählen."
  negative_resistance: "Negativer Wirkwiderstand an Dipol {dipoles}: Dort fließt Leistung in die Speisung zurück."
  low_over_soil: "Ein Dipol liegt weniger als 0,2\_λ über realem Boden. Bei einer so großen Antenne sind die Impedanzen dann ungenau, und der Gewinn kann um 1\_dB und mehr zu hoch sein."
  glyph: "Keine Schrift hat das Zeichen {characters}; das PDF zeigt ein Ersatzzeichen."
  style: "Im PDF fehlt ein Teil des Stils oder eines Bildes: {detail}"
  ant_elevation: "Bei 0° Elevation wird nichts abgestrahlt; die .ant-Datei enthält daher die Azimuttabelle für {elevation}°."
  handout_format: "Ein Skript hat keine Ausgabe als {formats}."
  splat_elevation: "Die Hauptstrahlungsrichtung liegt bei {elevation}° Elevation; die .el-Datei endet 10° über dem Horizont."
  of_variant: "Bei {name}: {text}"
  of_variants: "Bei {name}: {text} Ähnlich bei {others}."
  no_gain: "Über realem Boden ist der Gewinn nur für bis zu 256 Dipole mit ‚model: half-wave‘ bekannt. Der Richtfaktor enthält die Bodenverluste nicht."
  steering: "Die Keule folgt ‚steer‘ nicht: Sie liegt bei {direction}."
  steer_azimuth: "‚steer‘ nennt keinen Azimut; es gilt 0°, und auch die Dipole längs x erhalten Phasen. Für eine reine Absenkung genügt ein ‚phase_step‘ der senkrechten Gruppe."
  bare_height: "Die Höhe ‚height‘ hat keine Einheit und gilt daher als {height} Wellenlängen oder {metres}\_m. Bitte λ oder m anfügen."
  one_bound: "‚{name}‘ ist ein Winkel im Vollkreis; eine Grenze allein ist daher mehrdeutig. Geprüft wurde {value}°; mit {other}° fiele das Ergebnis umgekehrt aus. Bitte ‚min‘ und ‚max‘ angeben."
