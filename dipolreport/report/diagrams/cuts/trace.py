"""The curves of polar diagrams."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from dipolreport.analysis.cut import Cut, sample_circle
from dipolreport.physics.antenna.directions import Array
from dipolreport.physics.antenna.field import Field

#: Fields that differ by less than this share of the strongest look the same.
_MIRRORED = 1e-3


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

    def is_mirrored(self, axis: float) -> bool:
        """Whether it is the same on both sides of the line at the angle `axis`."""
        differences = self.at(2 * axis - self.angles) - self.amplitudes
        return bool(abs(differences).max() <= _MIRRORED * self.amplitudes.max())

    def times(self, factor: float) -> Trace:
        return replace(self, amplitudes=factor * self.amplitudes, at=lambda t: factor * self.at(t))
