"""Requirements and goals as margins on one scale, which an optimiser can weigh against each other.

A margin is positive where a bound is kept. It is in dB for levels, powers and other ratios such as
widths and the SWR, in degrees for directions, and else in tenths of the bound.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from dipolreport.physics.angles import signed
from dipolreport.physics.antenna.directions import Array
from dipolreport.physics.antenna.sectors import Sector
from dipolreport.spec.figures.names import NamedFigure, named_figure
from dipolreport.spec.model import Design, Requirement
from dipolreport.spec.search_model import Goal

from ..cut import Cut, decibels
from ..evaluation import Evaluation
from ..readout import numbers_of
from ..requirements import judged, window_of
from .probes import cells_of, directions_at, worst_places

#: The margin of what is no concern, and minus that of a figure that the design lacks.
AMPLE = 150.0
#: The middle between a `min` and a `max` has at least this margin, however close they are.
MIDDLE_MARGIN = 6.0

#: That of a `min` which equals its `max`, or nearly so.
MOST_STRETCH = 1000.0

_TINY_RATIO = 1e-12
_MOST_ENTRIES = 64
_OVER_THE_BAND = ("band.gain_dbi", "band.front_to_back_db", "band.swr", "band.return_loss_db")
_SIDE_LOBES = ("side_lobe_db", "side_lobe_percent", "highest_side_lobe_db")


class Growth(IntEnum):
    """How a margin in dB goes with the field in some direction.

    The field is nearly linear in the free values even at a null, where its level is not.
    """

    FALLS = -1
    NONE = 0
    RISES = 1


@dataclass(frozen=True)
class Focus:
    """What a bound looks at in one design, so that its neighbours are measured in the same way.

    `places` (C, 2) lie in the bound's sector. `order` picks the worst entries of a list.
    """

    places: Array | None
    order: Array


@dataclass(frozen=True)
class Bound:
    """One side of a `requirement`, or the goal, which has none. It gives `room` margins."""

    figure: NamedFigure
    limit: float
    is_upper: bool
    requirement: Requirement | None
    room: int
    stretch: float = 1.0
    sector: Sector | None = None
    cells: tuple[int, int] = (1, 1)

    @property
    def part(self) -> str:
        """The last part of the figure's name."""
        return self.figure.definition.name.rpartition(".")[2]

    @property
    def is_on_side_lobes(self) -> bool:
        return self.is_upper and self.part in _SIDE_LOBES

    @property
    def growth(self) -> Growth:
        if self.stretch != 1:
            return Growth.NONE
        if self.is_on_side_lobes or (self.part == "front_to_back_db" and not self.is_upper):
            return Growth.FALLS
        if self.sector:
            return Growth.FALLS if self.is_upper else Growth.RISES
        return Growth.NONE

    def focus(self, exact: Evaluation, nearby: Evaluation) -> tuple[Focus, Array]:
        """The focus and the margins (room,) for a design, given both of its evaluations."""
        places = None
        if self.sector:
            places = worst_places(exact, self._sector_of(exact), self.cells, self.is_upper)
        margins = self._margins(nearby, places)
        if self.is_on_side_lobes or len(margins) > self.room:
            order = np.argsort(margins, kind="stable")[: self.room]
        else:
            order = np.arange(len(margins))
        return Focus(places, order), self._padded(margins[order])

    def margins(self, nearby: Evaluation, focus: Focus) -> Array | None:
        """The same margins (room,) of a neighbour. None if it does not have the same entries."""
        margins = self._margins(nearby, focus.places)
        if len(focus.order) and focus.order.max() >= len(margins):
            return None
        return self._padded(margins[focus.order])

    def _padded(self, margins: Array) -> Array:
        return np.concatenate([margins, np.full(self.room - len(margins), AMPLE)])

    def _sector_of(self, evaluation: Evaluation) -> Sector:
        """The design's own, since its angles may depend on a free parameter."""
        return next(each for each in evaluation.design.directions if each.name == self.figure.which)

    def _margins(self, evaluation: Evaluation, places: Array | None) -> Array:
        values = self._values(evaluation, places)
        if values is None:
            is_met = self.is_upper and self.figure.definition.absent_is_lowest
            return np.array([AMPLE if is_met else -AMPLE])
        return np.clip(self.stretch * self.margins_of(values), -AMPLE, AMPLE)

    def margins_of(self, values: Array) -> Array:
        period = self.figure.definition.period
        if period and self.requirement:
            return self._margins_round_a_circle(values, self.requirement, period)
        excess = _excess(self.figure, values, self.limit)
        return -excess if self.is_upper else excess

    def _margins_round_a_circle(
        self, values: Array, requirement: Requirement, period: float
    ) -> Array:
        if requirement.least is None or requirement.most is None:
            definition = self.figure.definition
            return np.array([judged(definition, requirement, [each]).margin for each in values])
        middle, half = window_of(requirement, period)
        offsets = signed(values - middle, period)
        return half - offsets if self.is_upper else half + offsets

    def _values(self, evaluation: Evaluation, places: Array | None) -> Array | None:
        if places is not None:
            return self._in_sector(evaluation, places)
        if self.is_on_side_lobes:
            return self._side_lobes(evaluation)
        if self.figure.name in _OVER_THE_BAND and evaluation.band:
            values = [getattr(point, self.part) for point in evaluation.band.points]
            return None if None in values else np.array(values)
        return numbers_of(evaluation, self.figure)

    def _in_sector(self, evaluation: Evaluation, places: Array) -> Array | None:
        u = directions_at(self._sector_of(evaluation), evaluation.peak, places)
        levels = decibels(evaluation.field.amplitude(u) / evaluation.peak.amplitude)
        if self.part == "level_db":
            return levels
        if self.part == "gain_dbi":
            return None if evaluation.gain_dbi is None else evaluation.gain_dbi + levels
        radiation = evaluation.radiation
        return radiation.erp * 10 ** (levels / 10) if radiation else None

    def cuts_of(self, evaluation: Evaluation) -> tuple[Cut, ...]:
        """Those in which a bound on side lobes holds."""
        if self.figure.plane is None:
            return evaluation.main_cuts
        is_level = self.figure.plane == "horizontal"
        return (evaluation.cut("horizontal" if is_level else "vertical"),)

    def hides_side_lobe(self, evaluation: Evaluation, margins: Array) -> bool:
        """Whether a lobe that would break this bound has only merged into a shoulder."""
        if not self.is_on_side_lobes:
            return False
        levels = np.concatenate([_shoulders_db(cut) for cut in self.cuts_of(evaluation)])
        if self.part == "side_lobe_percent":
            levels = 100 * 10 ** (levels / 20)
        kept = min(margins.min(), 0) if self.requirement else margins.min()
        return bool((self.stretch * self.margins_of(levels) < kept).any())

    def _side_lobes(self, evaluation: Evaluation) -> Array | None:
        """Each lobe's level, and the figure itself where a grating lobe makes it 0 dB."""
        highest = numbers_of(evaluation, self.figure)
        if highest is None:
            return None
        cuts = self.cuts_of(evaluation)
        levels = np.array([lobe.level_db for cut in cuts for lobe in cut.side_lobes])
        if self.part == "side_lobe_percent":
            levels = 100 * 10 ** (levels / 20)
        return levels if len(levels) and np.isclose(levels.max(), highest[0]) else highest


