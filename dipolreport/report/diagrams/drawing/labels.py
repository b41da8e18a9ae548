"""Places labels so that they cover neither each other nor what is drawn."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from dipolreport.physics.antenna.directions import Array

from .canvas import Canvas
from .elements import SQUARE, towards
from .lettering import text_width
from .style import GREY, INK, TEXT_SIZE, WHITE, Depth

#: Lines are kept as points this far apart, which is less than the smallest label's height.
_LINE_STEP = 2
_MOST_POINTS_OF_A_LINE = 20_000
#: The room between a spot and its label, and that round a label's text, in points.
_GAP = 2
_PADDING = 1
_LINE_HEIGHT = 8.2
#: The last search for room tries places this many points apart.
_SEARCH_STEP = 5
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


def half_size(text: str, size: float = TEXT_SIZE, bold: bool = False) -> Array:
    """Half the width and half the height of the box that a label takes."""
    return np.array([text_width(text, size, bold) / 2, 0.4 * size]) + _PADDING


def stack_half_size(lines: Sequence[str]) -> Array:
    """The same for a label of several lines."""
    widest = np.max([half_size(line) for line in lines], axis=0)
    return widest + np.array([0, _LINE_HEIGHT * (len(lines) - 1) / 2])


def line_places(centre: Array, count: int) -> Array:
    """The middles (count, 2) of the lines of such a label, from the top down."""
    return centre + np.outer((count - 1) / 2 - np.arange(count), [0, _LINE_HEIGHT])


class Labels:
    """The labels of one canvas. One that finds no room is left out: the tables hold every figure.

    A label's box is kept as four numbers: its centre, half its width and half its height.
    """

    def __init__(self, canvas: Canvas) -> None:
        self._canvas = canvas
        self._obstacles = np.empty((0, 2))
        self._never_covered = np.empty((0, 2))
        self._boxes = np.empty((0, 4))
        self.keep_within((0, 0), (canvas.width, canvas.height))

    def keep_within(self, low: tuple[float, float], high: tuple[float, float]) -> None:
        """Keeps later labels between a lower left and an upper right corner."""
        self._low = low
        self._high = high

    def avoid(self, lines: Iterable[ArrayLike], always: bool = False) -> None:
        """Keeps later labels clear of these lines, each through points (K, 2).

        With `always`, that holds even for a label that may cover lines.
        """
        found = [np.empty((0, 2))]
        for line in map(np.asarray, lines):
            way = np.r_[0, np.cumsum(np.linalg.norm(np.diff(line, axis=0), axis=1))]
            count = min(int(way[-1] / _LINE_STEP), _MOST_POINTS_OF_A_LINE) + 2
            steps = np.linspace(0, way[-1], count)
            found.append(np.column_stack([np.interp(steps, way, part) for part in line.T]))
        self._obstacles = np.concatenate([self._obstacles, *found])
        if always:
            self._never_covered = np.concatenate([self._never_covered, *found])

    def beside(
        self,
        text: str,
        spots: Spots,
        colour: str = GREY,
        size: float = TEXT_SIZE,
        bold: bool = False,
        backed: bool = False,
        upwards: bool = False,
    ) -> bool:
        """Writes the text at the first free spot, and tells whether there was one.

        A `backed` label hides the grid behind it. One `upwards` runs along an upright line.
        """
        half = half_size(text, size, bold)
        if upwards:
            half = half[::-1]
        centre = self.claim(half, spots)
        if centre is None:
            return False
        if backed:
            self._canvas.shapes([centre + half * SQUARE], WHITE, depth=Depth.BACKING)
        self._canvas.text(centre, text, colour, size, bold, upwards=upwards)
        return True

    def over_lines(self, text: str, spots: Spots, bold: bool = False) -> None:
        """Like `beside`, for a label that must not be left out: if need be, it covers lines.

        If even that fails at all its spots, it takes the nearest place that has room.
        """
        if self.beside(text, spots, INK, bold=bold, backed=True):
            return
        obstacles = self._obstacles
        self._obstacles = self._never_covered
        half = half_size(text, bold=bold)
        centre = self.claim(half, spots)
        if centre is None:
            centre = self.claim(half, self._nearest_first(spots[0].point))
        self._obstacles = obstacles
        if centre is not None:
            self._canvas.shapes([centre + half * SQUARE], WHITE, depth=Depth.MARKS, opacity=0.85)
            self._canvas.text(centre, text, INK, bold=bold)

    def _nearest_first(self, point: Array) -> list[Spot]:
        """Spots all over the room for labels."""
        x, y = (np.arange(*ends, _SEARCH_STEP) for ends in zip(self._low, self._high, strict=True))
        places = np.stack(np.meshgrid(x, y), axis=-1).reshape(-1, 2)
        order = np.argsort(np.linalg.norm(places - point, axis=1), kind="stable")
        return [Spot(place) for place in places[order]]

    def stacked(self, lines: Sequence[str], spots: Spots) -> None:
        """Like `beside`, for a label of several lines."""
        centre = self.claim(stack_half_size(lines), spots)
        if centre is not None:
            for line, place in zip(lines, line_places(centre, len(lines)), strict=True):
                self._canvas.text(place, line, INK)

    def claim(self, half: Array, spots: Spots) -> Array | None:
        """Takes the first free box of the `half` size (2,), and gives its centre."""
        for point, angle in spots:
            centre = point
            if angle is not None:
                way = towards(angle)
                to_edge = min(half[0] / (abs(way[0]) + _TINY), half[1] / (abs(way[1]) + _TINY))
                centre = point + way * (_GAP + to_edge)
            if self._is_free(centre, half):
                self.reserve(centre, half)
                return centre
        return None

    def claim_all(self, halves: Sequence[Array], spots: Sequence[Spots]) -> list[Array] | None:
        """Takes a box for each, and gives their centres; or takes none, if one has no room."""
        before = self._boxes
        centres = []
        for half, own in zip(halves, spots, strict=True):
            centre = self.claim(half, own)
            if centre is None:
                self._boxes = before
                return None
            centres.append(centre)
        return centres

    def reserve(self, centre: ArrayLike, half: ArrayLike) -> None:
        """Keeps later labels out of a box."""
        self._boxes = np.vstack([self._boxes, np.concatenate([centre, half])])

    def _is_free(self, centre: Array, half: Array) -> bool:
        left, bottom = (centre - half).tolist()
        right, top = (centre + half).tolist()
        if left < self._low[0] or bottom < self._low[1]:
            return False
        if right > self._high[0] or top > self._high[1]:
            return False
        # Labels side by side keep one more point apart, or they would read as one.
        apart = np.abs(self._boxes[:, :2] - centre) - self._boxes[:, 2:] - half
        if ((apart[:, 0] < 1) & (apart[:, 1] < 0)).any():
            return False
        x, y = self._obstacles.T
        return not ((left < x) & (x < right) & (bottom < y) & (y < top)).any()
