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
trend:
  directivity: Richtfaktor in dBi
  gain: Gewinn in dBi
  azimuth: Hauptrichtung, Azimut in °
  azimuth@compass: Hauptrichtung, Kurs in °
  elevation: Hauptrichtung, Elevation in °
  horizontal_width: Halbwertsbreite, horizontal, in °
  vertical_width: Halbwertsbreite, vertikal, in °
  side_lobe: Größter Nebenzipfel in dB
  front_to_back: Vor-Rück-Verhältnis in dB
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
  from_zenith: "Die Strahlen zählen vom Zenit aus: {letter.zenith_angle}\_=\_90°\_−\_{letter.elevation}."
  from_line: "{letter.line_angle} ist der Winkel zwischen dem Strahl und der Gruppenachse."
  times_dipole: Die getönte Kurve ist das Ergebnis mal dem Dipolfaktor.
  one_line: Die übrigen Faktoren dieser Anordnung sind weggelassen.
  multiplication: "{cut}, als Produkt ihrer Faktoren. Jedes Diagramm ist auf seinen größten Wert bezogen."
  paper_horizontal: "Zum Einzeichnen der Horizontalcharakteristik."
  paper_vertical: "Zum Einzeichnen der Vertikalcharakteristik."
teach:
  far_point: zum Aufpunkt
  total: Gesamt
  at_most: "max. {value}"
