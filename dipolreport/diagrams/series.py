"""Several designs on one scale: side by side, overlaid, or one at a time."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..analysis.cut import Cut
from ..analysis.evaluation import Evaluation
from ..wording.captions import cut_angle, setting_texts, variant_name
from ..wording.words import Words
from .canvas import Canvas
from .labels import Labels
from .lettering import shortened
from .polar import HEIGHT, RADIUS, WIDTH, is_half
from .polar_grid import PolarGrid
from .scale import Scale
from .style import CURVE_DASHES, GREY, INK
from .trace import Trace

MOST_OVERLAID = len(CURVE_DASHES)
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

    def grid(self, canvas: Canvas, x: float, y: float, radius: float, scale: str) -> PolarGrid:
        return PolarGrid(canvas, np.array([x, y]), radius, Scale.named(scale), self.full, self.half)

    def draw(
        self, grid: PolarGrid, case: Evaluation, width: float, group: str | None = None
    ) -> None:
        first, *others = (Trace.of(case.field, cut) for cut in self.cuts(case))
        grid.curve(first, grid.canvas.accent, width, filled=True, group=group)
        for trace in others:
            grid.curve(trace, INK, 0.7 * width, (2.6, 1.4), group=group)


def cell(series: Series, case: Evaluation, scale: str) -> Canvas:
    """One small diagram of a grid."""
    words = series.words
    first, *others = setting_texts(words, case.design.settings) or [case.design.front.title]
    names = [first, words.listed(others)] if others else [first]
    canvas = series.canvas(_CELL, 127 + 9 * len(names) - series.half * (_SMALL - 4))
    x, top = _CELL / 2 - 4, canvas.height + 9 - 9 * len(names)
    grid = series.grid(canvas, x, top - _SMALL - 38, _SMALL, scale)
    grid.shade(series.cuts(case)[0].opening)
    grid.draw(words)
    series.draw(grid, case, 1.1)
    grid.label_angles(Labels(canvas), words, series.planes[0], (0, 90))
    for line, name in enumerate(names):
        canvas.text(
            (x, canvas.height - 7 - 9 * line), shortened(name, _CELL - 10, 7, True), INK, 7, True
        )
    angles = words.listed([cut_angle(words, cut) for cut in series.cuts(case)])
    canvas.text((x, top - 17), shortened(angles, _CELL - 10, 6), size=6)
    return canvas


def _large_grid(series: Series, width: float, scale: str) -> PolarGrid:
    height = HEIGHT / 2 + 12 if series.half else HEIGHT
    grid = series.grid(series.canvas(width, height), WIDTH / 2, height - HEIGHT / 2, RADIUS, scale)
    grid.draw(series.words, tick_step=10)
    return grid


def _label(grid: PolarGrid, series: Series) -> Canvas:
    labels = Labels(grid.canvas)
    grid.label_angles(labels, series.words, series.planes[0])
    grid.label_rings(labels, series.words, in_a=True)
    return grid.canvas


def overlay(series: Series, scale: str) -> Canvas:
    """The first plane of up to six cases, with a key beside them."""
    grid = _large_grid(series, WIDTH + 230, scale)
    canvas, words = grid.canvas, series.words
    colours = (canvas.accent, INK, canvas.accent, GREY, INK, GREY)
    for number, case in enumerate(series.cases):
        cut, name = series.cuts(case)[0], variant_name(words, case.design)
        colour, pattern = colours[number], CURVE_DASHES[number]
        grid.curve(Trace.of(case.field, cut, name), colour, 1.2, pattern)
        y = canvas.height / 2 + 14 * ((len(series.cases) - 1) / 2 - number)
        canvas.lines([[(WIDTH + 2, y), (WIDTH + 30, y)]], colour, 1.2, pattern)
        text = shortened(f"{name} ({cut_angle(words, cut)})", 192, 7.2)
        canvas.text((WIDTH + 36, y), text, INK, 7.2, align="left")
    return _label(grid, series)


def frames(series: Series, cases: list[Evaluation], scale: str) -> Canvas:
    """The cases on one grid, in groups frame-0, frame-1, … for a slider to show in turn."""
    grid = _large_grid(series, WIDTH, scale)
    for number, case in enumerate(cases):
        series.draw(grid, case, 1.4, group=f"frame-{number}")
    return _label(grid, series)


def thumbnail(evaluation: Evaluation) -> Canvas:
    canvas = Canvas(104, 52, evaluation.design.front.style.accent)
    for x, cut in zip((26, 78), evaluation.main_cuts, strict=True):
        grid = PolarGrid(canvas, np.array([x, 26]), 24, Scale("field"), cut.peak)
        grid.shade(cut.opening)
        canvas.lines([grid.ring(1)], GREY, 0.4)
        grid.curve(Trace.of(evaluation.field, cut), canvas.accent, 0.8, filled=True)
    return canvas
