"""Self and mutual impedances of thin half-wave dipoles, by the induced-EMF method."""

from __future__ import annotations

import numpy as np

from ..antenna.antenna import Antenna, Dipoles
from ..antenna.directions import TAU, Array, unit
from ..antenna.surroundings import Soil
from .quadrature import gauss_panels
from .sommerfeld import soil_remainder, static_reflection

_ARM = 0.25  # λ
_NEAR = 0.75  # λ between centres, within which the wires may come close
_PAIRS_AT_ONCE = 512


def impedance_matrix(antenna: Antenna, dipoles: Dipoles) -> tuple[Array, bool]:
    """Z (N, N) in ohms, with the images' share, so that the feed voltages are Z I.

    Also tells whether it is exact. Where an antenna is too large for that, the field of an image
    in real soil takes the Fresnel coefficients of the ray between the two centres.
    """
    remainder = soil_remainder(antenna, dipoles) if antenna.soil else np.zeros(1)
    count = len(dipoles.currents)
    to, source = np.divmod(np.arange(count * count), count)
    total = np.zeros(count * count, dtype=complex)
    for image in antenna.images:
        copy = dipoles.copies([image])
        apart = dipoles.positions[to] - copy.positions[source]
        pairs = np.column_stack([apart, copy.axes[source], dipoles.axes[to]])
        # Regular groups repeat a few relative positions many times.
        distinct, index = np.unique(np.round(pairs, 12) + 0.0, axis=0, return_inverse=True)
        offsets, sources, targets = np.hsplit(distinct, 3)
        by_ray = image.soil if remainder is None else None
        weight = static_reflection(image.soil) if image.soil and not by_ray else 1
        total += weight * mutual_impedance(offsets, sources, targets, by_ray)[index.ravel()]
    matrix = total.reshape(count, count)
    return (matrix, False) if remainder is None else (matrix + remainder, True)


def mutual_impedance(apart: Array, source: Array, to: Array, soil: Soil | None = None) -> Array:
    """Z = −∫ E·b cos(2πs) ds (P,) along a dipole with the axis b = `to` (P, 3).

    E is the field of a unit current in a dipole with the axis `source` (P, 3), and `apart`
    (P, 3) leads from its centre to the other's. With `apart` 0 this is the self impedance.
    """
    impedances = np.empty(len(apart), dtype=complex)
    near = np.linalg.norm(apart, axis=1) < _NEAR
    for chosen, panels in ((np.flatnonzero(near), 48), (np.flatnonzero(~near), 2)):
        # The panels shrink towards the ends of the dipole.
        s, weights = gauss_panels(-_ARM * np.cos(np.linspace(0, np.pi, panels + 1)), 8)
        for start in range(0, len(chosen), _PAIRS_AT_ONCE):
            n = chosen[start : start + _PAIRS_AT_ONCE]
            field = _near_field(apart[n, None] + s[:, None] * to[n, None], source[n, None])
            emf = np.einsum("psi,s->pi", field, weights * np.cos(TAU * s))
            if soil:
                emf = soil.reflected(emf, unit(apart[n]))
            impedances[n] = -np.sum(emf * to[n], axis=1)
    return impedances


def _near_field(points: Array, axis: Array) -> Array:
    """E (..., 3) in V/λ at points (..., 3), of a half-wave dipole at the origin with 1 A.

    E_z = −j30 Σ e^(−j2πR)/R and E_ρ = j30/ρ Σ (z ∓ λ/4) e^(−j2πR)/R, summed over both ends.
    """
    z = np.sum(points * axis, axis=-1, keepdims=True)
    radial = points - z * axis
    rho_squared = np.sum(radial**2, axis=-1, keepdims=True)
    outward = radial / np.where(rho_squared > 1e-16, rho_squared, np.inf)
    field = np.zeros(points.shape, dtype=complex)
    for end in (-_ARM, _ARM):
        distance = np.sqrt(rho_squared + (z - end) ** 2)
        field += 30j * np.exp(-1j * TAU * distance) / distance * ((z - end) * outward - axis)
    return field
