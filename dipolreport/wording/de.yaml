# The keys are those of en.yaml.
number:
  point: ","
  thousands: "\u202f"
  separator: "; "
list:
  and: "{first} und {last}"
  rear: "; nach hinten ebenso"
  more: " … (insgesamt {count})"
angle:
  behind: "{angle}\_hinten"
  bearing_of: "Kurs\_{angle}"
  points: ONWS
plane:
  horizontal: Horizontalcharakteristik
  vertical: Vertikalcharakteristik
  horizontal_short: Horizontal
  vertical_short: Vertikal
  horizontal_word: horizontal
  vertical_word: vertikal
cut:
  silent: Keine Strahlung in dieser Ebene
  round: Rundstrahlung, in allen Richtungen dasselbe Feld
  silent_word: keine Strahlung
  round_word: rundum
  below: "Maximum {level}"
  lobe: "Halbwertsbreite {width}; Nullwertsbreite {null_width}; Vor/Rück {ratio}"
scale:
  field: Feld
  db: dB
  arrl: ARRL
  ring: "Außenkreis {peak}"
  field_note: "Feldstärke, linear; Außenkreis {peak}."
  db_note: "Pegel in dB; Außenkreis {peak}."
  arrl_note: "Pegel in dB, ARRL-Skala; Außenkreis {peak}."
  field_series: "Gemeinsame lineare Skala; Außenkreis {peak}."
  db_series: "Gemeinsame dB-Skala; Außenkreis {peak}."
  arrl_series: "Gemeinsame ARRL-Skala; Außenkreis {peak}."
axis:
  off_main: Winkel zur Hauptstrahlungsrichtung
  azimuth: Azimut ψ
  bearing: Kompasskurs
  elevation: Elevation φ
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
  bearing: Kurs
  elevation: Elevation
  take_off: Abstrahlwinkel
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
require:
  directivity_dbi: Richtfaktor
  gain_dbi: Gewinn
  gain_dbd: Gewinn
  erp_w: ERP
  eirp_w: EIRP
  dipole_count: Anzahl der Dipole
  amplitude: Größtes Feld
  azimuth: Hauptstrahlungsrichtung, Azimut
  elevation: Hauptstrahlungsrichtung, Elevation
  bearing: Hauptstrahlungsrichtung, Kurs
verdict:
  met: ✓ erfüllt
  missed: ✗ verfehlt
  all_met: ✓ Anforderungen erfüllt
  some_missed: ✗ Anforderungen verfehlt
column:
  variant: Variante
  directivity: Richtfaktor
  gain: Gewinn
  azimuth: Azimut
  bearing: Kurs
  elevation: Elevation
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
trend:
  directivity: Richtfaktor in dBi
  gain: Gewinn in dBi
  azimuth: Hauptrichtung, Azimut in °
  bearing: Hauptrichtung, Kurs in °
  elevation: Hauptrichtung, Elevation in °
  horizontal_width: Halbwertsbreite, horizontal, in °
  vertical_width: Halbwertsbreite, vertikal, in °
  side_lobe: Größter Nebenzipfel in dB
  front_to_back: Vor-Rück-Verhältnis in dB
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
equation:
  symbols: Allgemein
  numbers: Für diesen Entwurf
  total: Feld
  maxima: "Maxima von {factor}"
  nulls: "Nullstellen von {factor}"
  no_order: "kein n hält dies zwischen −1 und 1"
  no_multiple: ", kein Vielfaches von {count}"
legend:
  always: A ist das größte Feld eines Dipols der Amplitude 1, γ der Winkel zur Dipolachse.
  feed_phase: Um δₚ eilt jedes Element dem vorigen voraus, die Schwenkung eingeschlossen.
  weights: aₙ ist der Strom des Elements n, ohne δₚ.
  pairs: aₘ ist die Amplitude des m-ten Paares von der Mitte aus.
  members: "Iₙ und rₙ sind Strom und Ort des Elements n, u ist die Richtung. Eine allen Gliedern gemeinsame Phase ist weggelassen."
  vectors: aₙ ist seine Achse; die Einheitsvektoren e weisen zu wachsendem ψ und φ.
  images: Die Summen laufen über die Dipole und ihre Spiegelbilder.
  soil_images: S sind die Spiegelbilder im Boden, mit den Strömen wie bei idealem Boden.
  soil: Γ sind die Reflexionsfaktoren des Bodens, mit ε = εᵣ − j 60 λσ.
  open: Jenseits von Boden oder Reflektor ist das Feld 0.
