"""The rods of a structure with their nodes, their meshes and their modes.

Lengths are in wavelengths, from the rod's centre.

A rod has a node at each end and gap, and opposite each tip, joint and gap of a close neighbour.
Equal segments fill the stretches between these stations. Towards a place where charge gathers,
the segments then shrink step by step.
"""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..antenna.directions import Array
from .mesh import Mesh, mesh_of
from .modes import Modes
from .rods import Rods
from .skeleton import Gap, Skeleton

_LONGEST_SEGMENT = 0.07
# The prongs of a fork, as in a fan dipole, are coupled closely all along.
_LONGEST_WITH_FORKS = 0.04
# With this many, all dipoles up to 0.56 λ are divided alike, and their figures vary smoothly.
_FEWEST_SEGMENTS = 8
# Of a segment. A length that is a whole number of steps gets no more segments through rounding.
_ROUNDING = 1e-6
# Charge gathers at a tip. A last segment of one radius holds it, or else one of this length.
_SHORTEST_TIP = 1e-4
# The same for the innermost segments of two rods that meet at an acute angle.
_SHORTEST_AT_A_FORK = 0.003
_ACUTE_COSINE = 0.513
# Each segment reaches this many times as far from such a place as the one before.
_GROWTH = 3.317

#: A nearer wire leaves its mark on a rod's charge. The odd values keep round geometries off the
#: thresholds, where rounding would treat mirror images differently.
CLOSE = 0.0317
# A station that is nearer than this share of the distance to such a mark serves it too.
_NEAR_ENOUGH = 0.513
# Two rods whose cosine is smaller cross each other, and have one place where they are closest.
_CROSSING = 0.9913
_SAME_DECIMALS = 9
# Rods that agree to so many decimals of a wavelength share one mesh.
_DECIMALS = 13


class Mark(NamedTuple):
    """A `place` on a `rod`, opposite something that lies at a `distance` from it."""

    distance: float
    rod: int
    place: float


