"""The wires of a deck, in wavelengths, with the ground at z = 0."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...antenna.antenna import Antenna
from ...antenna.directions import Array, unit
from ...antenna.surroundings import images

#: The wire that stands in for a short dipole.
SHORT_LENGTH = 0.02
# Thin enough for a nearly sinusoidal current.
_IDEAL_RADIUS = 1e-5
# NEC would join ends that touch, and cannot part wires that cross at their feed points.
_GAP = 2e-4
_SEGMENTS_PER_WAVELENGTH = 40
_USUAL_SEGMENTS = 21
_SHORT_WIRE = 0.1
_SHORT_WIRE_SEGMENTS = 5

# A terminal this short neither radiates nor scatters, so it can stand close to the antenna.
_TERMINAL_LENGTH = 1e-3
_TERMINAL_PITCH = 3e-3
_TERMINAL_CLEARANCE = 0.03


@dataclass(frozen=True, eq=False)
class Wire:
    """A straight wire between its `ends` (2, 3). `port` is the fed segment, counted from 1."""

    ends: Array
    radius: float
    segments: int
    port: int


def ideal_wires(antenna: Antenna) -> tuple[list[Wire], Array]:
    """Thin wires for the dipoles, then for their images in the wall, and their currents (N,)."""
    wall = antenna.reflector
    dipoles = antenna.dipoles.copies(images((wall,) if wall else ()))
    length = antenna.dipole.length or SHORT_LENGTH
    segments = _segments(length)
    arms = dipoles.axes * (length / 2 - min(_GAP, length / 100))
    centres = _set_apart(dipoles.positions, dipoles.axes)
    if antenna.ground:
        centres[:, 2] += antenna.ground.distance
    wires = [
        Wire(np.array([centre - arm, centre + arm]), _IDEAL_RADIUS, segments, segments // 2 + 1)
        for centre, arm in zip(centres, arms, strict=True)
    ]
    return wires, dipoles.currents


def terminals(wires: list[Wire], count: int) -> list[Wire]:
    """Tiny wires in a square just above the antenna: NEC joins networks only to segments."""
    ends = np.concatenate([wire.ends for wire in wires])
    corner = (ends.min(axis=0) + ends.max(axis=0)) / 2
    corner[2] = ends[:, 2].max() + max(wire.radius for wire in wires) + _TERMINAL_CLEARANCE
    side = math.ceil(math.sqrt(count))
    found = []
    for number in range(count):
        row, column = divmod(number, side)
        start = corner + _TERMINAL_PITCH * np.array([column, row, 0])
        end = start + np.array([_TERMINAL_LENGTH, 0, 0])
        found.append(Wire(np.array([start, end]), _IDEAL_RADIUS, segments=1, port=1))
    return found


def _segments(length: float) -> int:
    """An odd number, so that one segment lies at the centre."""
    if length <= _SHORT_WIRE:
        return _SHORT_WIRE_SEGMENTS
    return max(_USUAL_SEGMENTS, 2 * math.ceil(_SEGMENTS_PER_WAVELENGTH * length / 2) + 1)


def _set_apart(positions: Array, axes: Array) -> Array:
    """The centres (N, 3). A wire that shares its own with an earlier one moves a little aside."""
    centres = positions.copy()
    for index, position in enumerate(positions):
        distances = np.linalg.norm(positions[:index] - position, axis=1)
        earlier = np.flatnonzero(distances < 2 * _IDEAL_RADIUS)
        for other in earlier:
            centres[index] += _GAP * len(earlier) * unit(np.cross(axes[other], axes[index]))
    return centres
