"""Directions in space: z is up, azimuth ψ runs from +x to +y, elevation φ up from the horizon."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[Any]
Vector = tuple[float, float, float]
CutPlane = Literal["horizontal", "vertical"]

TAU = 2 * np.pi
X: Vector = (1.0, 0.0, 0.0)
Y: Vector = (0.0, 1.0, 0.0)
Z: Vector = (0.0, 0.0, 1.0)


def cos_sin(degrees: ArrayLike) -> tuple[Array, Array]:
    """Cosine and sine, exactly 0 at multiples of 90° so that planes stay planes."""
    turn = np.mod(np.asarray(degrees, dtype=float), 360)
    cos, sin = np.cos(np.radians(turn)), np.sin(np.radians(turn))
    return np.where(turn % 180 == 90, 0.0, cos), np.where(turn % 180 == 0, 0.0, sin)


def phasor(degrees: ArrayLike) -> Array:
    cos, sin = cos_sin(degrees)
    return cos + 1j * sin


def direction(azimuth: ArrayLike, elevation: ArrayLike) -> Array:
    """u = (cos φ cos ψ, cos φ sin ψ, sin φ), from degrees that broadcast; shape (..., 3)."""
    cos_psi, sin_psi = cos_sin(azimuth)
    cos_phi, sin_phi = cos_sin(elevation)
    return np.stack(np.broadcast_arrays(cos_phi * cos_psi, cos_phi * sin_psi, sin_phi), axis=-1)


def angles(u: Array) -> tuple[Array, Array]:
    """Azimuth in [0, 360) and elevation, in degrees, of u (..., 3). The poles have azimuth 0."""
    across = np.hypot(u[..., 0], u[..., 1])
    azimuth = np.where(across < 1e-9, 0.0, np.degrees(np.arctan2(u[..., 1], u[..., 0])))
    return wrapped(azimuth), np.degrees(np.arctan2(u[..., 2], across))


def wrapped(degrees: ArrayLike) -> Array:
    """Angles in [0, 360); what falls short of 360° by rounding alone is 0."""
    turn = np.mod(degrees, 360.0)
    return np.where(turn > 360 - 5e-5, 0.0, turn)


def bearing(azimuth: float) -> float:
    """The compass bearing 90° − ψ. The same map turns a bearing into an azimuth."""
    return float(wrapped(90 - azimuth))


def unit(vectors: ArrayLike) -> Array:
    """Vectors (..., 3) scaled to length 1; a zero vector stays zero."""
    array = np.asarray(vectors, dtype=float)
    length = np.linalg.norm(array, axis=-1, keepdims=True)
    return array / np.where(length > 0, length, 1)


def as_vector(array: ArrayLike) -> Vector:
    x, y, z = np.asarray(array, dtype=float)
    return float(x), float(y), float(z)


def turned(vectors: Array, degrees: ArrayLike) -> Array:
    """Vectors (..., 3) turned about z by angles that broadcast against (...)."""
    cos, sin = cos_sin(degrees)
    x, y, z = vectors[..., 0], vectors[..., 1], vectors[..., 2]
    return np.stack(np.broadcast_arrays(x * cos - y * sin, x * sin + y * cos, z), axis=-1)


def frame_about(pole: Array) -> Array:
    """A right-handed frame (3, 3) whose last row is the unit vector `pole`."""
    helper = np.eye(3)[np.argmin(np.abs(pole))]
    first = unit(helper - (helper @ pole) * pole)
    return np.array([first, np.cross(pole, first), pole])


def in_frame(frame: Array, theta: Array, chi: Array) -> Array:
    """Directions (..., 3) at the angle θ from the frame's pole and χ round it, in radians."""
    across = np.sin(theta)
    local = np.broadcast_arrays(across * np.cos(chi), across * np.sin(chi), np.cos(theta))
    return np.stack(local, axis=-1) @ frame


@dataclass(frozen=True, eq=False)
class Circle:
    """A circle on the unit sphere: u(t) = centre + first · cos t + second · sin t."""

    centre: Array
    first: Array
    second: Array

    @classmethod
    def horizontal(cls, elevation: float) -> Circle:
        cos, sin = cos_sin(elevation)
        return cls(sin * np.array(Z), cos * np.array(X), cos * np.array(Y))

    @classmethod
    def vertical(cls, azimuth: float) -> Circle:
        return cls(np.zeros(3), direction(azimuth, 0), np.array(Z))

    def at(self, t: Array) -> Array:
        """Directions (K, 3) at the angles t (K,), in radians."""
        return self.centre + np.cos(t)[:, None] * self.first + np.sin(t)[:, None] * self.second

    def mirrored(self, signs: Array) -> Circle:
        return Circle(self.centre * signs, self.first * signs, self.second * signs)

    def meets(self, axis: Array, cosines: Array) -> Array:
        """The angles t in radians where axis · u(t) takes one of the values `cosines`."""
        a, b = axis @ self.first, axis @ self.second
        size = np.hypot(a, b)
        if size < 1e-12:
            return np.empty(0)
        ratio = (cosines - axis @ self.centre) / size
        # Where the cone only touches the circle, arccos would magnify the rounding error.
        ratio = np.where(np.abs(np.abs(ratio) - 1) < 1e-13, np.sign(ratio), ratio)
        half = np.arccos(ratio[np.abs(ratio) <= 1])
        return np.mod(np.arctan2(b, a) + np.concatenate([half, -half]), TAU)
