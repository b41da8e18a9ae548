"""The diagrams of a design and of a series, each with its text alternative."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from dipolreport.analysis.cut import Cut
from dipolreport.analysis.evaluation import Evaluation
from dipolreport.report.diagrams.arrangement import arrangement, currents_of, is_thinned
from dipolreport.report.diagrams.cuts import polar
from dipolreport.report.diagrams.cuts.layers import Curve, Layer
from dipolreport.report.diagrams.cuts.levels import levels, plain_levels
from dipolreport.report.diagrams.drawing.canvas import Canvas
from dipolreport.report.diagrams.drawing.names import Names
from dipolreport.report.diagrams.variants import series as series_diagrams
from dipolreport.report.diagrams.variants.common_cuts import evenly
from dipolreport.report.diagrams.variants.comparison import Series
from dipolreport.report.diagrams.variants.trend import trend
from dipolreport.report.diagrams.whole_sphere.map import sphere
from dipolreport.report.diagrams.whole_sphere.solid import solid_pattern
from dipolreport.report.wording.angle_lists import direction_list
from dipolreport.report.wording.captions import cut_name, variant_name
from dipolreport.report.wording.description import summary
from dipolreport.report.wording.figure_text import gain_text
from dipolreport.report.wording.words import Words
from dipolreport.report.wording.workshop import Ruler

from .blocks import HALF_A_PAGE, Beside, Block, Chapter, Drawing, Figure
from .tolerance import tolerance_layers

_A_THIRD_OF_A_PAGE = 166
_MOST_CELLS = 24
_CELLS_OF_MANY = 12
_MOST_POINTS_IN_FRAMES = 150_000  # keeps the HTML to a few megabytes


def arrangement_drawing(chapter: Chapter, evaluation: Evaluation, currents: bool = True) -> Drawing:
    """Without `currents`, nothing in it depends on amplitudes or phases.

    Real wires are measured as in their cutting list. A single member shows its current.
    """
    words = chapter.words
    antenna = evaluation.antenna
    accent = chapter.style.accent
    length = None
    along_wires = []
    if evaluation.solution:
        length = Ruler.of(words, evaluation.design).length
        if currents and antenna.count == 1:
            along_wires = currents_of(evaluation.solution)
    return Drawing.of(
        arrangement(antenna, words, accent, currents, length, along_wires),
        f"{words('heading.arrangement')}: {summary(words, antenna)}",
        note=words("caption.thinned") if is_thinned(antenna) else "",
    )


def layers_of(words: Words, evaluation: Evaluation) -> list[Layer]:
    """The band of a design's tolerances, and the pattern that its real wires were meant to give."""
    layers = tolerance_layers(words, evaluation)
    if evaluation.intended:
        layers.append(Curve.of(words("label.intended"), evaluation.intended))
    return layers


def _polar_drawing(chapter: Chapter, cut: Cut, draw: Callable[[str], Canvas]) -> Drawing:
    words = chapter.words
    if cut.main_lobes:
        angles = direction_list(words, cut, [lobe.angle for lobe in cut.main_lobes], 4, 1)
        shape = f"{words('column.main_lobes')}: {angles}"
    else:
        shape = words(f"cut.{cut.shape}")
    return Drawing(draw, f"{cut_name(words, cut)}. {shape}", chapter.style.scale)


def polar_sketch(chapter: Chapter, evaluation: Evaluation, cut: Cut) -> Figure:
    """A small diagram, to stand beside the cut's equation."""
    in_dbi = not chapter.is_in_a_handout
    draw = partial(polar.small_characteristic, evaluation, cut, chapter.words, in_dbi=in_dbi)
    return Figure([_polar_drawing(chapter, cut, draw)])


def polar_figure(
    chapter: Chapter, evaluation: Evaluation, cut: Cut, layers: Sequence[Layer] = ()
) -> Figure:
    """The cut's name is the caption in a handout, and else a title above the diagram.

    Any `layers` take the place of the design's own. A silent cut has no note on its scale.
    """
    words = chapter.words
    layers = layers or layers_of(words, evaluation)
    in_dbi = not chapter.is_in_a_handout
    draw = partial(polar.characteristic, evaluation, cut, words, layers=layers, in_dbi=in_dbi)
    drawing = _polar_drawing(chapter, cut, draw)
    note = None
    if cut.shape != "silent":
        outer_ring = polar.outer_ring(evaluation, cut, layers)
        ring = polar.ring_text(words, evaluation, outer_ring, in_dbi=in_dbi)
        note = partial(polar.scale_note, words, ring)
    if chapter.is_in_a_handout:
        return chapter.figure([drawing], f"{cut_name(words, cut)}.", note)
    return Figure([replace(drawing, title=cut_name(words, cut))], scale_note=note)


