"""Bounds the work that one spec asks for in total, over all its sections, sets and variants."""

from __future__ import annotations

from dataclasses import dataclass

from ..antenna.groups import LinearArray
from ..errors import Fault, Location, SpecError
from . import limits
from .model import Design

#: The sums over all lines of an antenna cost about as much as a sum over this many members.
_MEMBERS_FOR_LINES = 30

# Looking at an antenna dipole by dipole costs about a microsecond for each dipole. In that unit:
_COST_OF_A_DESIGN = 1_000
_COST_OF_A_PAIR = 0.1
_MOST_COMPARED_IN_PAIRS = 1_024
_COST_BEFORE_SKIMMING = 500_000


class LimitReached(SpecError):
    """A fault after which nothing more is read."""


@dataclass(frozen=True)
class Work:
    """What the limits `..._IN_ALL` count. limits.py says what each of them is."""

    designs: int = 0
    cuts: int = 0
    dipoles: int = 0
    listed_members: int = 0
    pattern: float = 0.0

    def __add__(self, other: Work) -> Work:
        return Work(
            self.designs + other.designs,
            self.cuts + other.cuts,
            self.dipoles + other.dipoles,
            self.listed_members + other.listed_members,
            self.pattern + other.pattern,
        )


def work_of(design: Design) -> Work:
    """The work of one design, without its variants.

    The directions in which a pattern is sampled grow with the square of the size. In each of them
    the members of rings and lists are summed one by one.
    """
    antenna = design.antenna
    if antenna.count > limits.DIPOLES:
        return Work(designs=1)  # It is refused anyway.
    size = min(antenna.most_extent, limits.EXTENT)
    cuts = len(design.cuts) + len(design.directions)
    listed = sum(group.count for group in antenna.groups if not isinstance(group, LinearArray))
    return Work(1, cuts, antenna.count, listed, (listed + _MEMBERS_FOR_LINES) * size**2)


class Workload:
    """The work so far. It also decides how closely the next design is looked at.

    A spec that is over a limit, or at fault near its end, must be refused quickly. So once the
    close looks have taken about half a second, the remaining designs are only skimmed. If all
    passes, the spec is read a second time with `may_skim` false.
    """

    def __init__(self, may_skim: bool = True) -> None:
        self._may_skim = may_skim
        self._done = Work()
        self._cost = 0.0

    @property
    def is_skimming(self) -> bool:
        return self._may_skim and self._cost > _COST_BEFORE_SKIMMING and self._done.designs > 1

    def add(self, work: Work, place: Location) -> None:
        """Counts one design. Raises LimitReached if it takes the spec over a limit."""
        self.foresee(work, place)
        self._done += work
        self._cost += _COST_OF_A_DESIGN + work.dipoles
        if work.dipoles <= _MOST_COMPARED_IN_PAIRS:
            self._cost += _COST_OF_A_PAIR * work.dipoles**2

    def foresee(self, work: Work, place: Location) -> None:
        """Raises LimitReached if this work, which is sure to come, takes the spec over a limit."""
        if cause := _excess(self._done + work):
            mend = "use fewer variants, or split the spec into several files"
            raise LimitReached([Fault(place, cause, mend)])


def _excess(total: Work) -> str | None:
    if total.designs > limits.DESIGNS_IN_ALL:
        return f"the spec has more than the limit of {limits.DESIGNS_IN_ALL:,} designs and variants"
    for what, amount, limit in (
        ("cuts and directions", total.cuts, limits.CUTS_IN_ALL),
        ("dipoles", total.dipoles, limits.DIPOLES_IN_ALL),
        ("members of lists and rings", total.listed_members, limits.LISTED_MEMBERS_IN_ALL),
    ):
        if amount > limit:
            return f"all designs and variants together have more than the limit of {limit:,} {what}"
    if total.pattern > limits.PATTERN_WORK_IN_ALL and total.designs > 1:
        return (
            "all designs and variants together are too large: their members times the square of "
            f"their size in wavelengths are above the limit of {limits.PATTERN_WORK_IN_ALL:,}"
        )
    return None