assume:
  currents: Fernfeld dünner, verlustloser Dipole mit sinusförmigem Strom. Die Ströme sind vorgegeben; die Speisung muss sie erzwingen.
  free: "Freier Raum; Mast und Kabel strahlen und reflektieren nicht."
  planes: "Boden und Reflektor sind unbegrenzt, eben und ideal leitend; Mast und Kabel strahlen und reflektieren nicht."
  soil: "Der Boden ist eben und homogen, die Bodenwelle bleibt außer Acht; Mast und Kabel strahlen und reflektieren nicht."
  angles: Der Azimut ψ läuft von +x (Ost) nach +y (Nord), die Elevation φ vom Horizont aufwärts. Eine positive Phase eilt vor.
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
live:
  hint: Auf ein Diagramm zeigen oder die Pfeiltasten benutzen.
  scale: Skala
  step: Die Reihe durchlaufen
caption:
  thinned: Mit weniger Dipolen gezeichnet als vorhanden.
  levels: Pegel in den Schnitten durch die Hauptstrahlungsrichtung.
  sphere: Pegel in allen Richtungen; der Kreis zeigt die Hauptrichtung.
  series_horizontal_vertical: "Ausgezogen: horizontal; gestrichelt: vertikal, mit dem Zenit oben."
  series_horizontal: Horizontalcharakteristiken.
  series_vertical: Vertikalcharakteristiken.
  some_of: "Gezeichnet sind {shown} der {count} Varianten."
  overlay_horizontal: Die Horizontalcharakteristiken übereinander.
  overlay_vertical: Die Vertikalcharakteristiken übereinander.
  trend: Die Kenngrößen, die sich in der Reihe ändern, aus den Schnitten durch die Hauptstrahlungsrichtung.
  path_horizontal: "Draufsicht: In Richtung {direction} unterscheiden sich benachbarte Strahlen um |Δs|\_=\_{path}."
  path_vertical: "Seitenansicht: In Richtung {direction} unterscheiden sich benachbarte Strahlen um |Δs|\_=\_{path}."
  phasors: "Die Zeiger der Dipole in Richtung {direction}, aneinandergesetzt. Ihre Summe hat die Länge {total}."
  no_images: Die Spiegelbilder in Boden oder Reflektor sind weggelassen.
  construction: Grafische Konstruktion. Jeder Strahl, a bis e, trifft den Halbkreis beim Argument des Gruppenfaktors. Die Kurve senkrecht darüber liefert die Amplitude, die auf denselben Strahl des Polardiagramms übertragen wird.
  from_zenith: "Die Strahlen zählen vom Zenit aus: φ*\_=\_90°\_−\_φ."
  from_line: θ ist der Winkel zwischen dem Strahl und der Gruppenachse.
  times_dipole: Die getönte Kurve ist das Ergebnis mal dem Dipolfaktor.
  one_line: Die übrigen Faktoren dieser Anordnung sind weggelassen.
  multiplication: "{cut}, als Produkt ihrer Faktoren. Jedes Diagramm ist auf seinen größten Wert bezogen."
  paper_horizontal: "Zum Einzeichnen der Horizontalcharakteristik."
  paper_vertical: "Zum Einzeichnen der Vertikalcharakteristik."
teach:
  far_point: zum Aufpunkt
  total: Gesamt
  at_most: "max. {value}"
block:
  path_difference: Das Bild des Wegunterschieds
  phasors: Die Zeigersumme
  construction: Die grafische Konstruktion
  multiplication: Die Multiplikation der Diagramme
  derivation: Die Herleitung
  overlay: Die Überlagerung
  trend: Der Verlauf der Kenngrößen
cannot:
  because: "{block} entfällt hier: {reason}."
  no_line: Nötig wäre eine gerade Gruppe mit gleichen Abständen, die ein Faktor der Charakteristik ist
  off_plane: Die Gruppenachse liegt nicht in der Ebene dieses Schnitts
  single: Nötig wäre mehr als ein Dipol
  many_phasors: Es sind mehr als 32 Dipole
  not_parallel: Die Dipole sind nicht alle parallel, ihre Felder addieren sich also als Vektoren
  no_factors: Diese Charakteristik ist kein Produkt von Faktoren
  many_factors: Die Charakteristik hat mehr als fünf Faktoren
  many_curves: Mehr als sechs Kurven sind nicht zu unterscheiden
  no_series: Nötig wäre eine einzige Anordnung mit einem variierten Wert
