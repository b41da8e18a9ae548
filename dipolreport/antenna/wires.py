"""Where the dipoles' wires meet each other, and whether their currents cancel."""

from __future__ import annotations

import numpy as np

from .antenna import Antenna, Dipoles
from .directions import Array

_TOUCHING = 1e-5  # λ
_MOST_FOR_ALL_PAIRS = 1024


def overlapping_pair(dipoles: Dipoles, length: float) -> tuple[int, int] | None:
    """The indices of two dipoles that run through each other, if there are any.

    Ends may touch, and dipoles may cross at their feed points, as in a turnstile. In a large
    antenna only parallel dipoles are compared.
    """
    pair = _collinear_pair(dipoles, length)
    if pair is None and length and len(dipoles.currents) <= _MOST_FOR_ALL_PAIRS:
        pair = _crossing_pair(dipoles, length)
    return pair


def _undirected(axes: Array) -> tuple[Array, Array]:
    """The axes with a and −a made the same, and the sign that each was given."""
    signs = np.sign(axes @ [1, np.pi, np.e**2])
    return axes * signs[:, None], signs


def _collinear_pair(dipoles: Dipoles, length: float) -> tuple[int, int] | None:
    axes, _ = _undirected(dipoles.axes)
    along = np.sum(dipoles.positions * axes, axis=1)
    foot = dipoles.positions - along[:, None] * axes
    # The odd offset keeps round coordinates away from the borders of the cells.
    lines = np.floor(np.column_stack([axes, foot]) / _TOUCHING + 0.318)
    order = np.lexsort([along, *lines.T])
    same_line = ~np.diff(lines[order], axis=0).any(axis=1)
    close = np.diff(along[order]) < max(length - _TOUCHING, _TOUCHING)
    hits = np.flatnonzero(same_line & close)
    if not len(hits):
        return None
    first, second = sorted(order[hits[0] : hits[0] + 2].tolist())
    return first, second


def _crossing_pair(dipoles: Dipoles, length: float) -> tuple[int, int] | None:
    cosines = dipoles.axes @ dipoles.axes.T
    first, second = np.nonzero(np.triu(np.abs(cosines) < 1 - 1e-9))
    a, b, cosine = dipoles.axes[first], dipoles.axes[second], cosines[first, second]
    apart = dipoles.positions[second] - dipoles.positions[first]
    on_a, on_b = np.sum(apart * a, axis=1), np.sum(apart * b, axis=1)
    s, t = (on_a - cosine * on_b) / (1 - cosine**2), (cosine * on_a - on_b) / (1 - cosine**2)
    meet = np.linalg.norm(apart + t[:, None] * b - s[:, None] * a, axis=1) < _TOUCHING
    near, far = np.minimum(abs(s), abs(t)), np.maximum(abs(s), abs(t))
    inside = (near < length / 2 - _TOUCHING) & (far < length / 2 + _TOUCHING)
    hits = np.flatnonzero(meet & inside & (far > _TOUCHING))
    return (int(first[hits[0]]), int(second[hits[0]])) if len(hits) else None


def cancels(antenna: Antenna, dipoles: Dipoles) -> bool:
    """Whether the currents at every place add up to nothing."""
    axes, signs = _undirected(dipoles.axes)
    places, currents = dipoles.positions, dipoles.currents[:, None]
    if antenna.dipole.length:
        places, currents = np.column_stack([places, axes]), currents * signs[:, None]
    elif not antenna.dipole.isotropic:
        currents = currents * dipoles.axes
    cells = np.floor(places * 1e10 + 0.318)
    order = np.lexsort(cells.T)
    starts = np.flatnonzero(np.r_[True, np.diff(cells[order], axis=0).any(axis=1)])
    sums = np.add.reduceat(currents[order], starts)
    return bool(np.abs(sums).max() <= 1e-10 * np.abs(dipoles.currents).max())
