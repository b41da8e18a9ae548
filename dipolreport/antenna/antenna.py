"""An antenna: nested groups of one kind of dipole, steered, in its surroundings."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from .dipole import Dipole
from .directions import TAU, Array, direction, turned
from .groups import Group
from .surroundings import Image, Plane, Soil, images


@dataclass(frozen=True, eq=False)
class Dipoles:
    """A flat list: `positions` (N, 3) in λ, complex `currents` (N,), unit `axes` (N, 3)."""

    positions: Array
    currents: Array
    axes: Array

    def copies(self, images: Sequence[Image]) -> Dipoles:
        """All of them once for each of the images."""
        return Dipoles(
            np.concatenate([self.positions * image.mirror + image.shift for image in images]),
            np.tile(self.currents, len(images)),
            np.concatenate([self.axes * image.flip for image in images]),
        )


def flatten(groups: Sequence[Group], dipole: Dipole) -> tuple[Dipoles, list[Array]]:
    """Every dipole of nested groups, the outermost slowest.

    Also gives, for each depth from 0 to len(groups), the angle (N,) by which the rings outside
    that depth turn each dipole.
    """
    positions, currents = np.zeros((1, 3)), np.ones(1, dtype=complex)
    axes, turns = np.array([dipole.axis]), [np.zeros(1)]
    for group in groups:
        outer = turns[-1][:, None]
        positions = (positions[:, None] + turned(group.positions, outer)).reshape(-1, 3)
        currents = np.outer(currents, group.currents).ravel()
        has_own = np.any(group.axes, axis=1, keepdims=True)
        inherited = turned(axes[:, None], group.turns)
        axes = np.where(has_own, turned(group.axes, outer), inherited).reshape(-1, 3)
        turns = [np.repeat(t, group.count) for t in turns] + [(outer + group.turns).ravel()]
    return Dipoles(positions, currents, axes), turns


@dataclass(frozen=True, eq=False)
class Antenna:
    """`groups` run from the outermost inwards; `steer` is an azimuth and elevation in degrees."""

    dipole: Dipole = field(default_factory=Dipole)
    groups: tuple[Group, ...] = ()
    steer: tuple[float, float] | None = None
    reflector: Plane | None = None
    ground: Plane | None = None

    @property
    def count(self) -> int:
        return math.prod(group.count for group in self.groups)

    @property
    def is_stack(self) -> bool:
        """Whether all its dipoles stand above each other."""
        return not any(np.ptp(group.positions[:, :2], axis=0).any() for group in self.groups)

    @property
    def planes(self) -> tuple[Plane, ...]:
        return tuple(plane for plane in (self.reflector, self.ground) if plane)

    @property
    def soil(self) -> Soil | None:
        return self.ground.soil if self.ground else None

    @cached_property
    def images(self) -> list[Image]:
        return images(self.planes)

    @cached_property
    def aim(self) -> Array:
        """The steered direction u₀, or the zero vector."""
        return direction(*self.steer) if self.steer else np.zeros(3)

    @property
    def dipoles(self) -> Dipoles:
        """All dipoles with the steering phase −2π r·u₀. Not kept: it can be large."""
        flat, _ = flatten(self.groups, self.dipole)
        steering = np.exp(-1j * TAU * (flat.positions @ self.aim))
        return Dipoles(flat.positions, flat.currents * steering, flat.axes)

    def with_images(self, positions: Array) -> Array:
        """The positions (N, 3), followed by those of their images."""
        return np.concatenate([positions * image.mirror + image.shift for image in self.images])

    @property
    def most_extent(self) -> float:
        """An upper bound of `extent`, found without placing every dipole."""
        box, is_turned = np.zeros((2, 3)), False
        for group in self.groups:
            own = np.array([group.positions.min(axis=0), group.positions.max(axis=0)])
            if is_turned:
                own[:, :2] = np.hypot(*group.positions.T[:2]).max() * np.array([[-1], [1]])
            box, is_turned = box + own, is_turned or bool(group.turns.any())
        return float(np.linalg.norm(np.ptp(self.with_images(box), axis=0))) + self.dipole.length

    @cached_property
    def extent(self) -> float:
        """The diameter in λ of a sphere round all dipoles and images."""
        return diameter(self.with_images(self.dipoles.positions)) + self.dipole.length


def box_centre(points: Array) -> Array:
    return (points.min(axis=0) + points.max(axis=0)) / 2


def diameter(points: Array) -> float:
    """Of the ball about the middle of their box that holds all the points (N, any dimension)."""
    return 2 * float(np.linalg.norm(points - box_centre(points), axis=1).max())
