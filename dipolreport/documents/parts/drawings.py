"""The diagrams of a design and of a series, each with its text alternative."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...analysis.cut import Cut
from ...analysis.evaluation import Evaluation
from ...antenna.antenna import Antenna
from ...diagrams import series as series_diagrams
from ...diagrams.arrangement import arrangement
from ...diagrams.levels import levels
from ...diagrams.polar import characteristic, small_characteristic
from ...diagrams.scene import is_thinned
from ...diagrams.series import Series
from ...diagrams.sphere import sphere
from ...diagrams.trend import trend
from ...wording.captions import cut_name, variant_name
from ...wording.description import summary
from ...wording.lobes import direction_list
from .blocks import Block, Chapter, Drawing, Figure

_MOST_CELLS = 24
_CELLS_OF_MANY = 12
_MOST_POINTS_IN_FRAMES = 150_000  # keeps the HTML to a few megabytes


def arrangement_drawing(chapter: Chapter, antenna: Antenna) -> Drawing:
    words = chapter.words
    return Drawing(
        lambda _: arrangement(antenna, words, chapter.style.accent),
        f"{words('heading.arrangement')}: {summary(words, antenna)}",
        note=words("caption.thinned") if is_thinned(antenna) else "",
    )


def polar_drawing(
    chapter: Chapter, evaluation: Evaluation, cut: Cut, small: bool = False
) -> Drawing:
    words = chapter.words
    name = cut_name(words, cut)
    angles = direction_list(words, cut, [lobe.angle for lobe in cut.main_lobes], 4, 1)
    shape = (
        f"{words('column.main_lobes')}: {angles}" if cut.main_lobes else words(f"cut.{cut.shape}")
    )
    draw = partial(small_characteristic if small else characteristic, evaluation, cut, words)
    return Drawing(draw, f"{name}. {shape}", chapter.style.scale)


def levels_figure(chapter: Chapter, evaluation: Evaluation) -> Figure:
    caption = chapter.words("caption.levels")
    return chapter.figure([Drawing(lambda _: levels(evaluation, chapter.words), caption)], caption)


def sphere_figure(chapter: Chapter, evaluation: Evaluation) -> Figure:
    caption = chapter.words("caption.sphere")
    return chapter.figure([Drawing(lambda _: sphere(evaluation, chapter.words), caption)], caption)


def _scale_note(series: Series, scale: str) -> str:
    return series.words(f"scale.{scale}_series", peak=series.words.amplitude(series.full))


def _evenly(cases: list[Evaluation], most: int) -> list[Evaluation]:
    return [cases[round(n)] for n in np.linspace(0, len(cases) - 1, min(most, len(cases)))]


def grid_figures(chapter: Chapter, cases: list[Evaluation], planes: tuple[str, ...]) -> list[Block]:
    """Small diagrams on one scale; on screen also a large one with a slider."""
    words = chapter.words
    scale = chapter.style.scale
    series = Series(cases, planes, words)
    shown = cases if len(cases) <= _MOST_CELLS else _evenly(cases, _CELLS_OF_MANY)
    what = words(f"caption.series_{'_'.join(planes)}")
    cells = [
        Drawing(
            partial(series_diagrams.cell, series, case),
            f"{variant_name(words, case.design)}. {what}",
            scale,
        )
        for case in shown
    ]
    caption = what
    if len(shown) < len(cases):
        caption += " " + words("caption.some_of", shown=len(shown), count=len(cases))
    blocks: list[Block] = [chapter.figure(cells, caption, partial(_scale_note, series))]
    if len(cases) > 1:
        points = sum(len(cut.angles) for cut in series.cuts(cases[-1]))
        steps = _evenly(cases, max(_MOST_CELLS, _MOST_POINTS_IN_FRAMES // points))
        drawing = Drawing(partial(series_diagrams.frames, series, steps), what, scale)
        blocks.append(Figure([drawing], frames=[variant_name(words, s.design) for s in steps]))
    return blocks


def overlay_figure(chapter: Chapter, cases: list[Evaluation], plane: str) -> Figure:
    series = Series(cases, (plane,), chapter.words)
    what = chapter.words(f"caption.overlay_{plane}")
    drawing = Drawing(partial(series_diagrams.overlay, series), what, chapter.style.scale)
    return chapter.figure([drawing], what, partial(_scale_note, series))


def trend_figure(chapter: Chapter, cases: list[Evaluation]) -> Figure:
    caption = chapter.words("caption.trend")
    return chapter.figure([Drawing(lambda _: trend(cases, chapter.words), caption)], caption)
