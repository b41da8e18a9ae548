notice:
  long_row: "Diese Zeile hat mehr Zellen als der Kopf ihrer Tabelle; die letzten werden nicht gedruckt. Ergänzen Sie Spalten im Kopf, oder schreiben Sie \\| für einen Strich in einer Zelle."
