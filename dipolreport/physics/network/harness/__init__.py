"""`lines: harness`: a feed of tees and cable alone, as a workshop makes it for a stack.

`tees` groups the dipoles, `joining` tries branches for one level of tees after the other, and
`trunk` matches the last tee to the input. Here the best of those drafts are built as whole
circuits, and one is chosen.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from dipolreport.errors import Location, refusal

from ...antenna.directions import Array
from ...solver.model import Structure
from ..circuit import flow_through
from ..lines import line_at
from ..model import INPUT, FeedLine, FeedPlan, Node
from ..results import reflection_of, swr_of
from .joining import MOST_DB, MOST_DEGREES, PER_KIND_OF_PIECE, PER_SQUARED_LIMIT, Draft, drafts
from .pieces import EDGES, RATIOS, Piece
from .tees import Level, levels_of
from .trunk import NO_TRUNK, Trunk, best_trunk

__all__ = ["EDGES", "find_harness", "why_no_harness"]

MOST_DIPOLES = 16
MOST_SWR = 1.2

# Amplitudes that differ by less than this share are equal.
_EQUAL = 0.01
# A 4:1 balun serves folded dipoles and loops whose resistance is more than this many times the
# cables' impedance.
_BALUN = 4.0
_BALUN_FROM = 2.0
# Pieces of one level whose lengths lie within so many degrees are also tried with one length.
_ALIKE = (0.0, 6.0, 14.0)
# A trunk of three pieces takes long to find, so only so many drafts get one.
_WITH_LONG_TRUNK = 8

# On the scale of the costs of drafts.
_PER_LIMIT_USED_AT_EDGES = 0.1


def why_no_harness(currents: Array) -> str | None:
    """What is against a harness for the intended `currents` (F,), whatever the cables."""
    if not 2 <= len(currents) <= MOST_DIPOLES:
        return f"a harness joins 2 to {MOST_DIPOLES} fed dipoles, and not {len(currents)}"
    amplitudes = np.abs(currents)
    if np.ptp(amplitudes) > _EQUAL * amplitudes.max():
        return "a harness gives all dipoles the same amplitude, but these differ"
    return None


@dataclass(frozen=True, eq=False)
class _Harness:
    """The `branches` of each level, and what their whole circuit gives at the `RATIOS`.

    `admittances` (3,) are the last tee's. `decibels` (3,) and `degrees` (3,) are the spans of the
    currents' errors.
    """

    branches: Draft
    admittances: Array
    decibels: Array
    degrees: Array
    trunk: Trunk = NO_TRUNK

    @property
    def limit_used(self) -> Array:
        """(3,): the larger of the two errors, as a share of its limit."""
        return np.maximum(self.decibels / MOST_DB, self.degrees / MOST_DEGREES)

    @property
    def is_matched(self) -> bool:
        return self.trunk.reflection <= reflection_of(MOST_SWR)

    @property
    def cost(self) -> float:
        pieces = [piece for level in self.branches for branch in level for piece in branch]
        count = len(pieces) + PER_KIND_OF_PIECE * len(set(pieces))
        at_centre, *at_edges = self.limit_used
        errors = PER_SQUARED_LIMIT * at_centre**2 + _PER_LIMIT_USED_AT_EDGES * max(at_edges)
        return count / len(self.branches[0]) + errors + self.trunk.cost


def find_harness(
    structure: Structure, impedances: Array, currents: Array, plan: FeedPlan, location: Location
) -> tuple[FeedLine, ...]:
    """For the intended `currents` (F,) of the fed wires.

    Their mutual `impedances` (3, F, F) are those at the design's frequency and at the `EDGES`.
    """
    if cause := why_no_harness(currents):
        raise refusal(location, cause, "use `lines: solve`, or give the lines as a list")
    wires = np.flatnonzero(structure.fed)
    resistances = (impedances[0] @ currents / currents).real
    if resistances.min() <= 0:
        cause = f"dipole {wires[resistances.argmin()] + 1} gives power back, which no harness takes"
        raise refusal(location, cause, "use `lines: solve`, or move the dipoles farther apart")

    bench = _Bench(structure, impedances, currents, plan)
    tried = sorted(bench.harnesses(), key=lambda harness: harness.cost)
    true_to_currents = [harness for harness in tried if harness.limit_used[0] <= 1]
    if not true_to_currents:
        nearest = min(tried, key=lambda harness: harness.limit_used[0])
        cause = (
            f"no harness of these cables keeps the currents within {MOST_DB:g} dB and "
            f"{MOST_DEGREES:g}°: the nearest is off by {nearest.decibels[0]:.1f} dB and "
            f"{nearest.degrees[0]:.0f}°"
        )
        mend = "add one to 'cables' whose impedance is nearer the dipoles', or use `lines: solve`"
        raise refusal(location, cause, mend)
    if plan.match:
        return bench.lines(true_to_currents[0].branches)

    whole = [bench.with_trunk(harness, most_pieces=2) for harness in true_to_currents]
    if not any(harness.is_matched for harness in whole):
        whole.sort(key=lambda harness: harness.trunk.reflection)
        whole = [bench.with_trunk(harness, most_pieces=3) for harness in whole[:_WITH_LONG_TRUNK]]
    matched = [harness for harness in whole if harness.is_matched]
    if not matched:
        reflection = min(harness.trunk.reflection for harness in whole)
        cause = (
            f"no harness of these cables has an SWR of at most {MOST_SWR:g}: "
            f"the best has {swr_of(reflection):.2f}"
        )
        raise refusal(location, cause, "add one of another impedance to 'cables', or `match: true`")
    best = min(matched, key=lambda harness: harness.cost)
    return bench.lines(best.branches, best.trunk)


class _Bench:
    """Makes harnesses for one antenna, and measures them."""

    def __init__(
        self, structure: Structure, impedances: Array, currents: Array, plan: FeedPlan
    ) -> None:
        self._structure = structure
        self._impedances = impedances
        self._currents = currents
        self._plan = plan
        self._wires: list[int] = np.flatnonzero(structure.fed).tolist()
        self._order, self._levels = levels_of(structure.positions[structure.fed])
        usual = math.exp(np.mean([math.log(cable.impedance) for cable in plan.cables]))
        is_high = impedances[0].diagonal().real.mean() > _BALUN_FROM * usual
        rods = np.bincount(structure.skeleton.member_of[structure.skeleton.path_of])
        has_baluns = is_high and (rods[structure.fed] > 1).all()
        self._balun = _BALUN if has_baluns else None

    def harnesses(self) -> Iterator[_Harness]:
        """Without their trunks."""
        seen = self._impedances @ self._currents / self._currents / (self._balun or 1)
        found = drafts(
            self._levels,
            seen[:, self._order],
            self._currents[self._order],
            self._plan.cables,
            self._structure.wavelength,
        )
        evened = (_evened(draft, self._levels, alike) for draft in found for alike in _ALIKE)
        return map(self._measured, dict.fromkeys(evened))

    def _measured(self, draft: Draft) -> _Harness:
        lines = self.lines(draft)
        admittances = []
        errors = []
        for ratio, impedances in zip(RATIOS, self._impedances, strict=True):
            detuned = [line_at(line, self._structure.frequency, ratio) for line in lines]
            wavelength = self._structure.wavelength / ratio
            flow = flow_through(detuned, self._wires, impedances, wavelength)
            admittances.append(flow.current / flow.voltage)
            shares = flow.currents / self._currents
            errors.append(shares / shares[0])
        decibels = np.ptp(20 * np.log10(np.abs(errors)), axis=1)
        degrees = np.ptp(np.angle(errors, deg=True), axis=1)
        return _Harness(draft, np.array(admittances), decibels, degrees)

    def with_trunk(self, harness: _Harness, most_pieces: int) -> _Harness:
        trunk = best_trunk(
            harness.admittances,
            self._plan,
            self._structure.wavelength,
            most_pieces,
            cost_of_a_piece=1 / len(self._wires),
        )
        return replace(harness, trunk=trunk)

    def lines(self, draft: Draft, trunk: Trunk = NO_TRUNK) -> tuple[FeedLine, ...]:
        """From the input outwards. Tees are called T1, T2 and so on, and plain joints J1, J2."""
        lines: list[FeedLine] = []
        tees = (f"T{number}" for number in itertools.count(1))
        joints = (f"J{number}" for number in itertools.count(1))

        def lay(pieces: tuple[Piece, ...], start: Node, end: Node) -> None:
            for left in reversed(range(len(pieces))):
                stop = next(joints) if left else end
                balun = self._balun if isinstance(stop, int) else None
                piece = pieces[left]
                lines.append(
                    FeedLine(piece.length, piece.cable, start=start, end=stop, balun=balun)
                )
                start = stop

        nodes: list[Node] = [next(tees) if trunk.pieces else INPUT]
        lay(trunk.pieces, INPUT, nodes[0])
        for level, branches in zip(reversed(self._levels), reversed(draft), strict=True):
            ends: list[Node] = [self._wires[dipole] for dipole in self._order]
            if level is not self._levels[0]:
                ends = [next(tees) for _ in branches]
            for pieces, tee, end in zip(branches, level.tees, ends, strict=True):
                lay(pieces, nodes[tee], end)
            nodes = ends
        return tuple(lines)


def _evened(draft: Draft, levels: list[Level], alike: float) -> Draft:
    """In whole degrees, with one length for pieces of a level that differ by `alike` at most."""
    evened = []
    for branches, level in zip(draft, levels, strict=True):
        columns = [_evened_pieces(pieces, alike) for pieces in zip(*branches, strict=True)]
        even = tuple(zip(*columns, strict=True))
        lengths = [sum(piece.length for piece in branch) for branch in even]
        evened.append(even if (lengths >= level.distances).all() else branches)
    return tuple(evened)


def _evened_pieces(pieces: tuple[Piece, ...], alike: float) -> list[Piece]:
    """They are all of one cable."""
    cable = pieces[0].cable
    runs: list[list[float]] = []
    for degrees in sorted(piece.degrees for piece in pieces):
        if runs and degrees - runs[-1][0] <= alike:
            runs[-1].append(degrees)
        else:
            runs.append([degrees])
    common = {degrees: float(round((run[0] + run[-1]) / 2)) for run in runs for degrees in run}
    return [Piece(cable, common[piece.degrees]) for piece in pieces]
