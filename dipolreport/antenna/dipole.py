"""The single dipole and its pattern."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .directions import Array, Vector, Z


@dataclass(frozen=True)
class Dipole:
    """`model` is half-wave, short, isotropic or length. A point source has `length` 0 (in λ)."""

    model: str = "half-wave"
    length: float = 0.5
    axis: Vector = Z

    @property
    def isotropic(self) -> bool:
        return self.model == "isotropic"

    def moment(self, cosine: Array) -> Array:
        """F(γ) / sin γ at cos γ, with F scaled to a maximum of 1; the same shape as `cosine`.

        F = (cos(πL cos γ) − cos πL) / sin γ. As a product of two sinc functions the quotient
        has no 0/0 on the axis.
        """
        if self.length == 0:
            return np.ones_like(cosine)
        return self._unscaled(cosine) / self.strongest

    def _unscaled(self, cosine: Array) -> Array:
        half = self.length / 2
        product = np.sinc(half * (1 + cosine)) * np.sinc(half * (1 - cosine))
        return (np.pi * self.length) ** 2 / 2 * product

    @cached_property
    def strongest(self) -> float:
        """The maximum of |cos(πL cos γ) − cos πL| / sin γ over γ."""
        low, high = 0.0, np.pi / 2
        for _ in range(4):
            gamma = np.linspace(low, high, 1001)
            values = np.abs(self._unscaled(np.cos(gamma)) * np.sin(gamma))
            best = int(values.argmax())
            low, high = gamma[max(best - 1, 0)], gamma[min(best + 1, 1000)]
        return float(values[best])

    def zero_cosines(self) -> Array:
        """The values of cos γ where F is 0: the axis, and ±(1 − 2m/L) for a long dipole."""
        if self.isotropic:
            return np.empty(0)
        cosines = 1 - 2 * np.arange(int(self.length) + 1) / max(self.length, 1)
        return np.concatenate([cosines, -cosines])
