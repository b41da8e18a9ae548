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