step:
  level: ", Stufe {index}"
  path: Wegunterschied
  phase: Phasenunterschied
  sum: Summe
  dipole: Dipolfaktor
  element: Elementfaktor
  reflector: Reflektorfaktor
  ground: Bodenfaktor
  characteristic: Charakteristik
  maxima: Maxima
  nulls: Nullstellen
  result: Ergebnis
  half_power: Halbwertsbreite
derive:
  path_pair: "Die Strahlen zu einem fernen Aufpunkt verlaufen parallel. Beim Abstand $d$\_=\_{d} ist der Weg von Dipol\_2 kürzer als der von Dipol\_1, und zwar um"
  path_row: "Die Strahlen zu einem fernen Aufpunkt verlaufen parallel. Beim Abstand $d$\_=\_{d} ist der Weg von jedem Dipol kürzer als der vom vorigen, und zwar um"
  path_outer: "Jede ganze Gruppe zählt nun als ein Strahler. Beim Abstand $d$\_=\_{d} ist der Weg von jeder Gruppe kürzer als der von der vorigen, und zwar um"
  phase: Ein um eine Wellenlänge kürzerer Weg dreht die Phase um $2\pi$ vor.
  in_phase: Die Speisung fügt nichts hinzu; im Aufpunkt eilt also jede Welle der vorigen voraus um
  leads: 'Die Speisung fügt die Voreilung $\delta_\mathrm{p}$ von {angle} hinzu; im Aufpunkt eilt also jede Welle der vorigen voraus um'
  lags: 'Die Speisung fügt eine Nacheilung von {angle} hinzu, ein negatives $\delta_\mathrm{p}$; im Aufpunkt eilt also jede Welle der vorigen voraus um'
  own_phases: Die Speisephasen sind ungleichmäßig und stecken in den Strömen $a_n$. Allein durch den Weg eilt jede Welle der vorigen voraus um
  sum_pair: Zwei gleich lange Zeiger, die den Winkel $\delta$ einschließen, addieren sich zur Diagonale einer Raute. Sie ist der Gruppenfaktor
  sum_three: Die äußeren Zeiger liegen bei $+\delta$ und $-\delta$ zum mittleren. Ihre Anteile quer zu ihm heben sich auf; es bleibt der Gruppenfaktor
  sum_uniform: Die $N$ gleich langen Zeiger, jeder um $\delta = 2x$ weitergedreht, bilden eine geometrische Reihe. Ihre Summe ist der Gruppenfaktor
  sum_binomial: Bei Binomialbelegung ist die Summe der $N$ Zeiger eine Potenz des Faktors der Zweiergruppe; mit $\delta = 2x$ lautet sie
  sum_symmetric: Elemente, die spiegelbildlich zur Mitte liegen, haben dieselbe Amplitude $a_m$ und ergeben zusammen einen Kosinus. Mit $\delta = 2x$ lautet der Gruppenfaktor
  sum_general: Jeder Zeiger hat seinen eigenen Strom $a_n$ und ist um $\delta = 2x$ gegen den vorigen gedreht. Ihre Summe ist der Gruppenfaktor
  members: Die Elemente liegen nicht in gleichen Abständen auf einer Geraden; jeder Zeiger wird daher mit seinem eigenen Weg addiert.
  short: Ein kurzer Dipol strahlt mit dem Sinus des Winkels $\gamma$ zu seiner Achse.
  half-wave: Ein Halbwellendipol strahlt quer zu seiner Achse am stärksten und längs der Achse gar nicht; $\gamma$ ist der Winkel zur Achse.
  length: Ein Dipol der Länge $L$ mit sinusförmigem Strom hat diese Charakteristik; $\gamma$ ist der Winkel zur Achse, und $c$ bringt das Maximum auf 1.
  isotropic: Ein Kugelstrahler strahlt in alle Richtungen gleich.
  element: Die Dipole eines Elements sind nicht parallel; ihre Felder werden daher nach Komponenten addiert.
  reflector: Die Wand wirkt wie ein Spiegelbild der Antenne hinter ihr; beide bilden eine Zweiergruppe im Abstand $2s$.
  ground: Der Boden wirkt wie ein Spiegelbild der Antenne unter ihm; beide bilden eine Zweiergruppe im Abstand $2h$.
  characteristic: Das Feld ist das Produkt der Faktoren; $A$ ist das größte Feld des Einzeldipols.
  in_cut: "Im Schnitt bei {angle} wird daraus"
  round: "Das hängt nicht vom Winkel ab: In dieser Ebene ist die Antenne ein Rundstrahler."
  silent: In dieser Ebene strahlt die Antenne nicht.
  maxima: Der Gruppenfaktor ist am größten, wo alle Zeiger gleich gerichtet sind, also bei $\delta = 2n\pi$; die ganze Zahl $n$ heißt Ordnung.
  nulls: Der Gruppenfaktor verschwindet, wo sich die Kette der Zeiger schließt.
  no_order: Kein ganzes $n$ liefert eine Richtung in diesem Schnitt; es gibt also keine.
  no_multiple: "Vielfache von {count} entfallen; sie ergeben die Maxima."
  more_orders: "Die niedrigsten von {count} Ordnungen."
  result: "Mit allen Faktoren zusammen ist das Feld am größten bei {lobes}. Es verschwindet bei {nulls}."
  result_without_nulls: "Mit allen Faktoren zusammen ist das Feld am größten bei {lobes}. Eine Nullstelle hat es nicht."
  half_power: Die Hauptkeule reicht bis dorthin, wo die Leistung auf die Hälfte gefallen ist, also bis
  half_power_pair: Bei zwei Dipolen stehen die Zeiger dort senkrecht aufeinander.
  width: "Die Keule bei {lobe} reicht damit von {low} bis {high} und ist {width} breit."
  no_half_power: Das Feld fällt in diesem Schnitt nirgends auf $1/\sqrt{2}$ des Maximums; eine Halbwertsbreite gibt es daher nicht.
  image_pair: "Antenne und Spiegelbild bilden eine Zweiergruppe mit $d$\_=\_{d} und dem Phasenschritt {step}."
