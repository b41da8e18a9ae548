"""The former place of `is_thinned`."""

from .arrangement import is_thinned

__all__ = ["is_thinned"]
