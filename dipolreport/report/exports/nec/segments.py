"""Real wires in NEC's segments. Lengths are in wavelengths.

NEC feeds and loads the middle of a segment, and matches the field only there. So each gap gets a
segment of its own, and close wires get segments that lie opposite each other.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from dipolreport.physics.antenna.directions import Array
from dipolreport.physics.solver.layout import CLOSE
from dipolreport.physics.solver.skeleton import Gap, Skeleton

_SEGMENT = 1 / 60
# NEC's thin-wire kernel fails on shorter segments.
SHORTEST_SEGMENT_IN_RADII = 4
# At such a corner, a segment is this share of the distance long, and the next ones grow.
_FINEST = 0.3
_GROWTH = 1.4
# A border that is nearer than this share of the distance to a neighbour's serves for that too.
_NEAR_ENOUGH = 0.25
# Of a segment. A length that is a whole number of steps gets no more segments through rounding.
_ROUNDING = 1e-6

#: From where to where on its rod a stretch runs, and the number of its equal segments.
Span = tuple[float, float, int]


def spans_of(skeleton: Skeleton) -> list[list[Span]]:
    """For each rod, in the order of its axis."""
    rods = skeleton.rods
    shortest = SHORTEST_SEGMENT_IN_RADII * rods.diameters / 2
    steps = np.maximum(_SEGMENT, shortest)
    borders = [[-arm, arm] for arm in (rods.lengths / 2).tolist()]
    gaps = [_round_a_gap(skeleton, gap, steps[gap.rod]) for gap in skeleton.gaps]
    for gap, ends in zip(skeleton.gaps, gaps, strict=True):
        for place in ends:
            _add(borders[gap.rod], place, shortest[gap.rod] / 2)

    for rod, place in _near_crowded_corners(skeleton):
        is_in_a_gap = any(
            gap.rod == rod and len(ends) and ends[0] < place < ends[1]
            for gap, ends in zip(skeleton.gaps, gaps, strict=True)
        )
        if abs(place) < rods.lengths[rod] / 2 and not is_in_a_gap:
            _add(borders[rod], place, shortest[rod])

    points = [rods.points_on(rod, np.array(own)) for rod, own in enumerate(borders)]
    distances, places = rods.nearest_to(np.concatenate(points))
    close = np.argwhere(distances < CLOSE)
    for point, rod in close[np.argsort(distances[tuple(close.T)], kind="stable")]:
        near_enough = max(_NEAR_ENOUGH * distances[point, rod], shortest[rod])
        _add(borders[rod], float(places[point, rod]), near_enough)
    return [_spans(sorted(own), step) for own, step in zip(borders, steps, strict=True)]


def _near_crowded_corners(skeleton: Skeleton) -> Iterator[tuple[int, float]]:
    """Borders that lie ever closer towards a corner which is nearer to a wire than a segment."""
    distances, places = skeleton.rods.nearest_to(skeleton.corners)
    is_own = (skeleton.ends == np.arange(len(skeleton.corners))[:, None, None]).any(axis=-1)
    nearest = np.where(is_own, np.inf, distances).min(axis=1)
    for corner in np.flatnonzero(nearest < _SEGMENT / 2):
        for rod in np.flatnonzero(distances[corner] < 2 * nearest[corner]).tolist():
            offset = 0.0
            segment = _FINEST * nearest[corner]
            while segment < _SEGMENT:
                yield from ((rod, places[corner, rod] + side * offset) for side in (-1, 1))
                offset += segment
                segment *= _GROWTH


def _round_a_gap(skeleton: Skeleton, gap: Gap, step: float) -> Array:
    """The places (2,) between which the segment of a gap lies; none at the end of a rod."""
    length = skeleton.rods.lengths[gap.rod]
    room = min(gap.share, 1 - gap.share) * length
    if not room:
        return np.empty(0)
    # A sliver beside the segment would be worse than a longer segment.
    half = step / 2 if room > step else room
    return (gap.share - 0.5) * length + np.array([-half, half])


def _add(borders: list[float], place: float, near_enough: float) -> None:
    if min(abs(place - border) for border in borders) >= near_enough:
        borders.append(place)


def _spans(borders: list[float], step: float) -> list[Span]:
    return [
        (start, end, max(1, math.floor((end - start) / step + 0.5 + _ROUNDING)))
        for start, end in pairwise(borders)
    ]
