"""The wires of a deck, in wavelengths, with the ground at z = 0."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from dipolreport.physics.antenna.antenna import Antenna
from dipolreport.physics.antenna.directions import Array, unit
from dipolreport.physics.antenna.surroundings import images
from dipolreport.physics.network.results import Solution
from dipolreport.physics.solver.skeleton import Gap

from .segments import SHORTEST_SEGMENT_IN_RADII, Span, spans_of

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
class Stretch:
    """One GW card: equal `segments` between two `ends` (2, 3).

    `coat` is the inductance of its insulation, in units of μ₀/2π.
    """

    ends: Array
    radius: float
    segments: int
    coat: float = 0.0


@dataclass(frozen=True, eq=False)
class Wire:
    """The `stretches` of one member, which share a tag, and whose segments count on from 1.

    `port` is the fed segment. `loads` has the segment and the ohms of each load along its wires.
    """

    stretches: tuple[Stretch, ...]
    port: int
    loads: tuple[tuple[int, complex], ...] = ()

    @property
    def segments(self) -> int:
        return sum(stretch.segments for stretch in self.stretches)


def deck_wires(antenna: Antenna, solution: Solution | None) -> list[Wire]:
    """The antenna's wires, and then their mirror images in the wall, if there is one.

    A mirror image carries the negative of its original's current.
    """
    own = _real_wires(solution) if solution else _ideal_wires(antenna)
    lift = np.array([0, 0, antenna.ground.distance if antenna.ground else 0])
    wires = []
    for image in images((antenna.reflector,) if antenna.reflector else ()):
        for wire in own:
            stretches = (
                replace(stretch, ends=stretch.ends * image.mirror + image.shift + lift)
                for stretch in wire.stretches
            )
            wires.append(replace(wire, stretches=tuple(stretches)))
    return wires


def _real_wires(solution: Solution) -> list[Wire]:
    skeleton = solution.structure.skeleton
    rods = skeleton.rods
    spans = spans_of(skeleton)
    if solution.response.layout.is_plain:
        sizes = zip(rods.lengths, rods.diameters, strict=True)
        spans = [[(-whole / 2, whole / 2, _segments(whole, thick / 2))] for whole, thick in sizes]
    members = skeleton.member_of[skeleton.path_of]

    def segment_at(gap: Gap) -> int:
        earlier = np.flatnonzero(members[: gap.rod] == members[gap.rod])
        before = sum(count for rod in earlier for _, _, count in spans[rod])
        return before + _segment_on(spans[gap.rod], (gap.share - 0.5) * rods.lengths[gap.rod])

    wires = []
    for member, port in enumerate(skeleton.ports):
        stretches = []
        for rod in np.flatnonzero(members == member).tolist():
            path = skeleton.paths[skeleton.path_of[rod]]
            coat = path.insulation.inductance(path.diameter) if path.insulation else 0.0
            for start, end, count in spans[rod]:
                ends = rods.points_on(rod, np.array([start, end]))
                stretches.append(Stretch(ends, path.diameter / 2, count, coat))
        loads = [
            (segment_at(gap), skeleton.paths[path].load)
            for path, gap in skeleton.loaded.items()
            if members[gap.rod] == member
        ]
        wires.append(Wire(tuple(stretches), segment_at(port), tuple(loads)))
    return wires


def _segment_on(spans: list[Span], place: float) -> int:
    """The number of the segment of a rod whose middle is nearest to a place."""
    middles = [
        start + (end - start) * (number + 0.5) / count
        for start, end, count in spans
        for number in range(count)
    ]
    return int(np.argmin(np.abs(np.array(middles) - place))) + 1


def _ideal_wires(antenna: Antenna) -> list[Wire]:
    wires = []
    for ends in _ideal_tips(antenna):
        segments = _segments(float(np.linalg.norm(ends[1] - ends[0])), _IDEAL_RADIUS)
        port = 1 if antenna.dipole.is_monopole else segments // 2 + 1
        wires.append(Wire((Stretch(ends, _IDEAL_RADIUS, segments),), port))
    return wires


def _ideal_tips(antenna: Antenna) -> Array:
    """The ends (N, 2, 3) of thin wires, which do not touch each other."""
    if antenna.dipole.is_monopole:
        return antenna.tips
    dipoles = antenna.dipoles
    length = antenna.dipole.length or SHORT_LENGTH
    arms = dipoles.axes * (length / 2 - min(_GAP, length / 100))
    centres = _set_apart(dipoles.positions, dipoles.axes)
    return np.stack([centres - arms, centres + arms], axis=1)


def terminals(wires: list[Wire], count: int) -> list[Wire]:
    """Tiny wires in a square just above the antenna: NEC joins networks only to segments."""
    stretches = [stretch for wire in wires for stretch in wire.stretches]
    ends = np.concatenate([stretch.ends for stretch in stretches])
    corner = (ends.min(axis=0) + ends.max(axis=0)) / 2
    corner[2] = ends[:, 2].max() + max(each.radius for each in stretches) + _TERMINAL_CLEARANCE
    side = math.ceil(math.sqrt(count))
    found = []
    for number in range(count):
        row, column = divmod(number, side)
        start = corner + _TERMINAL_PITCH * np.array([column, row, 0])
        end = start + np.array([_TERMINAL_LENGTH, 0, 0])
        found.append(Wire((Stretch(np.array([start, end]), _IDEAL_RADIUS, segments=1),), port=1))
    return found


def _segments(length: float, radius: float) -> int:
    """An odd number, so that one segment lies at the centre."""
    wanted = max(_USUAL_SEGMENTS, math.ceil(round(_SEGMENTS_PER_WAVELENGTH * length, 6)))
    if length <= _SHORT_WIRE:
        wanted = _SHORT_WIRE_SEGMENTS
    count = min(wanted, int(length / (SHORTEST_SEGMENT_IN_RADII * radius)))
    return count if count % 2 else count + 1


def _set_apart(positions: Array, axes: Array) -> Array:
    """The centres (N, 3). A wire that shares its own with an earlier one moves a little aside."""
    centres = positions.copy()
    for index, position in enumerate(positions):
        distances = np.linalg.norm(positions[:index] - position, axis=1)
        earlier = np.flatnonzero(distances < 2 * _IDEAL_RADIUS)
        for other in earlier:
            centres[index] += _GAP * len(earlier) * unit(np.cross(axes[other], axes[index]))
    return centres
