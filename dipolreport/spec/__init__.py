"""From bytes to a design or handout: YAML with positions, the schema check, units."""
