notice:
  long_row: "This row has more cells than the head of its table, and the last ones are not printed. Add columns to the head, or write \\| for a bar within a cell."
