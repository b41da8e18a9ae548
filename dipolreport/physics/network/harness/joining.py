"""Drafts of a harness, from the dipoles up: a beam search over one level of tees after the other.

With the intended currents, each dipole needs a known voltage and has a known admittance. The
branches of a tee must all need the same voltage there. One piece of cable can give a branch any
phase, and a second piece of another impedance frees its amplitude as well. All branches of a level
are made of the same cables. Phases are counted without wrapping, so that paths never differ by a
whole wave.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields

import numpy as np

from dipolreport.physics.constants import DECIBELS_PER_NEPER

from ...angles import in_turn, signed
from ...antenna.directions import Array
from ..model import Cable
from .pieces import RATIOS, SHORTEST, Piece, recipes, reflection, through
from .tees import Level

#: For each level from the dipoles up, for each of its branches, the pieces from below.
Draft = tuple[tuple[tuple[Piece, ...], ...], ...]

#: The errors of the currents span no more than this.
MOST_DB = 1.0
MOST_DEGREES = 8.0

# In λ beyond the straight way: for plugs and bends, and at a dipole also for the arm that holds it.
_SLACK = 0.05
_SLACK_AT_A_DIPOLE = 0.25
# In degrees: the phases that are tried for a tee, from the least that its longest branch needs,
# and the lengths that are tried for the lower of two pieces.
_LEADS = np.arange(-20.0, 250.0, 10.0)
_LOWER_LENGTHS = SHORTEST + np.arange(0.0, 180.0, 5.0)
# In nepers for each degree. Of lower pieces that serve alike, that like its neighbour's is taken.
_FOR_LIKE_LENGTHS = 2e-4
# So many drafts go on to the next level. Of those whose tees have one reflection coefficient,
# to within the cell, only the best does.
_BEAM = 24
_CELL = 0.12

# The cost of a draft. One more piece for each dipole costs 1.
PER_KIND_OF_PIECE = 0.25
PER_SQUARED_LIMIT = 1.0
_PER_SWING = 3.0
_PER_MISMATCH = 0.5
_PER_WAVE = 0.05


@dataclass(frozen=True, eq=False)
class _Ends:
    """What the B ends of unfinished harnesses need. The leading axes (...) count those.

    `admittances` (..., B, 3) are at the `RATIOS`. The voltages have the logarithms `sizes` (..., B)
    and the `phases` (..., B) in degrees. The currents behind an end are off by up to `errors`
    (..., B) nepers and `slips` (..., B) degrees, either way.
    """

    admittances: Array
    sizes: Array
    phases: Array
    errors: Array
    slips: Array

    def at(self, index: tuple[int, ...]) -> _Ends:
        return _Ends(*(getattr(self, field.name)[index] for field in fields(self)))

    def behind(self, cable: Cable, degrees: Array, wavelength: float) -> _Ends:
        """At the other end of pieces that are `degrees` (..., B) long."""
        gains, admittances = through(
            cable, degrees[..., None] * RATIOS, self.admittances, wavelength
        )
        gain = gains[..., 0]
        # A mismatch moves the phase by less than a quarter turn from the length.
        turn = degrees + signed(np.angle(gain, deg=True) - degrees)
        sizes = self.sizes + np.log(np.abs(gain))
        errors, slips, _ = np.broadcast_arrays(self.errors, self.slips, sizes)
        return _Ends(admittances, sizes, self.phases + turn, errors, slips)

    def length_to(self, phases: Array, cable: Cable) -> Array:
        """The degrees of a cable without loss that bring the ends to these `phases`.

        The voltage grows by cos β + j Z₀ Y sin β. With Z₀ Y = g + jb, that has the phase φ where
        tan β = sin φ / (g cos φ + b sin φ).
        """
        turn = phases - self.phases
        relative = cable.impedance * self.admittances[..., 0]
        sine = np.sin(np.radians(turn))
        cosine = np.cos(np.radians(turn))
        length = np.degrees(np.arctan2(sine, relative.real * cosine + relative.imag * sine))
        return turn + signed(length - turn)

    def joined(self, level: Level) -> _Ends:
        """At the tees. What the voltages of a tee's branches differ by adds to their errors."""

        def middle_and_half(values: Array, halves: Array) -> tuple[Array, Array]:
            highest = np.maximum.reduceat(values + halves, level.firsts, axis=-1)
            lowest = np.minimum.reduceat(values - halves, level.firsts, axis=-1)
            return (highest + lowest) / 2, (highest - lowest) / 2

        sizes, errors = middle_and_half(self.sizes, self.errors)
        phases, slips = middle_and_half(self.phases, self.slips)
        admittances = np.add.reduceat(self.admittances, level.firsts, axis=-2)
        return _Ends(admittances, sizes, phases, errors, slips)


