"""Places labels so that they cover neither each other nor what is drawn."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..antenna.directions import Array
from .canvas import Canvas
from .elements import towards
from .lettering import text_width
from .style import GREY, TEXT_SIZE, WHITE, Depth

#: Lines are kept as points this far apart, which is less than the smallest label's height.
_LINE_STEP = 2
_MOST_POINTS_OF_A_LINE = 20_000
#: The room between a spot and its label, and that round a label's text, in points.
_GAP = 2
_PADDING = 1
#: Keeps a division by a component of a direction finite.
_TINY = 1e-9


class Spot(NamedTuple):
    """A label goes beside the `point`, in the direction `angle`, or without one right on it."""

    point: Array
    angle: float | None = None


Spots = Sequence[Spot]


def around(point: Array, first: float, gap: float = 1.0) -> list[Spot]:
    """Spots all round a point, starting in the direction `first`."""
    angles = [first + turn for turn in (0, 45, -45, 90, -90, 135, -135, 180)]
    return [Spot(point + gap * towards(angle), angle) for angle in angles]


class Labels:
    """The labels of one canvas. One that finds no room is left out: the tables hold every figure.

    A label's box is kept as four numbers: its centre, half its width and half its height.
    """

    def __init__(self, canvas: Canvas) -> None:
        self._canvas = canvas
        self._obstacles = np.empty((0, 2))
        self._boxes = np.empty((0, 4))

    def avoid(self, lines: Iterable[ArrayLike]) -> None:
        """Keeps later labels clear of these lines, each through points (K, 2)."""
        found = [self._obstacles]
        for line in map(np.asarray, lines):
            way = np.r_[0, np.cumsum(np.linalg.norm(np.diff(line, axis=0), axis=1))]
            count = min(int(way[-1] / _LINE_STEP), _MOST_POINTS_OF_A_LINE) + 2
            steps = np.linspace(0, way[-1], count)
            found.append(np.column_stack([np.interp(steps, way, part) for part in line.T]))
        self._obstacles = np.concatenate(found)

    def beside(
        self,
        text: str,
        spots: Spots,
        colour: str = GREY,
        size: float = TEXT_SIZE,
        bold: bool = False,
        backed: bool = False,
    ) -> bool:
        """Writes the text at the first free spot, and tells whether there was one.

        A `backed` label hides the grid behind it.
        """
        box = self._claim(text, spots, size, bold)
        if box is None:
            return False
        centre = box[:2]
        if backed:
            corners = centre + box[2:] * [(-1, -1), (1, -1), (1, 1), (-1, 1)]
            self._canvas.shapes([corners], WHITE, depth=Depth.BACKING)
        self._canvas.text(centre, text, colour, size, bold)
        return True

    def all_fit(self, texts: list[str], spots: Sequence[Spots], size: float = TEXT_SIZE) -> bool:
        """Whether each text would find room at its spots. Nothing is written."""
        before = self._boxes
        fit = all(
            self._claim(text, own, size, bold=False) is not None
            for text, own in zip(texts, spots, strict=True)
        )
        self._boxes = before
        return fit

    def _claim(self, text: str, spots: Spots, size: float, bold: bool) -> Array | None:
        """Takes the first free box."""
        half = np.array([text_width(text, size, bold) / 2, 0.4 * size]) + _PADDING
        for point, angle in spots:
            centre = point
            if angle is not None:
                way = towards(angle)
                to_edge = np.min(half / np.maximum(np.abs(way), _TINY))
                centre = point + way * (_GAP + to_edge)
            if self._is_free(centre, half):
                self._boxes = np.vstack([self._boxes, np.r_[centre, half]])
                return self._boxes[-1]
        return None

    def _is_free(self, centre: Array, half: Array) -> bool:
        middle = np.array([self._canvas.width, self._canvas.height]) / 2
        if np.any(np.abs(centre - middle) + half > middle):
            return False
        # Labels side by side keep one more point apart, or they would read as one.
        apart = np.abs(self._boxes[:, :2] - centre) - self._boxes[:, 2:]
        if np.all(apart < half + np.array([1, 0]), axis=1).any():
            return False
        return not np.all(np.abs(self._obstacles - centre) < half, axis=1).any()
