"""Places labels so that they cover neither each other nor what is drawn."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cache

import numpy as np
from matplotlib.font_manager import get_font
from matplotlib.ft2font import LoadFlags
from numpy.typing import ArrayLike

from ..antenna.directions import Array
from .canvas import GREY, TEXT_SIZE, Canvas, towards
from .fonts import font_file

Spots = Sequence[tuple[Array, float]]


@cache
def _advance(character: str, bold: bool) -> float:
    face = get_font(font_file("DejaVuSans-Bold" if bold else "DejaVuSans"))
    face.set_size(100, 72)
    if not (index := face.get_char_index(ord(character))):
        return 1.0
    return face.load_glyph(index, LoadFlags.NO_HINTING).horiAdvance / 6400


def text_width(text: str, size: float = TEXT_SIZE, bold: bool = False) -> float:
    return size * sum(_advance(character, bold) for character in text)


def shortened(text: str, width: float, size: float = TEXT_SIZE, bold: bool = False) -> str:
    if text_width(text, size, bold) <= width:
        return text
    text = text[:200]
    while text and text_width(text + "…", size, bold) > width:
        text = text[:-1]
    return text + "…"


class Labels:
    """A label that finds no room is left out: the tables hold every figure."""

    def __init__(self, canvas: Canvas) -> None:
        self._canvas = canvas
        self._points = np.empty((0, 2))
        self._boxes = np.empty((0, 4))

    def avoid(self, lines: Iterable[ArrayLike]) -> None:
        """Keep clear of these polylines (K, 2)."""
        found = [self._points]
        for line in map(np.asarray, lines):
            way = np.r_[0, np.cumsum(np.linalg.norm(np.diff(line, axis=0), axis=1))]
            steps = np.linspace(0, way[-1], min(int(way[-1] / 2), 20_000) + 2)
            found.append(np.column_stack([np.interp(steps, way, part) for part in line.T]))
        self._points = np.concatenate(found)

    def beside(
        self,
        text: str,
        spots: Spots,
        colour: str = GREY,
        size: float = TEXT_SIZE,
        bold: bool = False,
        backed: bool = False,
    ) -> None:
        """At the first free spot: a point, and the angle from it to the label (NaN for on it).

        `backed` hides the grid behind the label.
        """
        box = self._claim(text, spots, size, bold)
        if box is not None:
            if backed:
                corners = box[:2] + box[2:] * [(-1, -1), (1, -1), (1, 1), (-1, 1)]
                self._canvas.shapes([corners], "white", zorder=0.5)
            self._canvas.text(box[:2], text, colour, size, bold)

    def all_fit(self, texts: list[str], spots: list[Spots]) -> bool:
        before = self._boxes
        boxes = [self._claim(*each, TEXT_SIZE, False) for each in zip(texts, spots, strict=True)]
        self._boxes = before
        return all(box is not None for box in boxes)

    def _claim(self, text: str, spots: Spots, size: float, bold: bool) -> Array | None:
        """The centre and the half sides of the first free box."""
        half = np.array([text_width(text, size, bold) / 2 + 1, 0.4 * size + 1])
        for point, angle in spots:
            centre = point
            if not np.isnan(angle):
                way = towards(angle)
                centre = point + way * (2 + np.min(half / np.maximum(np.abs(way), 1e-9)))
            if self._is_free(centre, half):
                self._boxes = np.vstack([self._boxes, np.r_[centre, half]])
                return self._boxes[-1]
        return None

    def _is_free(self, centre: Array, half: Array) -> bool:
        page = np.array([self._canvas.width, self._canvas.height])
        apart = np.abs(self._boxes[:, :2] - centre) - self._boxes[:, 2:]
        return not (
            np.any(np.abs(centre - page / 2) + half > page / 2)
            or np.all(apart < half + np.array([1, 0]), axis=1).any()
            or np.all(np.abs(self._points - centre) < half, axis=1).any()
        )


def around(point: Array, first: float, gap: float = 1.0) -> list[tuple[Array, float]]:
    """Spots all round a point, starting in the direction `first`."""
    turns = (0, 45, -45, 90, -90, 135, -135, 180)
    return [(point + gap * towards(first + turn), first + turn) for turn in turns]