@dataclass(frozen=True, eq=False)
class _Stage:
    """A harness up to some level. `spent` is the cost of its pieces, and `cost` the whole."""

    draft: Draft
    ends: _Ends
    spent: float = 0.0
    cost: float = 0.0


#: By the number of pieces in a branch, and by the cell of the reflection coefficient.
_Kept = dict[tuple[int, complex], _Stage]


def drafts(
    levels: list[Level],
    impedances: Array,
    currents: Array,
    cables: Sequence[Cable],
    wavelength: float,
) -> list[Draft]:
    """For dipoles in the order of the `levels`, with the intended `currents` (F,).

    The cables then see the `impedances` (3, F), at the `RATIOS`. `wavelength` is in metres.
    """
    phases = np.unwrap(np.angle(currents, deg=True), period=360) + np.angle(impedances[0], deg=True)
    sizes = np.log(np.abs(currents * impedances[0]))
    exact = np.zeros(len(currents))
    stages = [_Stage((), _Ends(1 / impedances.T, sizes, phases, exact, exact))]
    for level in levels:
        slack = _SLACK_AT_A_DIPOLE if level is levels[0] else _SLACK
        joiner = _Joiner(level, level.distances + slack, cables, wavelength, len(currents))
        stages = joiner.best_after(stages)
    return [stage.draft for stage in stages]