@dataclass(frozen=True, eq=False)
class Layout:
    """With a `fineness` of 2, the segments are half as long as usual."""

    skeleton: Skeleton
    fineness: int

    @property
    def rods(self) -> Rods:
        return self.skeleton.rods

    @cached_property
    def _marks(self) -> list[Mark]:
        """Where the corners and gaps of close neighbours lie, or they cross. Nearest first."""
        skeleton = self.skeleton
        rods = self.rods
        distances, places = rods.approach
        are_close = distances < CLOSE
        if are_close.sum() == len(rods):
            return []
        points = np.vstack([skeleton.corners, skeleton.points_at(skeleton.gaps)])
        to_points, opposite = rods.nearest_to(points)
        is_beside = (to_points < CLOSE) & (to_points > rods.diameters / 2)
        is_beside &= np.abs(opposite) < (1 - _ROUNDING) * rods.lengths / 2
        found = [(to_points[n, rod], rod, opposite[n, rod]) for n, rod in np.argwhere(is_beside)]
        cross = are_close & ~skeleton.are_joined & (np.abs(rods.axes @ rods.axes.T) < _CROSSING)
        found += [(distances[rod, n], rod, places[rod, n]) for rod, n in np.argwhere(cross)]
        return sorted(
            Mark(round(float(distance), _SAME_DECIMALS), int(rod), float(place))
            for distance, rod, place in found
        )

    @cached_property
    def _stations(self) -> list[list[float]]:
        """For each rod the rising places of its ends, its gaps, and the marks that lie apart."""
        rods = self.rods
        stations = [[-arm, arm] for arm in (rods.lengths / 2).tolist()]
        gaps = [
            Mark(0, rod, (share - 0.5) * rods.lengths[rod]) for rod, share in self.skeleton.gaps
        ]
        for distance, rod, place in gaps + self._marks:
            near_enough = max(_NEAR_ENOUGH * distance, rods.diameters[rod] / 2)
            if min(abs(place - station) for station in stations[rod]) >= near_enough:
                stations[rod].append(place)
        return [sorted(own) for own in stations]

    @property
    def is_plain(self) -> bool:
        """Whether no rod is joined, and none has a station but its ends and its middle.

        Such rods need only one short segment at each tip. Stored results were made so.
        """
        if not self.skeleton.is_free.all():
            return False
        return all(own[1:-1] == [0] for own in self._stations)

    @cached_property
    def meshes(self) -> list[Mesh]:
        rows = zip(self._nodes(), self.rods.diameters, strict=True)
        return [mesh_of(tuple(nodes.round(_DECIMALS)), diameter / 2) for nodes, diameter in rows]

    @cached_property
    def modes(self) -> Modes:
        return Modes.of(self.meshes, self.skeleton.ends)

    def currents_at(self, gaps: Collection[Gap]) -> Array:
        """(G, M): the current of each mode through each gap."""
        rows = [
            self.modes.currents_at(gap.rod, self._node_at(gap, self.meshes[gap.rod].nodes))
            for gap in gaps
        ]
        return np.reshape(rows, (len(gaps), len(self.modes)))

    def _node_at(self, gap: Gap, nodes: Array) -> int:
        """The index of the nearest among the `nodes` (T,) of its rod."""
        place = (gap.share - 0.5) * self.rods.lengths[gap.rod]
        return int(np.argmin(np.abs(nodes - place)))

    def _nodes(self) -> list[Array]:
        """The rising places (T,) of each rod."""
        forks = _forks(self.skeleton)
        longest = _LONGEST_WITH_FORKS if forks else _LONGEST_SEGMENT
        steps = np.minimum(self.skeleton.body_lengths / _FEWEST_SEGMENTS, longest)
        rows = zip(self._stations, steps.tolist(), self.rods.diameters.tolist(), strict=True)
        nodes = [_filled(*row) for row in rows]
        crowded = _tips(self.skeleton)
        growth = math.inf
        if not self.is_plain:
            crowded += forks
            crowded += [mark._replace(distance=2 * mark.distance) for mark in self._marks]
            growth = _GROWTH
        for shortest, rod, place in crowded:
            nodes[rod] = _graded(nodes[rod], place, shortest, growth)
        return [self._refined(rod, np.array(own)) for rod, own in enumerate(nodes)]

    def _refined(self, rod: int, nodes: Array) -> Array:
        """The two segments at a gap stay: they stand for its width, and so for its capacitance."""
        if self.fineness == 1:
            return nodes
        counts = np.clip(np.diff(nodes) // self.rods.diameters[rod], 1, self.fineness).astype(int)
        for gap in self.skeleton.gaps:
            if gap.rod == rod:
                node = self._node_at(gap, nodes)
                counts[max(node - 1, 0) : node + 1] = 1
        return np.interp(np.arange(counts.sum() + 1), np.r_[0, counts.cumsum()], nodes)


def _filled(stations: list[float], step: float, diameter: float) -> list[float]:
    """With equal segments between each two stations.

    None is shorter than the diameter: on such, the thin-wire kernel makes the current oscillate.
    """
    nodes = [stations[0]]
    for start, end in pairwise(stations):
        count = math.ceil((end - start) / step - _ROUNDING)
        count = max(1, min(count, int((end - start) / diameter)))
        nodes += [start + (end - start) * n / count for n in range(1, count + 1)]
    return nodes


def _tips(skeleton: Skeleton) -> list[Mark]:
    """The free ends, each with the length of its last segment."""
    rods = skeleton.rods
    shortest = np.maximum(rods.diameters / 2, _SHORTEST_TIP)
    return [
        Mark(shortest[rod], rod, (end - 0.5) * rods.lengths[rod])
        for rod, end in np.argwhere(skeleton.is_free).tolist()
    ]


def _forks(skeleton: Skeleton) -> list[Mark]:
    """The same for the ends that meet another at an acute angle."""
    if skeleton.is_free.all():
        return []
    rods = skeleton.rods
    shortest = np.maximum(rods.diameters, _SHORTEST_AT_A_FORK)
    outwards = np.stack([rods.axes, -rods.axes], axis=1)
    forks = []
    for rod, end in np.argwhere(~skeleton.is_free).tolist():
        cosines = outwards[skeleton.ends == skeleton.ends[rod, end]] @ outwards[rod, end]
        if (cosines > _ACUTE_COSINE).sum() > 1:
            forks.append(Mark(shortest[rod], rod, (end - 0.5) * rods.lengths[rod]))
    return forks


def _graded(nodes: list[float], place: float, shortest: float, growth: float) -> list[float]:
    """With the segments on both sides of the node at a `place` divided ever more finely."""
    middle = nodes.index(min(nodes, key=lambda node: abs(node - place)))
    more = []
    for neighbour in nodes[max(middle - 1, 0) : middle + 2]:
        segment = neighbour - nodes[middle]
        reach = shortest
        while 2 * reach <= abs(segment):
            more.append(nodes[middle] + math.copysign(reach, segment))
            reach *= growth
    return sorted(nodes + more)
