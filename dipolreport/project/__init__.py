"""Specs on disk and the files made from them."""
