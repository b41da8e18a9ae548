"""Thins out the samples of a curve."""

from __future__ import annotations

import numpy as np

from ..antenna.directions import Array

#: Splitting starts from pieces of this many samples. A curve of many equal lobes would otherwise
#: lose only one lobe in each round.
_LONGEST_PIECE = 64
#: Keeps the division by the length of a piece finite where its two ends meet.
_TINY = 1e-30


def simplified(points: Array, tolerance: float) -> Array:
    """As few of the points (K, 2) as keep the line through them within `tolerance` of all.

    Each piece is split at its point farthest from the chord, until none is too far. All pieces
    are split at once in each round. Douglas and Peucker, The Canadian Cartographer 10 (1973).
    """
    is_kept = np.zeros(len(points), dtype=bool)
    is_kept[::_LONGEST_PIECE] = True
    is_kept[-1:] = True
    places = points[:, 0] + 1j * points[:, 1]
    while True:
        kept = np.flatnonzero(is_kept)
        piece = np.cumsum(is_kept) - 1
        start = places[kept[piece]]
        chord = places[kept[np.minimum(piece + 1, len(kept) - 1)]] - start
        # The distance from the chord itself, and not from its line, so that a spike stays.
        share = ((places - start) * chord.conj()).real / (np.abs(chord) ** 2 + _TINY)
        distance = np.abs(places - start - np.clip(share, 0, 1) * chord)
        farthest = np.maximum.reduceat(distance, kept)[piece]
        is_split = (distance == farthest) & (distance > tolerance)
        if not is_split.any():
            return points[is_kept]
        is_kept |= is_split
