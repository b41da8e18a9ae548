"""The three kinds of group. Lengths are in wavelengths, phases in degrees, and positive leads."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .directions import Array, Vector, direction, phasor
from .tapers import Taper


@dataclass(frozen=True, eq=False)
class Group:
    """One level of an antenna: N members with `amplitudes` (N,) and `phases` (N,)."""

    amplitudes: Array
    phases: Array

    @property
    def count(self) -> int:
        return len(self.amplitudes)

    @property
    def currents(self) -> Array:
        return self.amplitudes * phasor(self.phases)

    @property
    def positions(self) -> Array:
        """The members' places, (N, 3)."""
        raise NotImplementedError

    @property
    def turns(self) -> Array:
        """The angle about z by which each member is turned, (N,)."""
        return np.zeros(self.count)

    @property
    def axes(self) -> Array:
        """Each member's own dipole axis, (N, 3); a row of zeros leaves the axis as it is."""
        return np.zeros((self.count, 3))


@dataclass(frozen=True, eq=False)
class LinearArray(Group):
    along: Vector
    spacing: float
    taper: Taper | None = None

    @property
    def positions(self) -> Array:
        return np.outer((np.arange(self.count) - (self.count - 1) / 2) * self.spacing, self.along)

    @cached_property
    def progression(self) -> tuple[Array, float]:
        """Weights w (N,) and a step δ in degrees, with I_n = w_n e^(jnδ) up to a common phase.

        The weights are real wherever the phases advance evenly, and else complex with δ = 0.
        """
        steps = np.diff(self.phases)
        if not len(steps):
            return self.amplitudes, 0.0
        if np.abs(phasor(steps - steps[0]) - 1).max() > 1e-10:
            return self.currents, 0.0
        weights, step = self.amplitudes, float(steps[0])
        if np.all(weights[1:] * weights[:-1] < 0):
            weights, step = np.abs(weights), step + 180
        return (-weights if weights.max() <= 0 else weights), step


@dataclass(frozen=True, eq=False)
class RingArray(Group):
    radius: float
    turn: bool = False
    taper: Taper | None = None

    @property
    def azimuths(self) -> Array:
        return 360 * np.arange(self.count) / self.count

    @property
    def positions(self) -> Array:
        return self.radius * direction(self.azimuths, 0)

    @property
    def turns(self) -> Array:
        return self.azimuths if self.turn else super().turns


@dataclass(frozen=True, eq=False)
class ListedArray(Group):
    places: Array
    own_axes: Array

    @property
    def positions(self) -> Array:
        return self.places

    @property
    def axes(self) -> Array:
        return self.own_axes
