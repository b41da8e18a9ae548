"""Reads the keys of a design, one reader for each topic."""
