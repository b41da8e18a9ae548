"""The small signs that mark places. Measured points are crosses, which no others ever are."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from dipolreport.physics.antenna.directions import Array

from .canvas import Canvas
from .key import KeyEntry
from .style import INK, Depth

# In points.
_ARMS = 1.5 * np.array([[(-1, -1), (1, 1)], [(-1, 1), (1, -1)]])
_LEAST_DISTANCE = 4.2


@dataclass(frozen=True, eq=False)
class Marker:
    """Its `outline` is the radius of a dot, or the corners (K, 2) of a polygon about the origin."""

    outline: float | Array
    fill: str
    edge: str | None = None
    width: float = 0.6

    def draw(self, canvas: Canvas, centres: Array) -> None:
        """At one place (2,), or at several (K, 2)."""
        if isinstance(self.outline, np.ndarray):
            polygons = centres.reshape(-1, 1, 2) + self.outline
            canvas.shapes(polygons, self.fill, self.edge, self.width, Depth.MARKS)
        else:
            canvas.dots(centres, self.outline, self.fill, self.edge, self.width, Depth.MARKS)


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
