"""The highest local maxima on the sphere, climbed by Newton's method from the grid's."""

from __future__ import annotations

import numpy as np

from ..antenna.directions import Array, in_frame
from ..antenna.field import Field
from .sphere import SphereGrid

_WORTH_CLIMBING = 0.55  # of the grid's maximum; see the grid's density
_STENCIL = np.array([(0, 0), (1, 0), (-1, 0), (0, 1), (0, -1), (1, 1), (-1, -1)])
_H = 2e-3  # grid steps
_MOST_STEPS = 100


def find_summits(source: Field, grid: SphereGrid) -> tuple[Array, Array]:
    """Directions (K, 3) and amplitudes (K,). Those that can be the highest are exact."""
    origin = np.array([grid.theta[0], 0.0])
    step = np.array([2 * grid.theta[0], grid.chi[1]])

    def directions(cells: Array) -> Array:
        theta, chi = np.moveaxis(origin + cells * step, -1, 0)
        return in_frame(grid.frame, theta, chi)

    def height(cells: Array) -> Array:
        return (source.unshadowed(directions(cells)) / scale) ** 2

    scale = float(grid.values.max()) * source.bound
    places = _grid_maxima(grid.values).astype(float)
    heights, trust = height(places), np.ones(len(places))
    active = np.arange(len(places))
    for taken in range(_MOST_STEPS):
        if not len(active):
            break
        move = _newton_step(height(places[active, None] + _H * _STENCIL), trust[active])
        gain = height(places[active] + move) - heights[active]
        better = gain > 0
        places[active[better]] += move[better]
        heights[active[better]] += gain[better]
        length = np.abs(move).max(axis=1)
        trust[active] = np.where(better, np.minimum(2 * trust[active], 2), length / 4)
        settled = (length < 1e-6) | (np.abs(gain) < 1e-15)
        # Close to its summit a climber gains less at each step, so this one cannot catch up.
        beaten = better & (length < 0.3) & (heights[active] + 20 * gain < 0.9 * heights.max())
        active = active[~(settled | (beaten & (taken > 0)))]
    return directions(places), np.sqrt(heights) * scale


def _grid_maxima(values: Array) -> Array:
    """The cells (K, 2) that are high enough and have no higher neighbour."""
    rows, columns = values.shape
    threshold = _WORTH_CLIMBING * values.max()
    found = []
    for start in range(0, rows, 256):
        row, column = np.nonzero(values[start : start + 256] >= threshold)
        row += start
        for down, right in ((1, 0), (-1, 0), (0, 1), (0, -1), (1, 1), (1, -1), (-1, 1), (-1, -1)):
            neighbour = values[np.clip(row + down, 0, rows - 1), (column + right) % columns]
            highest = values[row, column] >= neighbour
            row, column = row[highest], column[highest]
        found.append(np.column_stack([row, column]))
    return np.concatenate(found)


def _newton_step(samples: Array, trust: Array) -> Array:
    """Uphill moves (K, 2) from heights (K, 7) on the stencil, at most `trust` (K,) each way."""
    centre, down, up, right, left, both, neither = samples.T
    gradient = np.column_stack([down - up, right - left]) / (2 * _H)
    along, across = down + up - 2 * centre, right + left - 2 * centre
    mixed = (both + neither - 2 * centre - along - across) / 2
    hessian = np.array([[along, mixed], [mixed, across]]).transpose(2, 0, 1) / _H**2
    curvature, axes = np.linalg.eigh(hessian)
    slope = np.einsum("ki,kij->kj", gradient, axes)
    move = slope / np.maximum(-curvature, 1e-8)
    # On a saddle there is no slope, yet either way leads up.
    move = np.where(curvature > 1e-6, np.copysign(np.inf, slope), move)
    return np.einsum("kij,kj->ki", axes, np.clip(move, -trust[:, None], trust[:, None]))
