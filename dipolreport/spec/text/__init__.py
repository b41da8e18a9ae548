"""Reads a user's text: its formulas, quotes, labels and macros."""
