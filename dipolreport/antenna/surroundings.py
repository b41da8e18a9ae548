"""A reflector wall and the ground, and the images that stand in for them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .directions import Array, Vector, Z, unit


@dataclass(frozen=True)
class Soil:
    """Relative permittivity, conductivity in S/m, and the wavelength in metres."""

    permittivity: float
    conductivity: float
    wavelength: float

    @property
    def epsilon(self) -> complex:
        """ε = εr − j 60 λ σ."""
        return complex(self.permittivity, -60 * self.wavelength * self.conductivity)

    def fresnel(self, sine: Array) -> tuple[Array, Array]:
        """Γv and Γh at the sine of the grazing angle; +1 and −1 for a perfect conductor.

        Γv = (ε sin φ − w) / (ε sin φ + w), Γh = (sin φ − w) / (sin φ + w), w = √(ε − cos²φ).
        """
        root = np.sqrt(self.epsilon - 1 + sine**2)
        # The wave in the soil decays, also where sin φ is imaginary and the soil has no loss.
        root = root.real - 1j * np.abs(root.imag)
        scaled = self.epsilon * sine
        return (scaled - root) / (scaled + root), (sine - root) / (sine + root)

    def reflected(self, perfect: Array, ray: Array) -> Array:
        """The wave (..., 3) off this soil, from the one off perfect ground along the unit `ray`."""
        vertical, horizontal = self.fresnel(np.abs(ray[..., 2:]))
        across = unit(np.cross(Z, ray))
        across_part = np.sum(perfect * across, axis=-1, keepdims=True) * across
        return vertical * (perfect - across_part) - horizontal * across_part


@dataclass(frozen=True)
class Plane:
    """An infinite plane `distance` wavelengths from the origin; a conductor unless it has `soil`.

    `normal` lies along x, y or z and points into the open space.
    """

    normal: Vector
    distance: float
    soil: Soil | None = None


@dataclass(frozen=True, eq=False)
class Image:
    """A copy of the antenna: r becomes `mirror` · r + `shift`, a current a becomes `flip` · a."""

    mirror: Array
    shift: Array
    flip: Array
    soil: Soil | None = None


def images(planes: tuple[Plane, ...]) -> list[Image]:
    """The antenna itself, then its images in planes that are at right angles to each other.

    In a conductor the current along the plane is reversed, and the one across it is kept.
    """
    found = [Image(np.ones(3), np.zeros(3), np.ones(3))]
    for plane in planes:
        normal = np.array(plane.normal)
        mirror, shift = 1 - 2 * normal**2, -2 * plane.distance * normal
        found += [
            Image(i.mirror * mirror, i.shift + shift, -i.flip * mirror, i.soil or plane.soil)
            for i in found
        ]
    return found
