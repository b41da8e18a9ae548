"""Sorts the extrema of a cut into main lobes, side lobes, nulls and minima, and places them."""

from __future__ import annotations

import numpy as np

from ..antenna.directions import TAU, Array
from .extrema import Extrema, Function, crossings

EQUAL = 1e-6  # lobes this close to the peak are main lobes
FLOOR = 1e-6  # minima this far below the peak are nulls
_TOUCHING = 1e-9


class Landmarks:
    """A landmark is one extremum, or a run of them at the very top or below the floor.

    Each lies midway between the two angles where the field passes a level just off its own.
    That stays exact where an extremum is too flat to be found by its value, as in end-fire.
    """

    def __init__(
        self, function: Function, extrema: Extrema, zeros: Array, noise: float, closed: bool
    ) -> None:
        self.function, self._closed = function, closed
        self.peak = float(extrema.values.max())
        self._floor = max(FLOOR * self.peak, noise)
        self._extrema = extrema.repeated() if closed else extrema
        values = self._extrema.values

        band = (values >= self.peak * (1 - EQUAL)).astype(int) - (values <= self._floor)
        first = np.flatnonzero(np.r_[True, (band[1:] != band[:-1]) | (band[1:] == 0)])
        last = np.r_[first[1:], len(values)] - 1
        if closed:
            own = first // len(extrema.values) == 1
            first, last = first[own], last[own]
        self._first, self._last = first, last
        self._kinds = np.select(
            [band[first] > 0, band[first] < 0, self._extrema.is_maximum[first]],
            ["main", "null", "side"],
            "minimum",
        )
        if not closed:
            # The field drops to 0 beyond an edge, so the edge itself is no minimum.
            at_edge = (first == 0) | (last == len(values) - 1)
            self._kinds[at_edge & (self._kinds == "minimum")] = "edge"
        self._angles = self._places(zeros, noise)

    def of_kind(self, kind: str) -> tuple[Array, Array]:
        """The angles in radians and the amplitudes of: main, side, null or minimum."""
        chosen = self._kinds == kind
        return self._angles[chosen], self._extrema.values[self._first[chosen]]

    def _places(self, zeros: Array, noise: float) -> Array:
        t, values = self._extrema.angles, self._extrema.values
        first, last = self._first, self._last
        before, after = np.maximum(first - 1, 0), np.minimum(last + 1, len(t) - 1)
        falling = np.isin(self._kinds, ["main", "side"])
        depth = np.minimum(abs(values[before] - values[first]), abs(values[after] - values[last]))
        offset = np.maximum(1e-7 * depth, np.minimum(100 * noise, 0.01 * depth))
        level = values[first] + np.where(falling, -offset, offset)
        level[falling & (last > first)] = self.peak * (1 - EQUAL)
        level[self._kinds == "null"] = self._floor
        low, high = crossings(
            self.function,
            t[np.r_[first, last]],
            t[np.r_[before, after]],
            np.tile(level, 2),
            np.tile(falling, 2),
        ).reshape(2, -1)

        places = (low + high) / 2
        zeros = np.add.outer(TAU * np.arange(-2, 4), zeros).ravel()
        begin, end = np.searchsorted(zeros, low), np.searchsorted(zeros, high)
        for n in np.flatnonzero((self._kinds == "null") & (end > begin)):
            inside = zeros[begin[n] : end[n]]
            distance = np.abs(inside - places[n])
            places[n] = inside[distance < distance.min() + 1e-7].mean()
        at_start, at_end = first == 0, last == len(t) - 1
        return np.select(
            [at_start & at_end, at_start, at_end], [(t[0] + t[-1]) / 2, t[0], t[-1]], places
        )

    def half_power_points(self) -> Array:
        """The nearest angles (L, 2) either side of each main lobe with peak/√2; NaN if none."""
        t, values = self._extrema.angles, self._extrema.values
        level = self.peak / np.sqrt(2)
        main = self._first[self._kinds == "main"]
        stops = values <= level * (1 + _TOUCHING)
        if not self._closed:
            stops[[0, -1]] = True
        if not stops.any():
            return np.full((len(main), 2), np.nan)
        indices = np.flatnonzero(stops)
        after = np.clip(np.searchsorted(indices, main, side="right"), 1, len(indices) - 1)
        stop = indices[np.r_[after - 1, after]]
        inner = stop + np.repeat([1, -1], len(main))
        everywhere = np.ones(len(stop), dtype=bool)
        points = crossings(self.function, t[inner], t[stop], level * everywhere, everywhere)
        # Where the field only touches the level, or an edge comes first, the lobe ends there.
        for n in np.flatnonzero(values[stop] >= level * (1 - _TOUCHING)):
            points[n] = self._place_of(stop[n])
        return points.reshape(2, -1).T

    def _place_of(self, index: int) -> float:
        turns, own = 0, index
        if self._closed:
            count = len(self._extrema.values) // 3
            turns = index // count - 1
            own = index - turns * count
        return float(self._angles[np.searchsorted(self._last, own)] + TAU * turns)

    def nearest_nulls(self) -> Array:
        """The nearest nulls or edges (L, 2) either side of each main lobe; NaN if none."""
        lobes, nulls = self.of_kind("main")[0], self.of_kind("null")[0]
        if not self._closed:
            stops = np.r_[self._extrema.angles[0], nulls, self._extrema.angles[-1]]
        elif len(nulls):
            stops = np.r_[nulls - TAU, nulls, nulls + TAU]
        else:
            return np.full((len(lobes), 2), np.nan)
        after = np.clip(np.searchsorted(stops, lobes), 1, len(stops) - 1)
        return np.column_stack([stops[after - 1], stops[after]])
