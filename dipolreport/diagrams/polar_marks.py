"""The marks on a polar diagram: main lobes, half-power points, side lobes and nulls."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..analysis.cut import Cut, MainLobe
from ..wording.words import Words
from .elements import towards
from .labels import Labels, Spot, around
from .polar_grid import RIM_STEP, PolarGrid
from .scale import HALF_POWER
from .style import DASHED, DOTTED, GREY, INK, WHITE, Depth

#: More lobes or nulls of a kind would run into each other: as marks, and as labels.
MOST_MARKED = 40
_MOST_LABELLED = 12
#: Within this share of the radius a mark would only hide its small lobe.
_CROWDED_CENTRE = 0.3
#: A null that is nearer to a label of the rim, in degrees, reads the same as that.
_AT_RIM_LABEL = 0.05
_SMALL_TEXT = 6.2


@dataclass(frozen=True, eq=False)
class PolarMarks:
    """Draws the marks of a cut on its grid."""

    grid: PolarGrid
    labels: Labels
    words: Words
    cut: Cut

    def main_lobes(self, main: MainLobe) -> None:
        """A triangle on the rim for each: a filled one for `main`, which is labelled first."""
        self._main_lobe(main, is_main=True)
        for lobe in self.cut.main_lobes[:_MOST_LABELLED]:
            if lobe is not main:
                self._main_lobe(lobe, is_main=False)
        if main.half_power_points:
            self._half_power(*main.half_power_points)

    def _main_lobe(self, lobe: MainLobe, is_main: bool) -> None:
        canvas = self.grid.canvas
        angle = lobe.angle
        tip = self.grid.at(angle, 1.075)
        base = self.grid.at(angle, 1.02)
        side = 3 * towards(angle + 90)
        fill = canvas.accent if is_main else WHITE
        canvas.shapes([[tip, base + side, base - side]], fill, canvas.accent)
        self.labels.avoid([[base + side, tip, base - side]])

        spots = [Spot(tip, angle), *around(tip, angle, 2)[1:5]]
        spots += [Spot(tip + 7 * towards(angle) + way * side, angle + 90 * way) for way in (-1, 1)]
        self.labels.beside(self._angle_text(angle), spots, canvas.accent, bold=is_main)

    def _half_power(self, low: float, high: float) -> None:
        grid = self.grid
        cut = self.cut
        # A lobe that meets the ground or a wall ends there, above half power.
        fields = np.interp([low, high], cut.angles, cut.amplitudes, period=360)
        ends = grid.point([low, high], fields)
        share = float(grid.scale.radius(HALF_POWER))
        rays = [[grid.centre, grid.at(angle)] for angle in (low, high)]
        grid.canvas.lines(rays, INK, 0.4, DASHED)
        grid.canvas.lines([grid.arc(share, low, high)], INK, 0.6)
        grid.canvas.dots(ends, 2, INK, depth=Depth.MARKS)
        self.labels.avoid([*rays, grid.at(np.linspace(low, high, 40), share)])

        middle = (low + high) / 2
        spots = [
            Spot(grid.at(middle, share), middle + 180),
            Spot(grid.at(middle, share), middle),
            Spot(grid.at(middle, share * 0.9), middle + 180),
        ]
        for end, away in ((ends[1], high + 90), (ends[0], low - 90)):
            spots += around(end, away, 2) + around(end, away, 7)
        self.labels.beside(self.words.width(high - low), spots, INK, bold=True, backed=True)

    def side_lobes_and_nulls(self) -> None:
        grid = self.grid
        lobes = self._marked_side_lobes()
        tips = [grid.point(angle, self.cut.peak * 10 ** (level / 20)) for angle, level in lobes]
        diamonds = [tip + 2.3 * towards([0, 90, 180, 270]) for tip in tips]
        grid.canvas.shapes(diamonds, WHITE, INK, 0.6, Depth.MARKS)
        self.labels.avoid(diamonds)
        self._mark_nulls()
        for (angle, level), tip in zip(lobes, tips, strict=True):
            spots = around(tip, angle, 2)[:3] + around(tip, angle, 8)[:1]
            self.labels.beside(self.words.level(level), spots, INK, _SMALL_TEXT, backed=True)
        self._label_nulls()

    def _mark_nulls(self) -> None:
        grid = self.grid
        nulls = self.cut.nulls
        if len(nulls) <= MOST_MARKED:
            grid.canvas.dots(grid.at(nulls), 1.8, WHITE, INK, 0.6, Depth.MARKS)
        if len(nulls) <= _MOST_LABELLED:
            rays = [[grid.centre, grid.at(angle)] for angle in nulls]
            grid.canvas.lines(rays, GREY, 0.5, DOTTED)

    def _label_nulls(self) -> None:
        if len(self.cut.nulls) > _MOST_LABELLED:
            return
        for angle in self.cut.nulls:
            if abs(math.remainder(angle, RIM_STEP)) > _AT_RIM_LABEL:
                spot = Spot(self.grid.at(angle, 1.025), angle)
                self.labels.beside(self._angle_text(angle), [spot], INK, _SMALL_TEXT)

    def _marked_side_lobes(self) -> list[tuple[float, float]]:
        """The angle and the level of each, the highest first."""
        # Rounded, so that equal lobes keep their order.
        lobes = sorted(self.cut.side_lobes, key=lambda lobe: -round(lobe.level_db, 4))
        if len(lobes) > _MOST_LABELLED:
            lobes = lobes[:2]
        clear = [
            lobe
            for lobe in lobes[1:]
            if self.grid.scale.radius(10 ** (lobe.level_db / 20)) > _CROWDED_CENTRE
        ]
        return [(lobe.angle, lobe.level_db) for lobe in lobes[:1] + clear]

    def _angle_text(self, angle: float) -> str:
        return self.words.direction(self.cut.plane, angle, bare=True)
