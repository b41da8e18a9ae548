"""Every turning point and level crossing of a smooth function, many at a time."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..antenna.directions import TAU, Array

Function = Callable[[Array], Array]

_PRECISION = 2e-10  # radians
_ZOOMS, _ZOOM = 3, 8


@dataclass(frozen=True, eq=False)
class Extrema:
    """Maxima and minima in turn, by rising `angles` in radians; all arrays are (N,)."""

    angles: Array
    values: Array
    is_maximum: Array

    def repeated(self) -> Extrema:
        """Those of a whole circle three times over, so that the middle ones have neighbours."""
        angles = np.concatenate([self.angles - TAU, self.angles, self.angles + TAU])
        return Extrema(angles, np.tile(self.values, 3), np.tile(self.is_maximum, 3))


def find_extrema(
    function: Function, t: Array, values: Array, noise: float, closed: bool
) -> Extrema:
    """The extrema of a function ≥ 0 from its samples: round a circle, or with an arc's ends."""
    if closed:
        # Starting in the highest lobe, and two samples early, no extremum lies at an end.
        index = np.arange(-2, len(t) + 3) + values.argmax()
        t, values = t[index % len(t)] + TAU * (index // len(t)), values[index % len(t)]
    t, values = _zoomed(function, t, values, noise)
    first, last = 0, len(t) - 1
    if closed:
        first = int(np.argmax(np.where(t < t[-1] - TAU, values, -1)))
        last = min(int(np.searchsorted(t, t[first] + TAU)), last)
    found = first + _zigzag(values[first : last + 1], noise)
    is_maximum = (np.arange(len(found)) % 2 == 0) == (values[found[0]] >= values[found[1]])
    if closed:
        count = 2 * (len(found) // 2)
        found, is_maximum = found[:count], is_maximum[:count]
    low, high = t[np.maximum(found - 1, 0)], t[np.minimum(found + 1, len(t) - 1)]
    if not closed:
        low[[0, -1]] = high[[0, -1]] = t[[0, -1]]
    return Extrema(*_polished(function, low, high, np.where(is_maximum, 1, -1)), is_maximum)


def _zoomed(function: Function, t: Array, values: Array, noise: float) -> tuple[Array, Array]:
    """More samples where one turning point may really be three, or a shoulder may hide two."""
    for zoom in range(_ZOOMS):
        rise = np.diff(values)
        suspect = (rise[:-1] * rise[1:] <= 0) & (np.abs(rise[:-1]) + np.abs(rise[1:]) > noise)
        if zoom == 0:
            slope = np.abs(rise / np.diff(t))
            before, here, after = slope[:-2], slope[1:-1], slope[2:]
            flat = (here <= np.minimum(before, after)) & (2 * here < np.maximum(before, after))
            suspect[1:] |= flat & (np.abs(rise[1:-1]) > noise)
        gaps: Array = np.unique(
            np.clip(np.flatnonzero(suspect)[:, None] + [-1, 0, 1, 2], 0, len(t) - 2)
        )
        more = (t[gaps, None] + np.diff(t)[gaps, None] * np.arange(1, _ZOOM) / _ZOOM).ravel()
        t, order = np.unique(np.concatenate([t, more]), return_index=True)
        values = np.concatenate([values, function(more)])[order]
    return t, values


def _zigzag(values: Array, noise: float) -> Array:
    """The indices of both ends, and of the turning points that stand out of the noise."""
    rise, last = np.diff(values), len(values) - 1
    kept, heading = [0], 0.0
    for index in [*(np.flatnonzero(rise[:-1] * rise[1:] <= 0) + 1).tolist(), last]:
        change = values[index] - values[kept[-1]]
        if change * heading > 0:
            kept[-1] = index
        elif abs(change) > noise:
            kept.append(index)
            heading = np.sign(change)
    return np.array([0, *kept[1:-1], last])


def _sections(count: int) -> int:
    """A call costs as much as some hundred samples, so few brackets are cut into many parts."""
    return int(np.clip(512 // max(count, 1), 4, 64))


def _polished(function: Function, low: Array, high: Array, sign: Array) -> tuple[Array, Array]:
    rows, parts = np.arange(len(low)), _sections(len(low)) + 2
    while True:
        t = np.linspace(low, high, parts + 1, axis=1)
        values = function(t.ravel()).reshape(t.shape)
        best = np.argmax(values * sign[:, None], axis=1)
        if (high - low).max() < _PRECISION / 10:
            return t[rows, best], values[rows, best]
        low, high = t[rows, np.maximum(best - 1, 0)], t[rows, np.minimum(best + 1, parts)]


def crossings(function: Function, start: Array, end: Array, level: Array, falling: Array) -> Array:
    """Where the function, on its way from each `start` to its `end`, first passes its `level`."""
    rows, parts = np.arange(len(start)), _sections(len(start))
    while np.abs(end - start).max(initial=0) > _PRECISION:
        t = np.linspace(start, end, parts + 1, axis=1)
        values = function(t[:, 1:-1].ravel()).reshape(len(t), -1)
        passed = (values < level[:, None]) == falling[:, None]
        first = np.argmax(np.column_stack([passed, np.ones(len(t), dtype=bool)]), axis=1)
        start, end = t[rows, first], t[rows, first + 1]
    return (start + end) / 2
