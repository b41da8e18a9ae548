"""The field on the whole sphere: a grid sized from the antenna, and the radiated power."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..antenna.antenna import diameter
from ..antenna.directions import TAU, Array, direction, frame_about
from ..antenna.field import Field
from .quadrature import gauss_panels

# Samples per 1/extent radians. Above 2 the quadrature is exact. With 2.5, Bernstein's inequality
# leaves the sample nearest the peak at least cos(π / (2.5 √2)) = 0.63 of it.
_DENSITY = 2.5
_MARGIN = 24
# Single precision serves unless the currents very nearly cancel.
_ROUGH_FROM = 3e-3


@dataclass(frozen=True, eq=False)
class SphereGrid:
    """|E| / bound as `values` (len(θ), len(χ)), round the pole of `frame` (3, 3).

    The pole is the antenna's long axis. A long line then needs few columns, and the narrow
    cones of its lobes lie along the rows. θ are the middles of equal steps from 0 to π.
    """

    frame: Array
    theta: Array
    chi: Array
    values: Array


def _rows(extent: float) -> int:
    return int(_DENSITY * np.pi * extent) + _MARGIN


def _ring(extent: float) -> Array:
    count = 4 * (_rows(extent) // 2)
    return TAU * np.arange(count) / count


def principal_axes(points: Array) -> Array:
    """Unit vectors (3, 3) by rising spread of the points (N, 3) along them."""
    offsets = points - points.mean(axis=0)
    return np.linalg.eigh(offsets.T @ offsets)[1].T


def sample_sphere(source: Field) -> SphereGrid:
    antenna = source.antenna
    points = antenna.with_images(antenna.dipoles.positions)
    frame = frame_about(principal_axes(points)[2])
    rows = _rows(antenna.extent)
    theta = np.pi * (np.arange(rows) + 0.5) / rows
    chi = _ring(diameter(points @ frame[:2].T) + antenna.dipole.length)
    values = source.grid(frame, theta, chi)
    if source.radiator.is_costly and values.max() < _ROUGH_FROM:
        values = source.grid(frame, theta, chi, single_precision=False)
    return SphereGrid(frame, theta, chi, values)


def radiated_power(source: Field, grid: SphereGrid) -> float:
    """∮ |E|² dΩ over the open space, in A²."""
    antenna = source.antenna
    if antenna.soil:
        values, weights = _over_soil(source)
        copies = len(antenna.images) // 2
    else:
        values, weights = grid.values, _fejer_weights(len(grid.theta))
        copies = len(antenna.images)
    rings = np.einsum("ij,ij->i", values, values, dtype=float) / values.shape[1]
    return float(TAU * (weights @ rings) / copies * source.bound**2)


def _fejer_weights(count: int) -> Array:
    """w with Σ w f(θ) = ∫ f sin θ dθ: w = 2/N (1 − 2 Σ cos(2mθ) / (4m² − 1))."""
    m = np.arange((count + 1) // 2)
    terms = np.where(m == 0, 1, 2) / (1 - 4 * m**2) * np.exp(1j * np.pi * m / count)
    return 2 * np.fft.ifft(terms, count).real


def _over_soil(source: Field) -> tuple[Array, Array]:
    """Gauss panels in elevation, ever finer towards the horizon, where Γv changes fast."""
    antenna = source.antenna
    edges = np.linspace(0, np.pi / 2, int(0.4 * antenna.extent) + 5)
    edges = np.union1d(edges, edges[1] * 0.25 ** np.arange(1, 7))
    elevation, weights = gauss_panels(edges, 16)
    points = antenna.with_images(antenna.dipoles.positions)
    chi = _ring(diameter(points[:, :2]) + antenna.dipole.length)
    values = source.grid(np.eye(3), np.pi / 2 - elevation, chi, single_precision=False)
    return values, weights * np.cos(elevation)


def sphere_map(source: Field, rows: int = 180) -> Array:
    """|E| (rows, 2 rows) from the zenith down and by rising azimuth; NaN where it is hidden.

    A cell shows the strongest field in it, so that no narrow lobe falls between the samples.
    """
    fine = int(np.clip(np.ceil(1.5 * np.pi * source.antenna.extent / rows), 1, 6))
    centres = np.pi * (np.arange(2 * rows * fine) + 0.5) / (rows * fine)
    values = source.grid(np.eye(3), centres[: rows * fine], centres)
    cells = values.reshape(rows, fine, 2 * rows, fine).max(axis=(1, 3)).astype(float)
    degrees = 180 * (np.arange(2 * rows) + 0.5) / rows
    is_open = source.is_open(direction(degrees, 90 - degrees[:rows, None]))
    return np.where(is_open, cells * source.bound, np.nan)
