"""A characteristic as a polar diagram."""

from __future__ import annotations

import numpy as np

from ..analysis.cut import Cut
from ..analysis.evaluation import Evaluation
from ..antenna.directions import Array
from ..wording.captions import cut_name
from ..wording.words import Words
from .canvas import Canvas
from .labels import Labels, Spot
from .lettering import shortened
from .polar_grid import PolarGrid
from .polar_marks import MOST_MARKED, PolarMarks
from .scale import Scale
from .style import INK
from .trace import Trace

#: A diagram that takes half a page's width, in points.
WIDTH = 250
HEIGHT = 226
RADIUS = 95
_HALF_HEIGHT = HEIGHT / 2 + 22
_SMALL_RADIUS = 38


def is_half(evaluation: Evaluation, cut: Cut) -> bool:
    """Whether the ground hides the lower half of the cut."""
    return cut.plane == "vertical" and evaluation.antenna.ground is not None


def scale_note(words: Words, outer_ring: float, scale: str) -> str:
    """The sentence that says what the radius shows. `outer_ring` is in A."""
    return words(f"scale.{scale}_note", peak=words.amplitude(outer_ring))


def characteristic(evaluation: Evaluation, cut: Cut, words: Words, scale: str) -> Canvas:
    """With its main lobes, side lobes and nulls marked."""
    height = _HALF_HEIGHT if is_half(evaluation, cut) else HEIGHT
    canvas = Canvas(WIDTH, height, evaluation.design.front.style.accent)
    _draw(canvas, np.array([WIDTH / 2, height - HEIGHT / 2]), evaluation, cut, words, scale)
    return canvas


def small_characteristic(evaluation: Evaluation, cut: Cut, words: Words, scale: str) -> Canvas:
    """Without marks, for a cell of a table."""
    half = is_half(evaluation, cut)
    canvas = Canvas(180, 56 if half else 90, evaluation.design.front.style.accent)
    centre = np.array([42, canvas.height - _SMALL_RADIUS - 12])
    grid = PolarGrid(canvas, centre, _SMALL_RADIUS, Scale.named(scale), cut.peak, half)
    grid.shade(cut.opening)
    grid.draw(words)
    grid.curve(Trace.of(evaluation.field, cut), canvas.accent, 1.1, filled=True)
    grid.label_angles(Labels(canvas), words, cut.plane, (0, 90))
    canvas.text((94, 18), words(f"scale.{scale}"), align="left")
    canvas.text((94, 9), words("scale.ring", peak=words.amplitude(cut.peak)), align="left")
    return canvas


def both_characteristics(evaluation: Evaluation, words: Words) -> Canvas:
    """The two through the main direction under the design's title, as a picture of its own."""
    front = evaluation.design.front
    canvas = Canvas(2 * WIDTH, HEIGHT + 58, front.style.accent)
    title = shortened(front.title, 2 * WIDTH - 20, 11, bold=True)
    canvas.text((WIDTH, HEIGHT + 44), title, INK, 11, bold=True)
    for x, cut in zip((0.5 * WIDTH, 1.5 * WIDTH), evaluation.main_cuts, strict=True):
        _draw(canvas, np.array([x, HEIGHT / 2 + 14]), evaluation, cut, words, front.style.scale)
        canvas.text((x, HEIGHT + 22), cut_name(words, cut), canvas.accent, 8, bold=True)
        canvas.text((x, 7), scale_note(words, cut.peak, front.style.scale))
    return canvas


def polar_paper(words: Words, plane: str, half: bool, accent: str) -> Canvas:
    """An empty grid for students to draw in."""
    height = _HALF_HEIGHT if half else HEIGHT
    canvas = Canvas(WIDTH, height, accent)
    centre = np.array([WIDTH / 2, height - HEIGHT / 2])
    grid = PolarGrid(canvas, centre, RADIUS, Scale("field"), 1, half)
    grid.draw(words, spoke_step=10)
    labels = Labels(canvas)
    grid.label_angles(labels, words, plane)
    grid.label_rings(labels, words)
    return canvas


def _draw(
    canvas: Canvas, centre: Array, evaluation: Evaluation, cut: Cut, words: Words, scale: str
) -> None:
    """Labels are placed in the order of their importance, since the last may find no room."""
    half = is_half(evaluation, cut)
    grid = PolarGrid(canvas, centre, RADIUS, Scale.named(scale, [cut]), cut.peak, half)
    grid.shade(cut.opening)
    grid.draw(words, tick_step=10)
    width = 0.6 if len(cut.side_lobes) > MOST_MARKED else 1.4
    curve = grid.curve(Trace.of(evaluation.field, cut), canvas.accent, width, filled=True)

    labels = Labels(canvas)
    labels.avoid([curve])
    if cut.shape == "silent":
        labels.beside(words("cut.silent"), [Spot(grid.at(90, 0.3))], INK, 8, backed=True)
    marks = PolarMarks(grid, labels, words, cut)
    if main := evaluation.main_lobe(cut):
        marks.main_lobes(main)
    marks.side_lobes_and_nulls()
    if cut.plane == "vertical":
        _name_sides(grid, words, cut)
    grid.label_angles(labels, words, cut.plane)
    grid.label_rings(labels, words)


def _name_sides(grid: PolarGrid, words: Words, cut: Cut) -> None:
    """Says which azimuth the right and the left half of a vertical cut have."""
    x, y = grid.centre
    foot = y - (12 if grid.half else RADIUS + 9)
    reach = WIDTH / 2 - 6
    grid.canvas.text((x + reach, foot), f"{words.azimuth_is(cut.at)} →", align="right")
    grid.canvas.text((x - reach, foot), f"← {words.azimuth_is(cut.at + 180)}", align="left")
