"""Tells grating lobes from mirror lobes.

Towards a grating lobe, the paths from the dipoles differ from those of the main direction by
whole wavelengths, so the waves add up as they do there. Towards a mirror lobe the paths are the
same or reversed, and no other spacing would remove it. Mailloux, Phased Array Antenna Handbook,
chapter 1.
"""

from __future__ import annotations

import numpy as np

from dipolreport.physics.angles import apart
from dipolreport.physics.antenna.antenna import Antenna
from dipolreport.physics.antenna.directions import TAU, Array, angles
from dipolreport.physics.antenna.groups import LinearArray, RingArray
from dipolreport.physics.antenna.surroundings import mirrored_into_open_space

from .maxima import Maxima
from .peak import path_spread

# Of their sum when they are exactly in step. The element factor pulls a lobe's top a little off.
_IN_STEP = 0.97
# In λ. Two dipoles whose paths differ by one wavelength have twice this spread.
_OTHER_PATHS = 0.25
# Of the extent: spreads that differ only by the error of a found direction.
_SAME_SPREAD = 1e-4
_SAME_ANGLE = 0.05  # degrees
# Each try sums over all dipoles, and the strongest lobes come first.
_MOST_TRIED = 32
# Lobes that are equal to this many decimals keep their order, whatever the rounding.
_AMPLITUDE_DECIMALS = 6


def _turned_copies(antenna: Antenna, main: Array, u: Array) -> Array:
    """Which u (K, 3) are `main` as another member of a turned ring sees it."""
    found = np.zeros(len(u), dtype=bool)
    for ring in antenna.groups:
        if not (isinstance(ring, RingArray) and ring.turn):
            continue
        frame = np.eye(3) if ring.frame is None else ring.frame
        azimuths, elevations = angles(u @ frame.T)
        azimuth, elevation = angles(main @ frame.T)
        is_turned = apart(azimuths, azimuth, period=360 / ring.count) < _SAME_ANGLE
        found |= is_turned & (np.abs(elevations - elevation) < _SAME_ANGLE)
    return found


def _repeats(antenna: Antenna, main: Array, u: Array) -> Array:
    """Whether the paths towards u (K, 3) and `main` differ by whole wavelengths, not all alike."""
    dipoles = antenna.dipoles
    sizes = np.abs(dipoles.currents)
    points = dipoles.positions[sizes > 0]
    weights = sizes[sizes > 0] / sizes.sum()
    repeats = np.zeros(len(u), dtype=bool)
    other_paths = path_spread(points, u - main) > _OTHER_PATHS
    for n in np.flatnonzero(other_paths & ~_turned_copies(antenna, main, u))[:_MOST_TRIED]:
        repeats[n] = abs(weights @ np.exp(1j * TAU * (points @ (u[n] - main)))) > _IN_STEP
    return repeats


def strongest_grating_lobe(
    antenna: Antenna, main: Array, maxima: Maxima
) -> tuple[Array, float] | None:
    """The direction and amplitude of the strongest of the maxima that is a grating lobe."""
    amplitudes = maxima.amplitudes
    order = np.argsort(-np.round(amplitudes / amplitudes.max(), _AMPLITUDE_DECIMALS), kind="stable")
    u = mirrored_into_open_space(antenna.planes, maxima.directions[order])
    found = np.flatnonzero(_repeats(antenna, main, u))
    if not len(found):
        return None
    return u[found[0]], float(amplitudes[order[found[0]]])


def repeating_line(antenna: Antenna, main: Array, u: Array) -> LinearArray | None:
    """The line with the widest spacing whose main lobe towards `main` comes again round u.

    The paths from two neighbours then differ from those towards `main` by m ≠ 0 wavelengths, to
    within the 1/N that reaches to the lobe's first null. That holds however far the element
    factor pulls the lobe's top aside.
    """
    lines = []
    for group in antenna.groups:
        if isinstance(group, LinearArray) and group.count > 1:
            paths = group.spacing * float((u - main) @ group.along)
            if round(paths) and abs(paths - round(paths)) < 1 / group.count:
                lines.append(group)
        if group.turns.any():
            # The lines within point different ways.
            break
    return max(lines, key=lambda line: line.spacing, default=None)


def spacings_without_grating(line: LinearArray, main: Array) -> tuple[float, float]:
    """The spacings in λ below which a grating lobe's top is out of sight, and all of that lobe.

    The first is d = 1 / (1 + |cos α|), for a beam towards `main` at the angle α from the line.
    The second is (N − 1)/N of that, which holds for equal amplitudes.
    """
    spacing = 1 / (1 + abs(float(main @ line.along)))
    return spacing, spacing * (1 - 1 / line.count)


def any_but_mirror_lobes(antenna: Antenna, main: Array, u: Array) -> bool:
    """Whether any of the main lobes u (K, 3) is neither `main` nor a mirror image of it."""
    points = antenna.with_images(antenna.dipoles.positions)
    difference = np.abs(path_spread(points, u) - path_spread(points, main[None]))
    has_other_paths = (difference > _SAME_SPREAD * antenna.extent).any()
    return bool(has_other_paths or _repeats(antenna, main, u).any())
