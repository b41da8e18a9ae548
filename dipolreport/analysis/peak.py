"""The main direction: which of the strongest directions it is, and exactly where."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..antenna.antenna import Antenna
from ..antenna.directions import TAU, Array, Circle, X, Y, Z, angles, bearing, direction, unit
from ..antenna.field import Field
from ..antenna.groups import LinearArray
from .lobes import EQUAL
from .sphere import principal_axes

_SAME_VALUE = 2e-13
_MOST_RIVALS = 48
_ROUND_A_CONE = TAU * np.sqrt([2, 3, 5, 7, 11, 13, 17])  # angles that share no symmetry


@dataclass(frozen=True)
class Peak:
    """The strongest field in A, and its direction in degrees."""

    amplitude: float
    azimuth: float
    elevation: float

    @property
    def bearing(self) -> float:
        return bearing(self.azimuth)

    @property
    def direction(self) -> Array:
        return direction(self.azimuth, self.elevation)


def path_spread(points: Array, u: Array) -> Array:
    """The standard deviation (K,) in λ of r·u over the points (N, 3), for u (K, 3)."""
    root = np.linalg.qr(points - points.mean(axis=0), mode="r") / np.sqrt(len(points))
    return np.linalg.norm(u @ root.T, axis=1)


def folded(antenna: Antenna, u: Array) -> Array:
    """The directions (K, 3), with those behind a plane mirrored into the open space."""
    for plane in antenna.planes:
        u = u - 2 * np.outer(np.minimum(u @ plane.normal, 0), plane.normal)
    return u


def choose_peak(source: Field, summits: Array, amplitudes: Array) -> Peak:
    antenna = source.antenna
    dipoles = antenna.dipoles
    points = dipoles.positions[dipoles.currents != 0]
    axes = _symmetry_axes(antenna, points, dipoles.axes[0])
    top = amplitudes.max()

    rivals = folded(antenna, summits[amplitudes >= top * (1 - EQUAL)])
    ranks = _ranks(antenna, points, rivals)
    rivals = rivals[np.lexsort([np.rint(v / tolerance) for v, tolerance in ranks[::-1]])]
    rivals = _snapped(source, rivals[:_MOST_RIVALS], axes)
    rivals = _off_ridges(source, rivals, axes)

    # Maxima closer together than the grid are found once; their twins are mirror images.
    twins = [rivals - 2 * np.outer(rivals @ axis, axis) for axis in axes]
    more = np.concatenate([*twins, axes, -axes, [antenna.aim] if antenna.steer else axes])
    more = more[source.unshadowed(more) >= source.unshadowed(rivals).max() * (1 - 1e-12)]
    rivals = folded(antenna, np.concatenate([rivals, more]))

    chosen = np.ones(len(rivals), dtype=bool)
    for values, tolerance in _ranks(antenna, points, rivals):
        chosen &= values <= values[chosen].min() + tolerance
    azimuth, elevation = (round(float(a), 5) + 0.0 for a in angles(rivals[chosen][0]))
    return Peak(float(top), azimuth, elevation)


def _ranks(antenna: Antenna, points: Array, u: Array) -> list[tuple[Array, float]]:
    """What decides among equals, in order: values (K,) of which the least wins, and a tolerance."""
    azimuth, elevation = angles(u)
    ranks = [
        (path_spread(points, u), 1e-6 * (1 + antenna.extent)),
        (np.abs(elevation), 5e-4),
        (azimuth, 5e-4),
        (-elevation, 5e-4),
    ]
    return [(np.linalg.norm(u - antenna.aim, axis=1), 1e-5), *ranks] if antenna.steer else ranks


def _symmetry_axes(antenna: Antenna, points: Array, dipole_axis: Array) -> Array:
    """Unit vectors (A, 3) about or across which the pattern may be symmetric."""
    lines = [group.along for group in antenna.groups if isinstance(group, LinearArray)]
    principal = principal_axes(points)
    kept: list[Array] = []
    for axis in unit(np.array([Z, X, Y, dipole_axis, *lines, *principal])):
        if all(np.linalg.norm(np.cross(axis, other)) > 1e-9 for other in kept):
            kept.append(axis)
    across = np.cross(dipole_axis, principal[2])
    return np.array([*kept, unit(across)] if np.linalg.norm(across) > 1e-6 else kept)


def _snapped(source: Field, u: Array, axes: Array) -> Array:
    """Move summits into a plane of symmetry, or onto an axis, where the field is as strong.

    An end-fire lobe is so flat that its values alone place it to no better than 0.01°.
    """
    values = source.unshadowed(u)

    def moved(targets: Array) -> Array:
        near = np.linalg.norm(targets - u, axis=1) < 0.1
        as_strong = source.unshadowed(targets) >= values * (1 - _SAME_VALUE)
        return np.where((near & as_strong)[:, None], targets, u)

    for axis in axes[::-1]:
        u = moved(unit(u - np.outer(u @ axis, axis)))
    for axis in axes[::-1]:
        u = moved(np.outer(np.sign(u @ axis), axis))
    return moved(np.tile(source.antenna.aim, (len(u), 1))) if source.antenna.steer else u


def _off_ridges(source: Field, u: Array, axes: Array) -> Array:
    """Where a whole cone about an axis is equally strong, its points that could win a tie."""
    values, found = source.unshadowed(u), []
    for axis in axes:
        centres = np.outer(u @ axis, axis)
        first, second = u - centres, np.cross(axis, u)
        turns = _ROUND_A_CONE[:, None, None]
        around = source.unshadowed(centres + np.cos(turns) * first + np.sin(turns) * second)
        ridge = (around.min(axis=0) >= values * (1 - EQUAL)) & (np.abs(u @ axis) < 1 - 1e-5)
        _, distinct = np.unique(np.round(u[ridge] @ axis, 7), return_index=True)
        for n in np.flatnonzero(ridge)[distinct]:
            found.append(_cone_points(Circle(centres[n], first[n], second[n]), source.antenna))
        u, values = u[~ridge], values[~ridge]
    return np.concatenate([u, *found])


def _cone_points(circle: Circle, antenna: Antenna) -> Array:
    """Nearest to the steered direction, on or nearest to the horizon, and at azimuth 0."""
    targets = np.array([antenna.aim if antenna.steer else X, X, Z, np.negative(Z)])
    lean = np.column_stack([targets @ circle.first, targets @ circle.second])
    lean = lean[np.linalg.norm(lean, axis=1) > 1e-9]
    nearest = np.arctan2(lean[:, 1], lean[:, 0])
    return circle.at(np.concatenate([nearest, circle.meets(np.array(Z), np.zeros(1))]))
