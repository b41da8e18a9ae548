"""A rectangular plot: a box with a labelled grid."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from matplotlib import rc_context
from matplotlib.ticker import MaxNLocator
from numpy.typing import ArrayLike

from dipolreport.physics.antenna.directions import Array

from .canvas import Canvas
from .style import GREY, Depth

#: The canvas of a plot that takes half a page's width.
WIDTH = 250
HEIGHT = 158
#: The lower left and the upper right corner of its box.
CORNERS = np.array([(26.0, 24.0), (238.0, 136.0)])
#: A narrower canvas than this needs shorter texts.
NARROW = 200

_ROUND_STEPS = (1, 2, 2.5, 5, 10)
#: A tick that misses the end of an axis by this share of a step, through rounding, is on it.
_ON_THE_END = 1e-6


def corners_for(width: float) -> Array:
    """The corners of the box on a canvas of another width."""
    return CORNERS + np.array([(0, 0), (width - WIDTH, 0)])


def round_step(span: float, most: int = 5) -> float:
    """The smallest round step that parts a span into `most` steps or fewer."""
    # A stray matplotlibrc must not change a sheet.
    with rc_context({"axes.autolimit_mode": "data"}):
        ticks = MaxNLocator(most, steps=_ROUND_STEPS, min_n_ticks=1).tick_values(0, span)
    return float(ticks[1] - ticks[0])


def multiples(step: float, low: float, high: float) -> list[float]:
    """The ticks from `low` to `high` that are whole multiples of the `step`."""
    first = math.ceil(low / step - _ON_THE_END)
    last = math.floor(high / step + _ON_THE_END)
    return [step * number for number in range(first, last + 1)]


def round_ticks(low: float, high: float, most: int = 5) -> list[float]:
    """Round values from `low` to `high`, which part that range into `most` steps or fewer."""
    return multiples(round_step(high - low, most), low, high) if low < high else [low]


@dataclass(frozen=True, eq=False)
class Plot:
    """`low` and `high` are the values (x, y) at the two `corners` (2, 2) of the box."""

    canvas: Canvas
    corners: Array
    low: tuple[float, float]
    high: tuple[float, float]

    def at(self, x: ArrayLike, y: ArrayLike) -> Array:
        """The places (..., 2) on the canvas of values that broadcast."""
        values = np.stack(np.broadcast_arrays(x, y), -1)
        shares = (values - self.low) / np.subtract(self.high, self.low)
        return self.corners[0] + shares * (self.corners[1] - self.corners[0])

    def grid(self, across: dict[float, str], up: dict[float, str], name: str) -> None:
        """A line and a label at each value, and the `name` of the abscissa."""
        canvas = self.canvas
        left, bottom = self.low
        right, top = self.high
        lines = [self.at(x, [bottom, top]) for x in across]
        lines += [self.at([left, right], y) for y in up]
        canvas.lines(lines, GREY, 0.4, depth=Depth.GRID, opacity=0.3)
        box = self.at([left, right, right, left], [bottom, bottom, top, top])
        canvas.shapes([box], None, GREY)
        for x, text in across.items():
            canvas.text(self.at(x, bottom) - (0, 7), text)
        for y, text in up.items():
            canvas.text(self.at(left, y) - (3, 0), text, align="right")
        canvas.text((self.corners[:, 0].mean(), self.corners[0, 1] - 19), name)
