"""Tells grating lobes from mirror lobes."""

from __future__ import annotations

import numpy as np

from ..antenna.antenna import Antenna
from ..antenna.directions import TAU, Array, angles
from ..antenna.groups import RingArray
from .peak import folded, path_spread

_IN_STEP = 0.97
_MOST_TRIED = 32
_SAME_ANGLE = 0.05


def _turned_copies(antenna: Antenna, main: Array, u: Array) -> Array:
    """Which u (K, 3) are `main` as another member of a turned ring sees it."""
    found = np.zeros(len(u), dtype=bool)
    (azimuths, elevations), (azimuth, elevation) = angles(u), angles(main)
    for ring in (g for g in antenna.groups if isinstance(g, RingArray) and g.turn):
        step = 360 / ring.count
        apart = np.abs((azimuths - azimuth + step / 2) % step - step / 2)
        found |= (apart < _SAME_ANGLE) & (np.abs(elevations - elevation) < _SAME_ANGLE)
    return found


def _repeats(antenna: Antenna, main: Array, u: Array) -> Array:
    """Whether the paths towards u (K, 3) and `main` differ by whole wavelengths, not all alike."""
    dipoles = antenna.dipoles
    weights = np.abs(dipoles.currents)
    points, weights = dipoles.positions[weights > 0], weights[weights > 0] / weights.sum()
    repeats = np.zeros(len(u), dtype=bool)
    other_paths = path_spread(points, u - main) > 0.25
    for n in np.flatnonzero(other_paths & ~_turned_copies(antenna, main, u))[:_MOST_TRIED]:
        repeats[n] = abs(weights @ np.exp(1j * TAU * (points @ (u[n] - main)))) > _IN_STEP
    return repeats


def strongest_grating_lobe(
    antenna: Antenna, main: Array, summits: Array, amplitudes: Array
) -> tuple[Array, float] | None:
    """The direction and amplitude of the strongest summit that is a grating lobe."""
    order = np.argsort(-np.round(amplitudes / amplitudes.max(), 6), kind="stable")
    u = folded(antenna, summits[order])
    found = np.flatnonzero(_repeats(antenna, main, u))
    return (u[found[0]], float(amplitudes[order[found[0]]])) if len(found) else None


def any_but_mirror_lobes(antenna: Antenna, main: Array, u: Array) -> bool:
    """Whether any of the main lobes u (K, 3) is neither `main` nor a mirror image of it."""
    points = antenna.with_images(antenna.dipoles.positions)
    other_paths = np.abs(path_spread(points, u) - path_spread(points, main[None]))
    return bool((other_paths > 1e-4 * antenna.extent).any() or _repeats(antenna, main, u).any())