def _shoulders_db(cut: Cut) -> Array:
    """The levels at which a flank of the pattern flattens, and then grows steeper again."""
    is_apart = np.diff(cut.angles, prepend=-np.inf) > np.median(np.diff(cut.angles)) / 2
    amplitudes = cut.amplitudes[is_apart]
    slopes = np.diff(amplitudes) / np.diff(cut.angles[is_apart])
    before, here, after = slopes[:-2], slopes[1:-1], slopes[2:]
    is_flank = (before * here > 0) & (here * after > 0)
    is_flattest = np.abs(here) < np.minimum(np.abs(before), np.abs(after))
    return decibels(amplitudes[1:-2][is_flank & is_flattest] / max(cut.peak, _TINY_RATIO))


def _excess(named: NamedFigure, values: Array, limit: float) -> Array:
    """By how much the values lie above the limit, on the scale of margins."""
    unit = named.definition.unit
    if unit.startswith("dB") or (unit == "°" and "width" not in named.name):
        return values - limit
    if limit <= 0 or unit == "Ω":
        return (values - limit) / max(abs(limit) / 10, 1)
    decibels_per_decade = 10 if unit == "W" else 20
    return decibels_per_decade * np.log10(np.maximum(values / limit, _TINY_RATIO))


def _bound(
    design: Design, named: NamedFigure, limit: float, is_upper: bool, owner: Requirement | None
) -> Bound:
    bound = Bound(named, limit, is_upper, owner, room=1)
    if named.definition.name.startswith("directions."):
        # A name that ends in .min or .max may ask for the best direction, and not the worst.
        if named.entry in (None, 2 if is_upper else 1):
            sector = next(each for each in design.directions if each.name == named.which)
            cells = cells_of(sector, design.antenna.extent)
            return replace(bound, sector=sector, cells=cells, room=math.prod(cells))
        return bound
    if bound.is_on_side_lobes or named.form in ("list", "range"):
        return replace(bound, room=_MOST_ENTRIES)
    return bound


def bounds_of(design: Design, requirement: Requirement) -> list[Bound]:
    named = named_figure(requirement.name)
    least = requirement.least
    most = requirement.most
    if named.definition.unit == "count":
        # A whole number that equals its bound keeps it with room to spare.
        least = None if least is None else math.ceil(least) - 0.5
        most = None if most is None else math.floor(most) + 0.5
    sides = [(least, False), (most, True)]
    bounds = [
        _bound(design, named, limit, is_upper, requirement)
        for limit, is_upper in sides
        if limit is not None
    ]
    if least is None or most is None:
        return bounds
    middle, _ = window_of(replace(requirement, least=least, most=most), named.definition.period)
    half = min(float(bound.margins_of(np.array([middle]))[0]) for bound in bounds)
    stretch = np.clip(MIDDLE_MARGIN / max(half, 1 / MOST_STRETCH), 1, MOST_STRETCH)
    return [replace(bound, stretch=float(stretch)) for bound in bounds]


def goal_bound(design: Design, goal: Goal, at_start: float) -> Bound:
    """Its margin is the gain over the goal's value at the start."""
    return _bound(design, named_figure(goal.name), at_start, not goal.maximise, None)
