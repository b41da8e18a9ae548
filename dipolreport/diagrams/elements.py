"""What a picture is made of. Places are in points from its lower left corner, with y up."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from ..antenna.directions import Array, cos_sin
from .style import SOLID, Dashes, Depth

Alignment = Literal["left", "center", "right"]


def towards(degrees: ArrayLike) -> Array:
    """Unit vectors (..., 2) on the page, anticlockwise from the right."""
    return np.stack(cos_sin(degrees), axis=-1)


@dataclass(frozen=True, eq=False)
class Polyline:
    """Through `points` (K, 2). A `sampled` curve may lose those that make no visible difference."""

    points: Array
    closed: bool = False
    sampled: bool = False


@dataclass(frozen=True, eq=False)
class Arc:
    """Anticlockwise from `start` to `end`, in degrees."""

    centre: Array
    radius: float
    start: float = 0
    end: float = 360


@dataclass(frozen=True, eq=False)
class Dot:
    centre: Array
    radius: float


Outline = Polyline | Arc | Dot


@dataclass(frozen=True, eq=False)
class Shape:
    """Outlines of one style, which become one node of the SVG.

    `colour` is that of the line, and None leaves the line or the `fill` out. A script can find
    the shape by its `group`.
    """

    outlines: list[Outline]
    colour: str | None
    width: float
    depth: Depth
    dashes: Dashes = SOLID
    line_opacity: float = 1.0
    fill: str | None = None
    fill_opacity: float = 1.0
    group: str | None = None


@dataclass(frozen=True, eq=False)
class Text:
    """One line, whose baseline is at `place` (2,)."""

    place: Array
    text: str
    colour: str
    size: float
    bold: bool
    align: Alignment
    depth: Depth = Depth.TEXT


@dataclass(frozen=True, eq=False)
class Raster:
    """RGBA bytes (rows, columns, 4) from the top down, between two `corners` (2, 2)."""

    corners: Array
    pixels: Array
    depth: Depth = Depth.IMAGE


Element = Shape | Text | Raster
