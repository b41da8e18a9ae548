"""Amplitude tapers. Importing scipy.signal for these few lines would cost more than a sheet."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .directions import Array


@dataclass(frozen=True)
class Taper:
    """`kind` is uniform, binomial, chebyshev or taylor; the last two have a suppression in dB."""

    kind: str
    suppression: float = 0.0
    nbar: int = 4

    def weights(self, count: int) -> Array:
        """Symmetric weights (count,), the largest of them 1."""
        if self.kind == "uniform" or count < 3:
            return np.ones(count)
        if self.kind == "binomial":
            return binomial(count)
        ratio = 10 ** (self.suppression / 20)
        raw = _taylor(count, ratio, self.nbar) if self.kind == "taylor" else _dolph(count, ratio)
        raw = raw + raw[::-1]
        return raw / np.abs(raw).max()


def binomial(count: int) -> Array:
    """C(N − 1, n) over its largest value, built from the middle so that nothing overflows."""
    n = np.arange(count // 2, count - 1)
    half = np.concatenate([[1.0], np.cumprod((count - 1 - n) / (n + 1))])
    return np.concatenate([half[::-1][: count // 2], half])


def _dolph(count: int, ratio: float) -> Array:
    """The weights whose group factor is T_{N−1}(x₀ cos(x/2)), x₀ = cosh(arcosh(R) / (N − 1))."""
    order = count - 1
    half_phase = np.pi * np.arange(count) / count
    x = math.cosh(math.acosh(ratio) / order) * np.cos(half_phase)
    factor = np.cos(order * np.arccos(x.astype(complex))).real
    return np.fft.fft(factor * np.exp(1j * order * half_phase)).real


def _taylor(count: int, ratio: float, nbar: int) -> Array:
    """Taylor's line source 1 + 2 Σ F_m cos(2π m s), sampled at the members' places s."""
    a_squared = (math.acosh(ratio) / np.pi) ** 2
    m = np.arange(1, nbar)
    zeros_squared = nbar**2 * (a_squared + (m - 0.5) ** 2) / (a_squared + (nbar - 0.5) ** 2)
    moved = 1 - m[:, None] ** 2 / zeros_squared
    unmoved = 1 - m[:, None] ** 2 / m**2 + np.eye(nbar - 1)
    coefficients = (-1.0) ** (m + 1) / 2 * np.prod(moved / unmoved, axis=1)
    places = (np.arange(count) - (count - 1) / 2) / count
    return 1 + 2 * np.cos(2 * np.pi * np.outer(places, m)) @ coefficients
