"""Pango, the one library of the system that PDFs need: whether it is there, and how to get it."""
