"""Several designs on one scale: side by side, overlaid, or one at a time."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..analysis.cut import Cut
from ..analysis.evaluation import Evaluation
from ..wording.captions import cut_angle, setting_texts, variant_name
from ..wording.words import Words
from .canvas import GREY, INK, PATTERNS, Canvas
from .labels import Labels, shortened
from .polar import HEIGHT, RADIUS, WIDTH, is_half
from .polar_grid import PolarGrid, Scale, Trace

MOST_OVERLAID = len(PATTERNS)
_CELL, _SMALL = 120, 47


@dataclass(frozen=True, eq=False)
class Series:
    """`planes` are drawn solid and dashed in turn."""

    cases: list[Evaluation]
    planes: tuple[str, ...]
    words: Words

    def cuts(self, case: Evaluation) -> list[Cut]:
        return [case.usual_cut(plane) for plane in self.planes]

    @cached_property
    def full(self) -> float:
        """The strongest field of all, in A."""
        return max(cut.peak for case in self.cases for cut in self.cuts(case))

    @cached_property
    def half(self) -> bool:
        return all(is_half(case, cut) for case in self.cases for cut in self.cuts(case))

    def canvas(self, width: float, height: float) -> Canvas:
        return Canvas(width, height, self.cases[0].design.front.style.accent)

    def dial(self, canvas: Canvas, x: float, y: float, radius: float, scale: str) -> PolarGrid:
        return PolarGrid(canvas, np.array([x, y]), radius, Scale(scale), self.full, self.half)

    def draw(self, dial: PolarGrid, case: Evaluation, width: float, gid: str | None = None) -> None:
        first, *others = (Trace.of(case.field, cut) for cut in self.cuts(case))
        dial.curve(first, dial.canvas.accent, width, filled=True, gid=gid)
        for trace in others:
            dial.curve(trace, INK, 0.7 * width, linestyle=(0, (2.6, 1.4)), gid=gid)


def cell(series: Series, case: Evaluation, scale: str) -> Canvas:
    """One small diagram of a grid."""
    words = series.words
    first, *others = setting_texts(words, case.design.settings) or [case.design.front.title]
    names = [first, words.listed(others)] if others else [first]
    canvas = series.canvas(_CELL, 127 + 9 * len(names) - series.half * (_SMALL - 4))
    x, top = _CELL / 2 - 4, canvas.height + 9 - 9 * len(names)
    dial = series.dial(canvas, x, top - _SMALL - 38, _SMALL, scale)
    dial.shade(series.cuts(case)[0].opening)
    dial.grid(words)
    series.draw(dial, case, 1.1)
    dial.label_angles(Labels(canvas), words, series.planes[0], (0, 90))
    for line, name in enumerate(names):
        canvas.text(
            (x, canvas.height - 7 - 9 * line), shortened(name, _CELL - 10, 7, True), INK, 7, True
        )
    angles = words.listed([cut_angle(words, cut) for cut in series.cuts(case)])
    canvas.text((x, top - 17), shortened(angles, _CELL - 10, 6), size=6)
    return canvas


def _large_dial(series: Series, width: float, scale: str) -> PolarGrid:
    height = HEIGHT / 2 + 12 if series.half else HEIGHT
    dial = series.dial(series.canvas(width, height), WIDTH / 2, height - HEIGHT / 2, RADIUS, scale)
    dial.grid(series.words, ticks=10)
    return dial


def _label(dial: PolarGrid, series: Series) -> Canvas:
    labels = Labels(dial.canvas)
    dial.label_angles(labels, series.words, series.planes[0])
    dial.label_rings(labels, series.words, in_a=True)
    return dial.canvas


def overlay(series: Series, scale: str) -> Canvas:
    """The first plane of up to six cases, with a key beside them."""
    dial = _large_dial(series, WIDTH + 230, scale)
    canvas, words = dial.canvas, series.words
    colours = (canvas.accent, INK, canvas.accent, GREY, INK, GREY)
    for number, case in enumerate(series.cases):
        cut, name = series.cuts(case)[0], variant_name(words, case.design)
        colour, pattern = colours[number], PATTERNS[number]
        dial.curve(Trace.of(case.field, cut, name), colour, 1.2, linestyle=pattern)
        y = canvas.height / 2 + 14 * ((len(series.cases) - 1) / 2 - number)
        canvas.lines([[(WIDTH + 2, y), (WIDTH + 30, y)]], colour, 1.2, linestyle=pattern)
        text = shortened(f"{name} ({cut_angle(words, cut)})", 192, 7.2)
        canvas.text((WIDTH + 36, y), text, INK, 7.2, align="left")
    return _label(dial, series)


def frames(series: Series, cases: list[Evaluation], scale: str) -> Canvas:
    """The cases on one dial, in groups frame-0, frame-1, … for a slider to show in turn."""
    dial = _large_dial(series, WIDTH, scale)
    for number, case in enumerate(cases):
        series.draw(dial, case, 1.4, gid=f"frame-{number}")
    return _label(dial, series)


def thumbnail(evaluation: Evaluation) -> Canvas:
    canvas = Canvas(104, 52, evaluation.design.front.style.accent)
    for x, cut in zip((26, 78), evaluation.main_cuts, strict=True):
        dial = PolarGrid(canvas, np.array([x, 26]), 24, Scale("field"), cut.peak)
        dial.shade(cut.opening)
        canvas.draw([dial.arc(1)], GREY, 0.4)
        dial.curve(Trace.of(evaluation.field, cut), canvas.accent, 0.8, filled=True)
    return canvas
