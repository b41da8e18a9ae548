"""An antenna in an oblique view, with z up and the wider of x and y to the right."""

from __future__ import annotations

import itertools
import math
from dataclasses import replace

import numpy as np

from ..antenna.antenna import Antenna, flatten
from ..antenna.directions import Array
from ..antenna.groups import LinearArray
from ..antenna.surroundings import Plane

_ACROSS_X = np.array([[1, 0], [0.5, 0.36], [0, 1]])
_ACROSS_Y = np.array([[-0.5, -0.36], [1, 0], [0, 1]])
WIDTH = 240
MOST_DRAWN = 1100


def is_thinned(antenna: Antenna) -> bool:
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
    return replace(antenna, groups=tuple(groups))


class Scene:
    """What is drawn, in wavelengths, and its fit onto the canvas."""

    def __init__(self, antenna: Antenna) -> None:
        self.drawn = _thinned(antenna)
        self.dipoles, _ = flatten(self.drawn.groups, antenna.dipole)
        spacings = [group.spacing for group in antenna.groups if isinstance(group, LinearArray)]
        length = antenna.dipole.length or min([0.3, *(0.7 * d for d in spacings)])
        # A little short, so that dipoles whose ends touch can be told apart.
        arms = self.dipoles.axes * length * 0.46 * (not antenna.dipole.isotropic)
        self.tips = self.dipoles.positions[:, None] + arms[:, None] * np.array([[-1], [1]])
        points = np.vstack([self.tips.reshape(-1, 3), np.zeros(3)])
        self.low, self.high = points.min(axis=0), points.max(axis=0)
        self.size = float((self.high - self.low).max()) or 1.0
        width, depth, _ = self.high - self.low
        self.view = _ACROSS_Y if depth > 1.5 * width else _ACROSS_X
        least = np.array([0.45, 0.45, 0.3]) / np.linalg.norm(self.view, axis=1)
        self.reach = np.maximum(self.high + 0.15 * self.size, 0.8 * least * self.size)

        # A plane that is far off is drawn nearer, with a break in its dimension line.
        self.distances = {
            plane: min(plane.distance, 0.5 * self.size - (points @ plane.normal).min())
            for plane in antenna.planes
        }
        self.planes = [self._corners(plane) for plane in antenna.planes]
        everything = np.vstack([points, np.diag(self.reach), *self.planes]) @ self.view
        low, high = everything.min(axis=0), everything.max(axis=0)
        # The dimension of an upright line has its label at the side.
        has_floors = any(
            isinstance(group, LinearArray) and group.along[2] for group in antenna.groups
        )
        self._zoom = float(((WIDTH - (100 if has_floors else 56), 146) / (high - low)).min())
        self.height = round(min(self._zoom * (high - low)[1] + 52, 180))
        self._origin = np.array([WIDTH, self.height + 8]) / 2 - self._zoom * (low + high) / 2

    def _corners(self, plane: Plane) -> Array:
        box = np.array([self.low - 0.18 * self.size, self.high + 0.18 * self.size])
        for other, distance in self.distances.items():
            axis = int(np.argmax(np.abs(other.normal)))
            ends = slice(None) if other is plane else int(other.normal[axis] < 0)
            box[ends, axis] = -distance * other.normal[axis]
        corners = np.unique(list(itertools.product(*box.T)), axis=0)
        return corners[[0, 1, 3, 2]]

    def page(self, points: Array) -> Array:
        return self._origin + self._zoom * (points @ self.view)
