"""The curves of polar diagrams, and where they stand in a picture."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from ..analysis.cut import Cut, sample_circle
from ..antenna.directions import Array
from ..antenna.field import Field


@dataclass(frozen=True, eq=False)
class Trace:
    """A curve of `amplitudes` (K,) in A at `angles` (K,) in degrees.

    `at` gives the amplitudes at any other angles.
    """

    name: str
    plane: str
    angles: Array
    amplitudes: Array
    at: Callable[[Array], Array]

    @classmethod
    def of(cls, source: Field, cut: Cut, name: str = "") -> Trace:
        at = partial(sample_circle, source, cut.circle)
        return cls(name, cut.plane, cut.angles, cut.amplitudes, at)


@dataclass(frozen=True, eq=False)
class PolarArea:
    """A polar diagram as the HTML needs it to read out values. The rim is at `outer_ring` A."""

    centre: Array
    radius: float
    outer_ring: float
    traces: list[Trace]
