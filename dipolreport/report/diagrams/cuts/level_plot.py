"""A rectangular plot of levels in dB against the angle in a cut."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from dipolreport.analysis.cut import Cut, decibels
from dipolreport.physics.angles import in_turn
from dipolreport.physics.antenna.directions import Array
from dipolreport.physics.antenna.sectors import AngleRange
from dipolreport.report.wording.words import Words, elevation_of

from ..drawing.canvas import Canvas
from ..drawing.plot import Plot, multiples, round_ticks
from ..drawing.style import SOLID, Dashes
from .angle_ranges import parts_within
from .polar_marks import MOST_MARKED
from .scale import step_db

#: The room above the top of the scale, as a share of its range.
_HEADROOM = 0.04
#: The field falls to 0 within this many degrees beyond a ground or wall.
_EDGE = 1e-6
#: Steps between ticks that suit angles, in degrees.
_ANGLE_STEPS = (15, 30, 45, 90)
_POINTS_PER_TICK = 34
_AXIS_NAMES = {
    "horizontal": "notation.azimuth_axis",
    "vertical": "notation.elevation_axis",
    "cross": "axis.off_main",
}


@dataclass(frozen=True, eq=False)
class LevelPlot:
    """The angles `span` of a cut in the `plane`, in a box with `corners` (2, 2).

    The reader's own angle rises to the right. The top of the scale is at the field `top` in A,
    and its foot `range_db` below. The levels are gains, if that of the top is given as `top_dbi`.
    """

    canvas: Canvas
    words: Words
    plane: str
    corners: Array
    span: AngleRange
    top: float
    range_db: int
    top_dbi: float | None = None

    @property
    def _sense(self) -> int:
        """1 if the reader's angle rises with that of the cut, else −1."""
        return 1 if self.plane == "cross" else self.words.notation.along(self.plane).sense

    @cached_property
    def _plot(self) -> Plot:
        left, right = self.span[:: self._sense]
        return Plot(self.canvas, self.corners, (left, 0), (right, 1 + _HEADROOM))

    def at(self, angle: ArrayLike, share: ArrayLike = 1.0) -> Array:
        """The places (..., 2) at a share of the scale, from 0 at its foot to 1 at its top."""
        return self._plot.at(angle, share)

    def share(self, amplitude: ArrayLike) -> Array:
        """The share of the scale at which fields in A stand."""
        shares = 1 + decibels(np.divide(amplitude, self.top)) / self.range_db
        return np.clip(shares, 0, 1 + _HEADROOM)

    def shown(self, start: float, end: float) -> list[AngleRange]:
        """The parts of a range of angles that the plot has, each drawn in one piece."""
        return parts_within(start, end, *self.span)

    def samples(self, cut: Cut) -> tuple[Array, Array]:
        """The cut's rising angles (K,) over the span, and its fields (K,) there."""
        angles = cut.angles
        amplitudes = cut.amplitudes
        if cut.opening:
            angles = np.r_[angles[0] - _EDGE, angles, angles[-1] + _EDGE]
            amplitudes = np.r_[0, amplitudes, 0]
        low, high = self.span
        shown = np.union1d(in_turn(angles, low), self.span)
        shown = shown[shown <= high]
        return shown, np.interp(shown, angles, amplitudes, period=360)

    def curve(
        self, cut: Cut, colour: str, width: float, dashes: Dashes = SOLID, factor: float = 1.0
    ) -> Array:
        """Draws the cut's fields times a `factor`, and gives the points (K, 2)."""
        angles, amplitudes = self.samples(cut)
        points = self.at(angles, self.share(factor * amplitudes))
        if len(cut.side_lobes) > MOST_MARKED and self.span[1] - self.span[0] > 90:
            width *= 0.6
        self.canvas.curve(points, colour, width, dashes)
        return points

    def grid(self) -> None:
        """With round levels, and with round angles as the reader counts them."""
        words = self.words
        top_db = self.top_dbi or 0
        levels = multiples(step_db(self.range_db), top_db - self.range_db, top_db)[::-1]
        up = {1 + (level - top_db) / self.range_db: words.fixed(level, 0) for level in levels}
        across = {tick: self._label(tick) for tick in self._ticks()}
        self._plot.grid(across, up, words(_AXIS_NAMES[self.plane]))
        if self.plane == "vertical" and self.span[0] < 90 < self.span[1]:
            self._name_sides()
        (left, _), (_, top) = self.corners
        self.canvas.text((left - 14, top + 8), "dB" if self.top_dbi is None else "dBi")

    def _ticks(self) -> list[float]:
        low, high = self.span
        most = max(4, int(np.ptp(self.corners[:, 0]) / _POINTS_PER_TICK))
        if high - low < 60:
            return round_ticks(low, high, most)
        step = next((step for step in _ANGLE_STEPS if (high - low) / step <= most), 90)
        return multiples(step, low, high)

    def _label(self, angle: float) -> str:
        words = self.words
        if self.plane == "horizontal":
            angle = words.azimuth(angle, 2)
        elif self.plane == "vertical":
            angle = words.elevation(elevation_of(angle)[0])
        return words.round_angle(angle)

    def _name_sides(self) -> None:
        """The angles repeat beyond the zenith, so the two ends say which side is which."""
        (left, bottom), (right, _) = self.corners
        on_left, on_right = (self.words("axis.front"), self.words("axis.rear"))[:: self._sense]
        self.canvas.text((left, bottom - 19), on_left, align="left")
        self.canvas.text((right, bottom - 19), on_right, align="right")
