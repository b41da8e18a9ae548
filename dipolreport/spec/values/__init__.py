"""Numbers, units, formulas and lists, as people write them."""
