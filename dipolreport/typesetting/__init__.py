"""LaTeX formulas as outlines, with their text and their spoken form."""
