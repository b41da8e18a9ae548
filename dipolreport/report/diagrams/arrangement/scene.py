"""What the drawing of an antenna shows, in wavelengths."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from dipolreport.physics.antenna.antenna import Antenna
from dipolreport.physics.antenna.directions import Array, unit
from dipolreport.physics.antenna.geometry import flatten
from dipolreport.physics.antenna.groups import LinearArray, RingArray
from dipolreport.physics.antenna.shapes import WirePath
from dipolreport.physics.antenna.surroundings import Plane

if TYPE_CHECKING:
    from dipolreport.physics.network.results import Solution
    from dipolreport.physics.solver.skeleton import Skeleton


MOST_DRAWN = 1100
#: A line of more members gets one dimension over all of them, instead of one over its first gap.
_MOST_WITH_ONE_GAP = 4
#: A short dipole has no length, and is drawn this long, in λ, unless that is too long for a line.
_SHORT_DIPOLE = 0.3
#: Lengths in λ, and parts of unit vectors, that differ by less are the same.
SAME = 1e-6
#: Points (K, 3) along a piece, and the size (K,) of its current there, against the highest.
Current = tuple[Array, Array]

_SAMPLES_PER_WAVELENGTH = 60


@dataclass(frozen=True, eq=False)
class Pieces:
    """P pieces between their `ends` (P, 2, 3). An end `is_free` (P, 2) unless it is joined.

    A piece is `fed` (P,) if it hangs together with a feed point of its own member.
    """

    ends: Array
    is_free: Array
    fed: Array

    @classmethod
    def of_thin_wires(cls, tips: Array, antenna: Antenna) -> Pieces:
        is_free = np.tile([not antenna.dipole.is_monopole, True], (len(tips), 1))
        return cls(tips, is_free, np.ones(len(tips), dtype=bool))

    @classmethod
    def of_real_wires(cls, skeleton: Skeleton, antenna: Antenna) -> Pieces:
        members = skeleton.member_of[skeleton.path_of]
        port_bodies = skeleton.bodies[[port.rod for port in skeleton.ports]]
        fed = antenna.dipoles.fed[members] & (skeleton.bodies == port_bodies[members])
        is_free = skeleton.is_free & (not antenna.dipole.is_monopole, True)
        return cls(skeleton.corners[skeleton.ends], is_free, fed)


def currents_of(solution: Solution) -> list[Current]:
    """One for each rod."""
    layout = solution.response.layout
    rods = solution.structure.skeleton.rods
    found = []
    for rod, at_nodes in enumerate(solution.response.along(solution.currents)):
        mesh = layout.meshes[rod]
        count = 3 + round(_SAMPLES_PER_WAVELENGTH * rods.lengths[rod])
        # Just inside the ends. A monopole's rod is the upper half of its mesh.
        shares = np.linspace(1e-9, 1 - 1e-9, count)
        sizes = np.abs(at_nodes @ mesh.values(mesh.nodes[-1] - (1 - shares) * rods.lengths[rod]))
        found.append((rods.points_on(rod, (shares - 0.5) * rods.lengths[rod]), sizes))
    highest = max(sizes.max() for _, sizes in found)
    return [(points, sizes / highest) for points, sizes in found]


@dataclass(frozen=True, eq=False)
class Spacing:
    """So many `gaps` of a line. Its dimension may join any of the `pairs` (P, 2, 3) of points."""

    pairs: Array
    gaps: int
    spacing: float

    @property
    def along(self) -> Array:
        return unit(self.pairs[0, 1] - self.pairs[0, 0])


@dataclass(frozen=True, eq=False)
class Rings:
    """The copies of one ring, by the places (copies, N, 3) of their members."""

    members: Array
    radius: float
    pole: Array


def is_thinned(antenna: Antenna) -> bool:
    """Whether it is drawn with fewer dipoles than it has."""
    return antenna.count > MOST_DRAWN


def _thinned(antenna: Antenna) -> Antenna:
    """With fewer members in its longest lines, which keep their length."""
    groups = list(antenna.groups)
    while math.prod(group.count for group in groups) > MOST_DRAWN:
        lines = [group for group in groups if isinstance(group, LinearArray) and group.count > 4]
        if not lines:
            break
        line = max(lines, key=lambda group: group.count)
        count = line.count // 2
        spacing = line.spacing * (line.count - 1) / (count - 1)
        fewer = replace(line, amplitudes=np.ones(count), phases=np.zeros(count), spacing=spacing)
        groups[groups.index(line)] = fewer
    return replace(antenna, groups=tuple(groups)) if is_thinned(antenna) else antenna


class Scene:
    """The members by their places `centres` (N, 3) and their outermost points `tips` (N, 2, 3).

    They are drawn as `pieces`, with `feed_points` (N, 3), `loads` (L, 3) and the given `currents`.
    `narrowest` is the least distance of two parallel conductors that must be told apart, or 0.
    """

    def __init__(self, antenna: Antenna, currents: Sequence[Current] = ()) -> None:
        self.antenna = antenna
        self._drawn = _thinned(antenna)
        wires = self._drawn.dipoles
        # An odd stride does not fall into step with a group of two or four.
        stride = math.ceil(self._drawn.count / (2 * MOST_DRAWN)) | 1
        self.centres = wires.positions[::stride]
        self.tips = self._tips()[::stride]
        self.fed = wires.fed[::stride]
        self.currents = currents
        self.pieces = Pieces.of_thin_wires(self.tips, antenna)
        self.feed_points = self.centres
        self.loads = np.empty((0, 3))
        self.narrowest = 0.0
        if antenna.has_real_wires:
            self._take_real_wires()

        lines = [(n, g) for n, g in enumerate(antenna.groups) if isinstance(g, LinearArray)]
        self.spacings = [self._spacing(level, line) for level, line in lines if line.count > 1]
        self.rings = [
            Rings(self._members(level), group.radius, np.asarray(group.pole))
            for level, group in enumerate(antenna.groups)
            if isinstance(group, RingArray) and group.count > 1
        ]
        self.points = self.pieces.ends.reshape(-1, 3)
        self.wire_points = self.points
        if antenna.planes or antenna.tilt:
            # Distances and the tilt count from the origin.
            self.points = np.vstack([self.points, np.zeros(3)])
        self.size = float(np.ptp(self.points, axis=0).max()) or 1.0

    def _take_real_wires(self) -> None:
        from dipolreport.physics.solver.skeleton import Skeleton

        antenna = self.antenna
        skeleton = Skeleton.of(antenna.members)
        self.pieces = Pieces.of_real_wires(skeleton, antenna)
        self.feed_points = skeleton.points_at(skeleton.ports)
        along_wires = skeleton.points_at(list(skeleton.loaded.values()))
        self.loads = np.vstack([self.feed_points[antenna.dipoles.loads != 0], along_wires])
        self.tips = np.array([_farthest_apart(paths) for paths in antenna.members])
        folds = [shape.fold.spacing for shape in antenna.shapes if shape.fold and shape.is_folded]
        self.narrowest = min(folds, default=0.0)

    def drawn_distance(self, plane: Plane) -> float:
        """From the origin. A far plane is drawn nearer, or the antenna would shrink to a dot."""
        nearest_wire = float((self.points @ plane.normal).min())
        if plane.distance + nearest_wire <= 1.2 * self.size:
            return plane.distance
        return 0.6 * self.size - nearest_wire

    def _tips(self) -> Array:
        dipole = self.antenna.dipole
        if dipole.length or dipole.isotropic:
            return self._drawn.tips
        wires = self._drawn.dipoles
        lines = [group for group in self.antenna.groups if isinstance(group, LinearArray)]
        length = min([_SHORT_DIPOLE, *(0.7 * line.spacing for line in lines)])
        # Nor may it reach through the ground or the wall.
        for plane in self.antenna.planes:
            clearance = float((wires.positions @ plane.normal).min()) + plane.distance
            length = min(length, 1.6 * clearance) or length
        return wires.positions[:, None] + length * np.array([[-0.5], [0.5]]) * wires.axes[:, None]

    def _members(self, level: int) -> Array:
        """The places (copies, N, 3) of the members of the group at a level of nesting."""
        groups = self._drawn.groups[: level + 1]
        return flatten(groups, self.antenna.dipole)[0].positions.reshape(-1, groups[-1].count, 3)

    def _spacing(self, level: int, line: LinearArray) -> Spacing:
        """Between dipoles; or between the centres of the line's members, if those hold rings."""
        members = self._members(level)
        inner = self._drawn.groups[level + 1 :]
        if not any(isinstance(group, RingArray) for group in inner):
            places = self._drawn.dipoles.positions.reshape(*members.shape[:2], -1, 3)
            members = places.swapaxes(1, 2).reshape(-1, members.shape[1], 3)
        gaps = 1 if line.count <= _MOST_WITH_ONE_GAP else line.count - 1
        pairs = members[:, [0, 1 if gaps == 1 else -1]]
        # A ring may have turned some copies of the line.
        ways = pairs[:, 1] - pairs[:, 0]
        return Spacing(pairs[np.abs(ways - ways[0]).max(axis=1) < SAME], gaps, line.spacing)


def _farthest_apart(paths: Sequence[WirePath]) -> Array:
    """Two points (2, 3) of a member, the earlier one first."""
    points = np.concatenate([path.points for path in paths])
    distances = np.linalg.norm(points[:, None] - points, axis=-1).round(9)
    return points[list(np.unravel_index(np.argmax(distances), distances.shape))]
