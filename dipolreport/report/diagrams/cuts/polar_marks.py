"""The marks on a polar diagram: main lobes, half-power points, side lobes and nulls."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from dipolreport.analysis.cut import Cut, MainLobe
from dipolreport.physics.antenna.directions import Array

from ..drawing.canvas import Canvas, Mark
from ..drawing.elements import SQUARE, towards
from ..drawing.labels import Labels, Spot, around
from ..drawing.markers import Marker
from ..drawing.style import DASHED, DOTTED, GREY, GRID, INK, SHADE, WHITE
from .polar_grid import RIM_STEP, PolarGrid
from .scale import HALF_POWER

#: More lobes or nulls of a kind would run into each other: as marks, and as labels.
MOST_MARKED = 40
_MOST_LABELLED = 12
#: Within this share of the radius a mark would only hide its small lobe.
_CROWDED_CENTRE = 0.3
#: A null that is nearer to a label of the rim, in degrees, reads the same as that.
_AT_RIM_LABEL = 0.05
_SMALL_TEXT = 6.2
_DIAMOND = 2.3 * towards([0, 90, 180, 270])
#: All but the triangles of the main lobes, which point outwards.
MARKERS: dict[Mark, Marker] = {
    "half_power": Marker(2, INK),
    "side_lobe": Marker(_DIAMOND, WHITE, INK),
    "null": Marker(1.8, WHITE, INK),
    "hidden": Marker(3 * SQUARE, SHADE, GRID, 0.5),
}


def draw_main_lobe(canvas: Canvas, base: Array, outwards: float, is_main: bool) -> Array:
    """A triangle on its `base`, pointing at an angle of the page. Gives its corners (3, 2)."""
    side = 3 * towards(outwards + 90)
    corners = np.array([base + side, base + 5.2 * towards(outwards), base - side])
    canvas.shapes([corners], canvas.accent if is_main else WHITE, canvas.accent)
    canvas.marks.add("main_lobe" if is_main else "other_main_lobe")
    return corners


@dataclass(frozen=True, eq=False)
class PolarMarks:
    """Draws the marks of a cut on its grid."""

    grid: PolarGrid
    labels: Labels
    cut: Cut

    def main_lobes(self, main: MainLobe) -> None:
        """A triangle on the rim for each: a filled one for `main`, which is labelled first."""
        self._main_lobe(main, is_main=True)
        for lobe in self.cut.main_lobes[:_MOST_LABELLED]:
            if lobe is not main:
                self._main_lobe(lobe, is_main=False)

    def _main_lobe(self, lobe: MainLobe, is_main: bool) -> None:
        canvas = self.grid.canvas
        outwards = lobe.angle + self.grid.turn
        corners = draw_main_lobe(canvas, self.grid.at(lobe.angle, 1.02), outwards, is_main)
        self.labels.avoid([corners])

        tip = corners[1]
        spots = [Spot(tip, outwards), *around(tip, outwards, 2)[1:5]]
        for sideways in (outwards - 90, outwards + 90):
            spots.append(Spot(tip + 7 * towards(outwards) + 3 * towards(sideways), sideways))
        self.labels.beside(self._angle_text(lobe.angle), spots, canvas.accent, bold=is_main)

    def half_power(self, low: float, high: float) -> None:
        """The points at the angles `low` and `high`, and the width between them."""
        grid = self.grid
        cut = self.cut
        # A lobe that meets the ground or a wall ends there, above half power.
        fields = np.interp([low, high], cut.angles, cut.amplitudes, period=360)
        ends = grid.point([low, high], fields)
        share = float(grid.share(HALF_POWER * cut.peak))
        rays = [[grid.centre, grid.at(angle)] for angle in (low, high)]
        grid.canvas.lines(rays, INK, 0.4, DASHED)
        grid.canvas.lines([grid.arc(share, low, high)], INK, 0.6)
        self._mark("half_power", ends)
        self.labels.avoid([*rays, grid.at(np.linspace(low, high, 40), share)])

        middle = (low + high) / 2
        outwards = middle + grid.turn
        spots = [
            Spot(grid.at(middle, share), outwards + 180),
            Spot(grid.at(middle, share), outwards),
            Spot(grid.at(middle, share * 0.9), outwards + 180),
        ]
        for end, away in ((ends[1], high + 90), (ends[0], low - 90)):
            spots += around(end, away + grid.turn, 2) + around(end, away + grid.turn, 7)
        self.labels.over_lines(grid.words.width(high - low), spots, bold=True)

    def side_lobes_and_nulls(self) -> None:
        grid = self.grid
        lobes = self._marked_side_lobes()
        tips = [grid.point(angle, self.cut.peak * 10 ** (level / 20)) for angle, level in lobes]
        if tips:
            self._mark("side_lobe", np.array(tips))
            self.labels.avoid(tip + _DIAMOND for tip in tips)
        self._mark_nulls()
        for (angle, level), tip in zip(lobes, tips, strict=True):
            outwards = angle + grid.turn
            spots = around(tip, outwards, 2)[:3] + around(tip, outwards, 8)[:1]
            self.labels.beside(self.grid.words.level(level), spots, INK, _SMALL_TEXT, backed=True)
        self._label_nulls()

    def _mark(self, mark: Mark, places: Array) -> None:
        MARKERS[mark].draw(self.grid.canvas, places)
        self.grid.canvas.marks.add(mark)

    def _mark_nulls(self) -> None:
        grid = self.grid
        nulls = self.cut.nulls
        if 0 < len(nulls) <= MOST_MARKED:
            self._mark("null", grid.at(nulls))
        if len(nulls) <= _MOST_LABELLED:
            rays = [[grid.centre, grid.at(angle)] for angle in nulls]
            grid.canvas.lines(rays, GREY, 0.5, DOTTED)

    def _label_nulls(self) -> None:
        if len(self.cut.nulls) > _MOST_LABELLED:
            return
        for angle in self.cut.nulls:
            if abs(math.remainder(angle, RIM_STEP)) > _AT_RIM_LABEL:
                spot = Spot(self.grid.at(angle, 1.025), angle + self.grid.turn)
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
            if self.grid.share(self.cut.peak * 10 ** (lobe.level_db / 20)) > _CROWDED_CENTRE
        ]
        return [(lobe.angle, lobe.level_db) for lobe in lobes[:1] + clear]

    def _angle_text(self, angle: float) -> str:
        return self.grid.words.direction(self.cut.plane, angle, bare=True)
