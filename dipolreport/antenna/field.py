"""The far field of an antenna with its images, in units of A."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..progress import tracked
from .antenna import Antenna
from .directions import TAU, Array, Circle, in_frame
from .radiator import Radiator

_DIRECTIONS_AT_ONCE = 1 << 14
_ON_THE_PLANE = 1e-12


def _length(vectors: Array) -> Array:
    return np.sqrt(np.einsum("ki,ki->k", vectors, vectors.conj()).real)


class Field:
    """E(u) = Σ I e^(j2π r·u) F(γ) · (the unit vector along the part of a across u).

    Behind a conductor the field is 0. `continued` gives the mirror image of the pattern there
    instead, which is smooth, as root finding and quadrature need.
    """

    def __init__(self, antenna: Antenna) -> None:
        self.antenna = antenna
        self.radiator = Radiator(antenna)
        #: The field of all currents in phase, which no direction exceeds.
        self.bound = len(antenna.images) * float(
            np.prod([np.abs(group.amplitudes).sum() for group in antenna.groups])
        )
        #: Differences below this are rounding noise; phase errors grow with the antenna's size.
        self.noise = 4e-15 * (1 + antenna.extent) * self.bound

    def amplitude(self, u: Array) -> Array:
        """|E| (...) in the directions u (..., 3)."""
        return np.where(self.is_open(u), self.continued(u), 0.0)

    def is_open(self, u: Array) -> Array:
        is_open = np.ones(u.shape[:-1], dtype=bool)
        for plane in self.antenna.planes:
            is_open &= ~(u @ plane.normal < -_ON_THE_PLANE)
        return is_open

    def continued(self, u: Array) -> Array:
        flat = u.reshape(-1, 3)
        values = np.empty(len(flat))
        for start in range(0, len(flat), _DIRECTIONS_AT_ONCE):
            block = slice(start, start + _DIRECTIONS_AT_ONCE)
            values[block] = self._strength(flat[block])
        return values.reshape(u.shape[:-1])

    def _strength(self, u: Array) -> Array:
        axis, dipole = self.radiator.axis, self.antenna.dipole
        if axis is None or self.antenna.planes:
            return _length(self.vectors(u))
        strength = np.abs(self.radiator.group_factor(u))
        if dipole.isotropic:
            return strength
        cosine = u @ axis
        return strength * np.abs(dipole.moment(cosine)) * _length(axis - cosine[:, None] * u)

    def vectors(self, u: Array) -> Array:
        """The complex field vectors (K, 3) in open directions u (K, 3)."""
        return self._combine(u, [self.radiator.moments(u * i.mirror) for i in self.antenna.images])

    def _combine(self, u: Array, moments: list[Array]) -> Array:
        if self.antenna.dipole.isotropic:
            return moments[0]
        total = moments[0]
        centre = self.radiator.centre
        for image, moment in zip(self.antenna.images[1:], moments[1:], strict=True):
            path = u @ (centre * image.mirror + image.shift - centre)
            wave = image.flip * moment * np.exp(1j * TAU * path)[:, None]
            total = total + (image.soil.reflected(wave, u) if image.soil else wave)
        total = total - np.einsum("ki,ki->k", total, u)[:, None] * u
        # Real soil has no mirror image, but the field falls to 0 at its horizon.
        return total * (u[:, 2:] > 0) if self.antenna.soil else total

    def along(self, circle: Circle, rough: bool = False) -> Callable[[Array], Array]:
        """The continued |E| (K,) as a function of the angle t (K,) on a circle, in radians."""
        if not self.radiator.costly:
            return lambda t: self.continued(circle.at(t))
        waves = [self.radiator.along(circle.mirrored(i.mirror), rough) for i in self.antenna.images]
        return lambda t: _length(self._combine(circle.at(t), [wave(t) for wave in waves]))

    def grid(self, frame: Array, theta: Array, chi: Array, rough: bool = True) -> Array:
        """The continued |E| / bound (len(θ), len(χ)) round the pole of a frame, as float32."""
        values = np.empty((len(theta), len(chi)), dtype=np.float32)
        rows = 1 if self.radiator.costly else max(1, _DIRECTIONS_AT_ONCE // len(chi))
        for start in tracked(range(0, len(theta), rows), "sphere"):
            if self.radiator.costly:
                cos, sin = np.cos(theta[start]), np.sin(theta[start])
                block = self.along(Circle(cos * frame[2], *(sin * frame[:2])), rough)(chi)
            else:
                block = self.continued(in_frame(frame, theta[start : start + rows, None], chi))
            values[start : start + rows] = block / self.bound
        return values
