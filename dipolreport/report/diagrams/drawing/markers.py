"""Measured points. They are crosses, which nothing that is computed ever is."""

from __future__ import annotations

import numpy as np

from dipolreport.physics.antenna.directions import Array

from .canvas import Canvas
from .key import KeyEntry
from .style import INK, Depth

# In points.
_ARMS = 1.5 * np.array([[(-1, -1), (1, 1)], [(-1, 1), (1, -1)]])
_LEAST_DISTANCE = 4.2


def draw_crosses(canvas: Canvas, centres: Array) -> None:
    """At `centres` (K, 2). Those that would merge into a line are left out."""
    _, firsts = np.unique(np.round(2 * centres / _LEAST_DISTANCE), axis=0, return_index=True)
    kept = np.empty((0, 2))
    for centre in centres[np.sort(firsts)]:
        if np.linalg.norm(kept - centre, axis=1).min(initial=np.inf) >= _LEAST_DISTANCE:
            kept = np.vstack([kept, centre])
    if len(kept):
        canvas.lines((kept[:, None, None] + _ARMS).reshape(-1, 2, 2), INK, 0.5, depth=Depth.MARKS)


def crosses_entry(name: str) -> KeyEntry:
    return KeyEntry(name, lambda canvas, middle: draw_crosses(canvas, middle[None]), 4)
