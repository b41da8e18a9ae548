"""A picture in the making, measured in points, with y up."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Literal

import numpy as np
from numpy.typing import ArrayLike

from dipolreport.errors import printable
from dipolreport.physics.antenna.directions import Array
from dipolreport.typesetting.formula import Formula

from .elements import (
    Alignment,
    Arc,
    Dot,
    Element,
    Lettering,
    Maths,
    Outline,
    Polyline,
    Raster,
    Shape,
)
from .style import GREY, SOLID, TEXT_SIZE, Dashes, Depth
from .svg import svg

if TYPE_CHECKING:
    from ..cuts.polar_grid import PolarGrid
    from ..whole_sphere.surface import Surface

Mark = Literal["main_lobe", "other_main_lobe", "half_power", "side_lobe", "null", "hidden"]

#: Half the height of a digit, as a share of the font's size.
HALF_DIGIT = 0.36
#: A shorter arrow, in points, has no direction that could be seen.
_SHORTEST_ARROW = 0.5


class Canvas:
    """Collects shapes and texts, and gives them as SVG or PNG."""

    def __init__(self, width: float, height: float, accent: str) -> None:
        self.width = width
        self.height = height
        self.accent = accent
        self.elements: list[Element] = []
        #: The marks that it uses, for a legend.
        self.marks: set[Mark] = set()
        #: What the HTML needs to read out values, and to turn a pattern in three dimensions.
        self.polar_grids: list[PolarGrid] = []
        self.surface: Surface | None = None

    def lines(
        self,
        lines: Iterable[ArrayLike | Arc],
        colour: str,
        width: float,
        dashes: Dashes = SOLID,
        depth: Depth = Depth.LINES,
        opacity: float = 1.0,
    ) -> None:
        """Arcs, or lines through points (K, 2)."""
        outlines: list[Outline] = [
            line if isinstance(line, Arc) else Polyline(_points(line)) for line in lines
        ]
        self._add(Shape(outlines, colour, width, depth, dashes, line_opacity=opacity))

    def curve(
        self,
        points: Array,
        colour: str,
        width: float,
        dashes: Dashes = SOLID,
        tint: float = 0.0,
        depth: Depth = Depth.LINES,
        group: str | None = None,
    ) -> None:
        """A line through many samples (K, 2). `tint` is the opacity of a fill in its colour."""
        outlines: list[Outline] = [Polyline(points)]
        fill = colour if tint else None
        line = colour if width else None
        self._add(
            Shape(outlines, line, width, depth, dashes, fill=fill, fill_opacity=tint, group=group)
        )

    def shapes(
        self,
        outlines: Iterable[ArrayLike],
        fill: str | None,
        colour: str | None = None,
        width: float = 0.5,
        depth: Depth = Depth.LINES,
        opacity: float = 1.0,
    ) -> None:
        """Polygons, each by its corners (K, 2). `colour` is that of the edge."""
        polygons: list[Outline] = [Polyline(_points(each), closed=True) for each in outlines]
        self._add(Shape(polygons, colour, width, depth, fill=fill, fill_opacity=opacity))

    def dots(
        self,
        centres: ArrayLike,
        radius: float,
        fill: str,
        colour: str | None = None,
        width: float = 0.5,
        depth: Depth = Depth.LINES,
    ) -> None:
        dots: list[Outline] = [Dot(centre, radius) for centre in np.reshape(centres, (-1, 2))]
        self._add(Shape(dots, colour, width, depth, fill=fill))

    def arrows(
        self, ends: Iterable[tuple[Array, Array]], colour: str, width: float, head: float = 5
    ) -> None:
        """Each from its start to its tip, with a head that is at most `head` points long."""
        shafts = []
        heads = []
        for start, tip in ends:
            length = float(np.linalg.norm(tip - start))
            if length <= _SHORTEST_ARROW:
                continue
            back = (start - tip) / length * min(head, 0.6 * length)
            side = 0.32 * np.array([-back[1], back[0]])
            shafts.append([start, tip + 0.8 * back])
            heads.append([tip, tip + back + side, tip + back - side])
        self.lines(shafts, colour, width)
        self.shapes(heads, colour)

    def text(
        self,
        place: ArrayLike,
        text: str,
        colour: str = GREY,
        size: float = TEXT_SIZE,
        bold: bool = False,
        align: Alignment = "center",
        upwards: bool = False,
    ) -> None:
        """`place` is at half the height of a digit. A text `upwards` is read from the right."""
        down = np.array([1, 0] if upwards else [0, -1])
        baseline = _points(place) + HALF_DIGIT * size * down
        label = Lettering(baseline, printable(text), colour, size, bold, align, upwards)
        self.elements.append(label)

    def maths(self, left: ArrayLike, formula: Formula, colour: str, size: float) -> None:
        """`left` is where it starts, at half the height of a digit."""
        baseline = _points(left) - (0, HALF_DIGIT * size)
        self.elements.append(Maths(baseline, formula, colour, size))

    def image(self, corners: Array, pixels: Array, smooth: bool = False) -> None:
        """RGB bytes (rows, columns, 3) from the top down, between two corners (2, 2)."""
        self.elements.append(Raster(corners, pixels, smooth))

    def svg(self) -> str:
        return svg(self.width, self.height, self.elements)

    def png(self, dpi: int) -> bytes:
        # Loaded here, since only an export needs matplotlib's renderer.
        from .png import png

        return png(self.width, self.height, self.elements, dpi)

    def _add(self, shape: Shape) -> None:
        if shape.outlines:
            self.elements.append(shape)


def _points(points: ArrayLike) -> Array:
    return np.asarray(points, dtype=float)
