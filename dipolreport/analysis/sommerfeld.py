"""The coupling of half-wave dipoles through real soil, exactly, as a sum of plane waves.

Z_ij = 60/π Ω ∫ M_i M_j (Γv a_iφ a_jφ − Γh a_iψ a_jψ) e^(−j2π u·(r_i − r_j)) dΩ, where j is an
image in perfect ground, M = F(γ)/sin γ, and sin φ runs from 1 to 0 and on to −j∞. That last
stretch holds the evanescent waves, which heat the soil under a low dipole.
"""

from __future__ import annotations

import numpy as np

from ..antenna.antenna import Antenna, Dipoles, diameter
from ..antenna.directions import TAU, Array
from ..antenna.fourier import harmonics
from ..antenna.surroundings import Soil
from .quadrature import gauss_panels

_MOST_TERMS = 2e7  # directions times dipoles
_MOST_DECAY = 30.0


def static_reflection(soil: Soil) -> complex:
    """The limit of Γv for waves that decay fast. An image of this strength has all their near
    field, and leaves an integral that converges even where a dipole touches the ground."""
    return (soil.epsilon - 1) / (soil.epsilon + 1)


def soil_remainder(antenna: Antenna, dipoles: Dipoles) -> Array | None:
    """Z (N, N) in ohms beyond that static image, or None if the antenna is too large for it."""
    soil, count = antenna.soil, len(dipoles.currents)
    assert soil and antenna.ground
    # Measured from the ground, so that no wave grows on its way to a dipole.
    lift = np.array([0, 0, antenna.ground.distance])
    places = dipoles.positions + lift
    width = diameter(antenna.with_images(dipoles.positions)[:, :2]) + 0.5
    clearance = float((places[:, 2] - np.abs(dipoles.axes[:, 2]) / 4).min())
    sines, weights = _path(soil, antenna.extent, width, clearance)
    cosines = np.sqrt(1 - sines**2).real
    rings = [harmonics(cosine * width) + 4 for cosine in cosines]
    if sum(rings) * count > _MOST_TERMS:
        return None

    vertical, horizontal = soil.fresnel(sines)
    shares = np.array([-horizontal, vertical]) - static_reflection(soil)
    in_soil = [dipoles.copies([image]) for image in antenna.images if image.soil]
    total = np.zeros((count, count), dtype=complex)
    for sine, cosine, weight, ring, share in zip(
        sines, cosines, weights, rings, shares.T, strict=True
    ):
        psi = TAU * np.arange(ring) / ring
        x, y, one = np.cos(psi), np.sin(psi), np.ones(ring)
        u = np.column_stack([cosine * x, cosine * y, sine * one])
        across = np.array([[-y, x, 0 * one], [-sine * x, -sine * y, cosine * one]])

        received = _waves(antenna, -u, across, places, dipoles.axes)
        sent = sum(_waves(antenna, u, across, c.positions + lift, c.axes) for c in in_soil)
        total += (
            np.hstack(list(received))
            @ np.hstack(list(share[:, None, None] * sent)).T
            * weight
            / ring
        )
    return 120 * total


def _waves(antenna: Antenna, u: Array, across: Array, places: Array, axes: Array) -> Array:
    """M a·e e^(j2π u·r), (2, N, K), for the two unit vectors `across` (2, 3, K) each u (K, 3)."""
    return axes @ across * (antenna.dipole.moment(axes @ u.T) * np.exp(1j * TAU * places @ u.T))


def _path(soil: Soil, extent: float, width: float, clearance: float) -> tuple[Array, Array]:
    """The values of sin φ and their weights. Panels narrow where Γv has its pole and its kink."""
    finer = 0.25 ** np.arange(1, 7)
    edges = np.linspace(0, np.pi / 2, int(0.4 * extent) + 4)
    elevation, weights = gauss_panels(np.union1d(edges, edges[1] * finer), 16)

    last = 1 / max(clearance, 1 / _MOST_DECAY)
    edges = np.linspace(0, last, int(last * width / 2) + 4)
    kink = np.sqrt(soil.permittivity - 1) * (1 + np.r_[0, finer[:2], -finer[:2]])
    decay, more = gauss_panels(np.union1d(edges, [*edges[1] * finer, *kink[kink < last]]), 16)
    return np.r_[np.sin(elevation), -1j * decay], np.r_[weights * np.cos(elevation), 1j * more]
