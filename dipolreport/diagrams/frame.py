"""A box with a labelled grid, for the two plots of every sheet, where Axes would be too slow."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..antenna.directions import Array
from .canvas import GREY, Canvas

WIDTH, HEIGHT = 250, 158
#: The lower left and the upper right corner of the box.
CORNERS = np.array([(26.0, 24.0), (238.0, 136.0)])


@dataclass(frozen=True)
class Frame:
    """`low` and `high` are the values at the corners."""

    canvas: Canvas
    low: tuple[float, float]
    high: tuple[float, float]

    def at(self, x: ArrayLike, y: ArrayLike) -> Array:
        shares = (np.stack(np.broadcast_arrays(x, y), -1) - self.low) / np.subtract(
            self.high, self.low
        )
        return CORNERS[0] + shares * (CORNERS[1] - CORNERS[0])

    def grid(self, across: dict[float, str], up: dict[float, str], name: str) -> None:
        """A line and a label at each value, and the `name` of the abscissa."""
        (left, bottom), (right, top), canvas = self.low, self.high, self.canvas
        lines = [self.at(x, [bottom, top]) for x in across] + [
            self.at([left, right], y) for y in up
        ]
        canvas.lines(lines, GREY, 0.4, alpha=0.3, zorder=0.5)
        canvas.shapes(
            [self.at([left, right, right, left], [bottom, bottom, top, top])], "none", colour=GREY
        )
        for x, text in across.items():
            canvas.text(self.at(x, bottom) - (0, 7), text)
        for y, text in up.items():
            canvas.text(self.at(left, y) - (3, 0), text, align="right")
        canvas.text((CORNERS[:, 0].mean(), 5), name)
