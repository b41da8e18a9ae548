"""Group factors: Σ I_n e^(j2π r_n·v), where v is the direction less the steered one."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from .directions import TAU, Array
from .fourier import FourierSeries
from .groups import LinearArray
from .tapers import binomial

# Phasors worked on at once: few enough to stay in the processor's cache.
BLOCK = 1 << 16


def cos_sin_of_paths(v: Array, positions: Array, rough: bool) -> tuple[Array, Array]:
    """cos and sin of 2π r·v, each (K, N). `rough` takes single precision, ten times as fast."""
    kind = np.float32 if rough else np.float64
    phase = v.astype(kind) @ (TAU * positions.T).astype(kind)
    return np.cos(phase), np.sin(phase)


def line_shape(weights: Array) -> str:
    """Which closed form a line's weights have: uniform, binomial, or else general."""
    if np.isrealobj(weights):
        for shape, model in (("uniform", 1.0), ("binomial", binomial(len(weights)))):
            if np.allclose(weights, weights.max() * model, rtol=1e-12, atol=0):
                return shape
    return "general"


class LinearArrayFactor:
    """Σ w_n e^(j(n − (N−1)/2) x), with the phase x = δ + 2π d a·v between neighbours."""

    cost = 2

    def __init__(self, line: LinearArray) -> None:
        self.along, self._spacing = np.array(line.along), line.spacing
        self._weights, step = line.progression
        self._step = np.radians(step)
        self._shape = line_shape(self._weights)

    def __call__(self, v: Array, rough: bool = False) -> Array:
        """The factor (K,) at v (K, 3)."""
        return self.of_phase(self._step + TAU * self._spacing * (v @ self.along))

    def of_phase(self, x: Array) -> Array:
        weights, count = self._weights, len(self._weights)
        if self._shape == "binomial":
            return weights.sum() * np.cos(x / 2) ** (count - 1)
        if self._shape == "uniform":
            # Reduced to the nearest lobe, where sin(Ny) / sin y loses no digits.
            order = np.rint(x / TAU)
            y = x / 2 - np.pi * order
            y[y == 0] = 1e-100
            sign = 1 if count % 2 else 1 - 2 * (order.astype(int) & 1)
            return weights[0] * sign * np.sin(count * y) / np.sin(y)
        total = self._series(x)[:, 0]
        return total if count % 2 else total * np.exp(0.5j * x)

    @cached_property
    def _series(self) -> FourierSeries:
        count = len(self._weights)
        return FourierSeries(np.arange(count) - count // 2, self._weights[:, None])

    def zero_cosines(self, aim: Array) -> Array:
        """The values of a·u at the exact zeros, for a line steered towards `aim`."""
        offset = self._step - TAU * self._spacing * (aim @ self.along)
        cycles = np.mod(self._zero_phases - offset, TAU) / TAU
        reach = int(self._spacing) + 1
        cosines = np.add.outer(cycles, np.arange(-reach, reach)).ravel() / self._spacing
        return cosines[np.abs(cosines) <= 1 + 1e-12]

    @cached_property
    def _zero_phases(self) -> Array:
        count = len(self._weights)
        if self._shape == "uniform":
            return TAU * np.arange(1, count) / count
        if self._shape == "binomial":
            return np.array([np.pi])
        return self._polynomial_zeros() if count <= 64 else np.empty(0)

    def _polynomial_zeros(self) -> Array:
        """Rounding scatters a multiple root, but the mean of its cluster stays exact."""
        noise = 1e-13 * np.abs(self._weights).sum()
        roots = np.roots(np.where(np.abs(self._weights) > noise, self._weights, 0)[::-1])
        roots = roots[np.abs(np.abs(roots) - 1) < 0.5]
        roots = roots[np.abs(self.of_phase(np.angle(roots))) < noise]
        roots = roots[np.argsort(np.angle(roots))]
        phases = np.angle(roots)
        gaps = np.mod(phases - np.roll(phases, 1), TAU)
        starts = np.flatnonzero(np.abs(self.of_phase(phases - gaps / 2)) > noise)
        if not len(starts):
            return phases
        return np.angle(np.add.reduceat(np.roll(roots, -starts[0]), starts - starts[0]))


class SummedArrayFactor:
    """The plain sum over members at `positions` (N, 3) with `currents` (N,)."""

    def __init__(self, positions: Array, currents: Array) -> None:
        self._positions = positions
        self._size = np.abs(currents).max() or 1.0
        self._parts = np.column_stack([currents.real, currents.imag]) / self._size
        self.cost = len(currents)

    def __call__(self, v: Array, rough: bool = False) -> Array:
        """The factor (K,) at v (K, 3)."""
        total = np.empty(len(v), dtype=complex)
        parts = self._parts.astype(np.float32) if rough else self._parts
        rows = max(1, BLOCK // self.cost)
        for start in range(0, len(v), rows):
            cos, sin = cos_sin_of_paths(v[start : start + rows], self._positions, rough)
            total[start : start + rows] = (cos @ parts) @ [1, 1j] + (sin @ parts) @ [1j, -1]
        return total * self._size


ArrayFactor = LinearArrayFactor | SummedArrayFactor
