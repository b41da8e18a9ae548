"""What a picture is made of. Places are in points from its lower left corner, with y up."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from dipolreport.physics.antenna.directions import Array
from dipolreport.typesetting.formula import Formula

from .style import SOLID, Dashes, Depth

Alignment = Literal["left", "center", "right"]

#: The corners of a square about the origin, whose sides are 2 long.
SQUARE = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])


def towards(degrees: ArrayLike) -> Array:
    """Unit vectors (..., 2) on the page, anticlockwise from the right."""
    if isinstance(degrees, int | float):
        # Labels ask for thousands of single directions, for which numpy is slow.
        return np.array([math.cos(math.radians(degrees)), math.sin(math.radians(degrees))])
    radians = np.radians(degrees)
    return np.stack([np.cos(radians), np.sin(radians)], axis=-1)


def angle_of(way: Array) -> float:
    """The reverse of `towards`, for one vector (2,) of any length."""
    return math.degrees(math.atan2(way[1], way[0]))


@dataclass(frozen=True, eq=False)
class Polyline:
    """Through `points` (K, 2). An open line may lose those that make no visible difference."""

    points: Array
    closed: bool = False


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
class Lettering:
    """One line, whose baseline is at `place` (2,). It reads `upwards` along an upright line."""

    place: Array
    text: str
    colour: str
    size: float
    bold: bool
    align: Alignment
    upwards: bool = False
    depth: Depth = Depth.TEXT


@dataclass(frozen=True, eq=False)
class Maths:
    """A formula whose baseline starts at `place` (2,)."""

    place: Array
    formula: Formula
    colour: str
    size: float
    depth: Depth = Depth.TEXT


@dataclass(frozen=True, eq=False)
class Raster:
    """RGB bytes (rows, columns, 3) from the top down, between two `corners` (2, 2).

    A `smooth` one is like a photograph: no single pixel of it is a value that must be kept.
    """

    corners: Array
    pixels: Array
    smooth: bool
    depth: Depth = Depth.IMAGE


Element = Shape | Lettering | Maths | Raster