@dataclass(frozen=True, eq=False)
class _Joiner:
    """Adds one level, whose branches must be `reaches` (B,) wavelengths long."""

    level: Level
    reaches: Array
    cables: Sequence[Cable]
    wavelength: float
    dipoles: int

    def best_after(self, stages: list[_Stage]) -> list[_Stage]:
        """The cheapest, of which no two have much the same recipe and admittance."""
        kept: _Kept = {}
        for recipe in (*recipes(self.cables, 1), *recipes(self.cables, 2)):
            for stage in stages:
                lengths = self._lengths(stage.ends, recipe)
                self._try(stage, recipe, lengths, len(self.reaches), kept)
                if ways := self.level.common_ways:
                    # With the same pieces at every tee, a workshop has fewer kinds to cut.
                    by_tee = lengths.reshape(*lengths.shape[:-1], -1, ways)
                    alike = np.tile(by_tee.mean(axis=-2), len(self.level.firsts))
                    self._try(stage, recipe, alike, ways, kept)
        ranked = sorted(kept.items(), key=lambda item: item[1].cost)
        # Two pieces cost more than one, but may be what makes the next level possible.
        by_count = [[stage for (count, _), stage in ranked if count == n] for n in (1, 2)]
        return [stage for alike in by_count for stage in alike[: _BEAM // 2]]

    def _try(
        self, stage: _Stage, recipe: tuple[Cable, ...], lengths: Array, kinds: int, kept: _Kept
    ) -> None:
        """Puts those of the options `lengths` into `kept` that are the best of their cell.

        They have so many `kinds` of branch.
        """
        ends = stage.ends
        for cable, degrees in zip(recipe, lengths, strict=True):
            ends = ends.behind(cable, degrees, self.wavelength)
        ends = ends.joined(self.level)
        cut = sum(each * cable.velocity_factor for each, cable in zip(lengths, recipe, strict=True))
        is_possible = ((cut >= 360 * self.reaches) & (lengths[-1] >= SHORTEST)).all(axis=-1)
        pieces = len(recipe) * (len(self.reaches) + PER_KIND_OF_PIECE * kinds) / self.dipoles
        spent = stage.spent + pieces + _PER_WAVE * lengths.sum(axis=0).mean(axis=-1) / 360
        costs = np.where(is_possible, spent + self._faults(ends), np.inf)

        relative = self.cables[0].impedance * ends.admittances[..., 0].mean(axis=-1)
        cells = np.round((1 - relative) / (1 + relative) / _CELL).ravel()
        by_cost = np.argsort(costs, axis=None, kind="stable")[: is_possible.sum()]
        for option in by_cost[np.unique(cells[by_cost], return_index=True)[1]]:
            index = tuple(map(int, np.unravel_index(option, costs.shape)))
            cell = len(recipe), complex(cells[option])
            if cell not in kept or costs[index] < kept[cell].cost:
                branches = tuple(
                    tuple(map(Piece, recipe, degrees))
                    for degrees in np.moveaxis(lengths, 0, -1)[index].tolist()
                )
                draft = (*stage.draft, branches)
                kept[cell] = _Stage(draft, ends.at(index), spent[index], costs[index])

    def _faults(self, ends: _Ends) -> Array:
        """The cost (...) of wrong currents, of a narrow band, and of a mismatch to come."""
        decibels = 2 * ends.errors.max(axis=-1) * DECIBELS_PER_NEPER
        used = np.maximum(decibels / MOST_DB, 2 * ends.slips.max(axis=-1) / MOST_DEGREES)
        centre = ends.admittances[..., :1]
        swing = reflection(ends.admittances[..., 1:], centre).max(axis=(-1, -2))
        mismatches = [reflection(centre, 1 / cable.impedance) for cable in self.cables]
        mismatch = np.min(mismatches, axis=0).max(axis=(-1, -2))
        return PER_SQUARED_LIMIT * used**2 + _PER_SWING * swing + _PER_MISMATCH * mismatch

    def _lengths(self, ends: _Ends, recipe: tuple[Cable, ...]) -> Array:
        """The degrees (pieces, ..., B) of all options for branches that meet in phase."""
        upper = recipe[-1]
        least = ends.phases + 360 * self.reaches / upper.velocity_factor
        level = self.level
        phases = np.maximum.reduceat(least, level.firsts)[level.tees] + _LEADS[:, None]
        if len(recipe) == 1:
            return ends.length_to(phases, upper)[None]

        lower = recipe[0]
        phases = phases[:, None]
        below = self._lower_lengths(ends, recipe, phases)
        middles = ends.behind(lower, below, self.wavelength)
        # Whole half waves can lie in either piece. They go where the standing wave is smaller.
        above = middles.length_to(phases, upper)
        spare = np.maximum(above - in_turn(2 * above, 2 * SHORTEST) / 2, 0)
        in_lower = reflection(ends.admittances[..., 0], 1 / lower.impedance)
        in_upper = reflection(middles.admittances[..., 0], 1 / upper.impedance)
        is_better = in_lower.mean() < in_upper.mean(axis=-1, keepdims=True)
        return np.array([below + is_better * spare, above - is_better * spare])

    def _lower_lengths(self, ends: _Ends, recipe: tuple[Cable, ...], phases: Array) -> Array:
        """(leads, lengths, B), for tees with the `phases` (leads, 1, B).

        The first branch of each tee takes each of the lengths in turn. The others take the one
        with which they need the nearest voltage.
        """
        lower, upper = recipe
        middles = ends.behind(lower, _LOWER_LENGTHS[:, None], self.wavelength)
        above = middles.length_to(phases, upper)
        gains, _ = through(upper, above, middles.admittances[..., 0], self.wavelength)
        sizes = (middles.sizes + np.log(np.abs(gains))).transpose(0, 2, 1)
        of_firsts = sizes[:, self.level.firsts[self.level.tees]]
        misses = np.abs(of_firsts[..., None] - sizes[..., None, :])
        misses += _FOR_LIKE_LENGTHS * np.abs(_LOWER_LENGTHS[:, None] - _LOWER_LENGTHS)
        return _LOWER_LENGTHS[misses.argmin(axis=-1)].transpose(0, 2, 1)
