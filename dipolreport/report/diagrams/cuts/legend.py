"""The legend of the marks that some polar diagrams use."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import get_args

from dipolreport.physics.antenna.directions import Array
from dipolreport.report.wording.words import Words

from ..drawing.canvas import Canvas, Mark
from ..drawing.key import ROW_HEIGHT, Key, KeyEntry
from .polar_marks import (
    MARKERS,
    draw_main_lobe,
)

_WIDTH = 400


def marks_in(canvases: Sequence[Canvas]) -> list[Mark]:
    return [mark for mark in get_args(Mark) if any(mark in each.marks for each in canvases)]


def legend(canvases: Sequence[Canvas], words: Words) -> Canvas:
    """One line. It is empty where the diagrams have no marks."""
    entries = [
        KeyEntry(words(f"mark.{mark}"), partial(_sample, mark), sample_width=6)
        for mark in marks_in(canvases)
    ]
    key = Key(entries, _WIDTH)
    canvas = Canvas(_WIDTH, max(key.height, ROW_HEIGHT), canvases[0].accent)
    key.draw(canvas, _WIDTH / 2)
    return canvas


def legend_text(canvases: Sequence[Canvas], words: Words) -> str:
    """The legend in words, for those who cannot see it. Empty where there are no marks."""
    return "; ".join(
        f"{words(f'mark_shape.{mark}')}: {words(f'mark.{mark}')}" for mark in marks_in(canvases)
    )


def _sample(mark: Mark, canvas: Canvas, middle: Array) -> None:
    if mark in MARKERS:
        MARKERS[mark].draw(canvas, middle)
    else:
        draw_main_lobe(canvas, middle - (0, 2.6), 90, is_main=mark == "main_lobe")