def _levels_caption(chapter: Chapter, evaluation: Evaluation) -> str:
    words = chapter.words
    if chapter.is_in_a_handout or evaluation.gain_dbi is None:
        return words("caption.levels")
    peak = gain_text(words, evaluation, evaluation.peak.amplitude)
    return f"{words('caption.levels')} {words('scale.zero_db', peak=peak)}"


def levels_figure(chapter: Chapter, evaluation: Evaluation) -> Figure:
    canvas = levels(evaluation, chapter.words, layers_of(chapter.words, evaluation))
    return chapter.picture(canvas, _levels_caption(chapter, evaluation))


def sphere_figure(chapter: Chapter, evaluation: Evaluation, width: float = HALF_A_PAGE) -> Figure:
    words = chapter.words
    return chapter.picture(sphere(evaluation, words, width), words("caption.sphere"))


def solid_figure(chapter: Chapter, evaluation: Evaluation, width: float = HALF_A_PAGE) -> Figure:
    """The pattern in three dimensions."""
    words = chapter.words
    scale = chapter.style.scale
    caption = f"{words('caption.solid')} {words(f'scale.{scale}_radius')}."
    return chapter.picture(solid_pattern(evaluation, words, scale, width), caption)


def overview_figures(chapter: Chapter, evaluation: Evaluation) -> list[Block]:
    """The levels, the map and the solid pattern.

    They share one row, which keeps a simple sheet at two pages. Only the directions, tolerances,
    real wires and measured patterns of a spec give the levels a row of their own.
    """
    words = chapter.words
    if evaluation.design.directions or evaluation.measured_cuts or layers_of(words, evaluation):
        views = [sphere_figure(chapter, evaluation), solid_figure(chapter, evaluation)]
        return [levels_figure(chapter, evaluation), Beside([*views])]
    caption = _levels_caption(chapter, evaluation)
    row: list[Block] = [
        chapter.picture(plain_levels(evaluation, words, _A_THIRD_OF_A_PAGE), caption),
        sphere_figure(chapter, evaluation, _A_THIRD_OF_A_PAGE),
        solid_figure(chapter, evaluation, _A_THIRD_OF_A_PAGE),
    ]
    return [Beside(row)]


def series_of(chapter: Chapter, cases: list[Evaluation], planes: Sequence[str]) -> Series:
    """Unless the sheet says otherwise, at equal currents, as a course compares designs."""
    return Series(cases, tuple(planes), chapter.words, chapter.style.compare or "field")


def grid_figures(chapter: Chapter, cases: list[Evaluation], planes: Sequence[str]) -> list[Block]:
    """Small diagrams on one scale; on screen also a large one with a slider."""
    words = chapter.words
    series = series_of(chapter, cases, planes)
    shown = cases if len(cases) <= _MOST_CELLS else evenly(cases, _CELLS_OF_MANY)
    cells = [
        Drawing(
            partial(series_diagrams.cell, series, case),
            f"{_plain_name(words, case)}. {series.caption}",
            chapter.style.scale,
        )
        for case in shown
    ]
    caption = series.caption
    if len(shown) < len(cases):
        caption += " " + words("caption.some_of", shown=len(shown), count=len(cases))
    blocks: list[Block] = [chapter.figure(cells, caption, series.scale_note)]
    if len(cases) > 1:
        blocks.append(_slider(chapter, series))
    return blocks


def _plain_name(words: Words, case: Evaluation) -> str:
    return Names(words).as_text(variant_name(words, case.design))


def _slider(chapter: Chapter, series: Series) -> Figure:
    points = sum(len(cut.angles) for cut in series.cuts(series.cases[-1]))
    steps = evenly(series.cases, max(_MOST_CELLS, _MOST_POINTS_IN_FRAMES // points))
    draw = partial(series_diagrams.frames, series, steps)
    drawing = Drawing(draw, series.caption, chapter.style.scale)
    names = [_plain_name(chapter.words, step) for step in steps]
    return Figure([drawing], scale_note=series.scale_note, frames=names)


def overlay_figure(chapter: Chapter, cases: list[Evaluation], plane: str) -> Figure:
    series = series_of(chapter, cases, [plane])
    drawing = Drawing(partial(series_diagrams.overlay, series), series.caption, chapter.style.scale)
    return chapter.figure([drawing], series.caption, series.scale_note)


def level_overlay_figure(chapter: Chapter, cases: list[Evaluation], plane: str) -> Figure:
    """The overlay in dB, over a straight axis."""
    series = series_of(chapter, cases, [plane])
    caption = f"{series.caption} {series.level_note}"
    return chapter.picture(series_diagrams.level_overlay(series), caption)


def trend_figure(chapter: Chapter, cases: list[Evaluation]) -> Figure:
    caption = chapter.words("caption.trend")
    return chapter.picture(trend(cases, chapter.words, chapter.style.figures), caption)
