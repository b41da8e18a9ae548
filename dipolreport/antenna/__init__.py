"""Dipoles, groups and their surroundings, and the far field that they make."""
