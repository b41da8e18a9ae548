"""Reads the sections and exercises of a handout."""
