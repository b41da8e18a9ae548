"""Shades of the accent colour, for levels."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..antenna.directions import Array


def rgb(colour: str) -> Array:
    """The three parts (3,), from 0 to 255, of a colour as a spec gives it."""
    from PIL import ImageColor

    return np.array(ImageColor.getrgb(colour)[:3], dtype=float)


def as_hex(parts: Array) -> str:
    return "#" + "".join(f"{round(part):02x}" for part in parts.tolist())


def shades(accent: str, strength: ArrayLike) -> Array:
    """RGB (..., 3) from white at the `strength` 0 to a dark accent at 1.

    The lightness falls steadily, so that a picture survives grey print.
    """
    colour = rgb(accent)
    white = np.full(3, 255.0)
    stops = (0, 0.5, 0.95, 1)
    colours = np.array([white, 0.8 * white + 0.2 * colour, colour, 0.6 * colour])
    values = np.asarray(strength, dtype=float)
    return np.stack([np.interp(values, stops, part) for part in colours.T], axis=-1)