ask:
  at: "bei {angle}"
  through_main: durch die Hauptstrahlungsrichtung
  in_horizontal: "Betrachten Sie die Horizontalcharakteristik {where}."
  in_vertical: "Betrachten Sie die Vertikalcharakteristik {where}."
  equation: Geben Sie die Gleichung der Charakteristik an.
  horizontal: "Zeichnen Sie die Horizontalcharakteristik {where}."
  vertical: "Zeichnen Sie die Vertikalcharakteristik {where}."
  main_lobes: Bestimmen Sie die Hauptstrahlungsrichtungen.
  nulls: Bestimmen Sie die Nullstrahlungsrichtungen.
  side_lobes: Bestimmen Sie Richtung und Pegel der Nebenzipfel.
  side_lobe_db: Bestimmen Sie den Pegel des größten Nebenzipfels.
  half_power_width: Bestimmen Sie die Halbwertsbreite der Hauptkeule.
  null_width: Bestimmen Sie die Breite der Hauptkeule zwischen ihren Nullstellen.
  front_to_back_db: Bestimmen Sie das Vor-Rück-Verhältnis.
  peak: Bestimmen Sie das größte Feld und seine Richtung.
  directivity_dbi: Bestimmen Sie den Richtfaktor.
answer:
  equation: Gleichung
  horizontal: Horizontalcharakteristik
  vertical: Vertikalcharakteristik
  main_lobes: Hauptstrahlungsrichtungen
  nulls: Nullstrahlungsrichtungen
  side_lobes: Nebenzipfel
  side_lobe_db: Größter Nebenzipfel
  half_power_width: Halbwertsbreite
  null_width: Nullwertsbreite
  front_to_back_db: Vor-Rück-Verhältnis
  peak: Größtes Feld
  directivity_dbi: Richtfaktor
  see_diagram: "siehe Diagramm"
  none: gibt es nicht
  absent: nicht vorhanden
  of_lobe: "{width} (Keule bei {lobe})"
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
  grating: "Bei Azimut {azimuth}°, Elevation {elevation}° liegt eine Gitterkeule von {level}\_dB: Bei diesem Abstand wiederholt sich die Hauptkeule."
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
  steering: "Die Keule folgt ‚steer‘ nicht: Sie liegt bei Azimut {azimuth}°, Elevation {elevation}°."
  steer_azimuth: "‚steer‘ nennt keinen Azimut; es gilt 0°, und auch die Dipole längs x erhalten Phasen. Für eine reine Absenkung genügt ein ‚phase_step‘ der senkrechten Gruppe."
  bare_height: "Die Höhe ‚height‘ hat keine Einheit und gilt daher als {height} Wellenlängen oder {metres}\_m. Bitte λ oder m anfügen."
