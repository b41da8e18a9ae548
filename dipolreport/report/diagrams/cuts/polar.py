"""A characteristic as a polar diagram."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from dipolreport.analysis.cut import Cut
from dipolreport.analysis.evaluation import Evaluation
from dipolreport.report.wording.captions import cut_name
from dipolreport.report.wording.figure_text import gain_text
from dipolreport.report.wording.words import Words

from ..drawing.canvas import Canvas
from ..drawing.key import Key
from ..drawing.labels import Labels, Spot
from ..drawing.lettering import shortened
from ..drawing.names import Names
from ..drawing.style import INK
from .cut_layers import CutLayers
from .layer_drawing import LayerDrawing, key_entries
from .layers import Curve, Layer
from .polar_grid import PolarGrid
from .polar_marks import MOST_MARKED, PolarMarks
from .scale import Scale
from .trace import Trace

#: A diagram that takes half a page's width, in points.
WIDTH = 250
HEIGHT = 226
RADIUS = 95
_HALF_HEIGHT = HEIGHT / 2 + 22
_SMALL_RADIUS = 38


def is_half(evaluation: Evaluation, cut: Cut) -> bool:
    """Whether the ground hides the lower half of the cut."""
    return cut.plane != "horizontal" and evaluation.antenna.ground is not None


def outer_ring(evaluation: Evaluation, cut: Cut, layers: Sequence[Layer] = ()) -> float:
    """The field in A at the rim: the cut's peak, or that of a second curve if it is higher."""
    u = cut.circle.at(np.radians(cut.angles))
    peaks = [float(layer.field(u).max()) for layer in layers if isinstance(layer, Curve)]
    return max(cut.peak, evaluation.peak.amplitude * max(peaks, default=0))


def ring_text(words: Words, evaluation: Evaluation, outer_ring: float, in_dbi: bool) -> str:
    """What the outer ring stands for: its field in A, or `in_dbi` the gain where that is known."""
    return gain_text(words, evaluation, outer_ring) if in_dbi else words.amplitude(outer_ring)


def scale_note(words: Words, ring: str, scale: str) -> str:
    """The sentence that says what the radius shows. `ring` is from `ring_text`."""
    return words(f"scale.{scale}_note", peak=ring)


def characteristic(
    evaluation: Evaluation,
    cut: Cut,
    words: Words,
    scale: str,
    layers: Sequence[Layer] = (),
    in_dbi: bool = False,
) -> Canvas:
    """With its lobes and nulls marked, and under it a key to its layers, if it has any."""
    own_layers = CutLayers.of(evaluation, cut, words, layers)
    key = Key(key_entries([own_layers], words), WIDTH - 4)
    half = is_half(evaluation, cut)
    height = (_HALF_HEIGHT if half else HEIGHT) + key.height
    canvas = Canvas(WIDTH, height, evaluation.design.front.style.accent)
    centre = np.array([WIDTH / 2, height - HEIGHT / 2])
    rim = outer_ring(evaluation, cut, layers)
    radial = Scale.named(scale, [cut], own_layers.mask_levels)
    gain = evaluation.gain_towards(rim) if in_dbi and rim else None
    grid = PolarGrid(canvas, words, cut.plane, centre, RADIUS, radial, rim, half, gain)
    _draw(grid, evaluation, own_layers)
    key.draw(canvas, WIDTH / 2)
    return canvas


def small_characteristic(
    evaluation: Evaluation, cut: Cut, words: Words, scale: str, in_dbi: bool = False
) -> Canvas:
    """Without marks, for a cell of a table."""
    half = is_half(evaluation, cut)
    canvas = Canvas(180, 56 if half else 90, evaluation.design.front.style.accent)
    centre = np.array([42, canvas.height - _SMALL_RADIUS - 12])
    radial = Scale.named(scale)
    grid = PolarGrid(canvas, words, cut.plane, centre, _SMALL_RADIUS, radial, cut.peak, half)
    grid.draw(cut.opening)
    grid.curve(Trace.of(evaluation.field, cut), canvas.accent, 1.1, filled=True)
    grid.label_angles(Labels(canvas), grid.angles(90)[:2])
    canvas.text((94, 18), words(f"scale.{scale}"), align="left")
    ring = ring_text(words, evaluation, cut.peak, in_dbi)
    canvas.text((94, 9), words("scale.ring", peak=ring), align="left")
    return canvas


def both_characteristics(evaluation: Evaluation, words: Words) -> Canvas:
    """The two through the main direction under the design's title, as a picture of its own."""
    front = evaluation.design.front
    scale = front.style.scale
    of_cuts = [CutLayers.of(evaluation, cut, words) for cut in evaluation.main_cuts]
    key = Key(key_entries(of_cuts, words), 2 * WIDTH - 4)
    top = HEIGHT + 58 + key.height
    canvas = Canvas(2 * WIDTH, top, front.style.accent)
    title = shortened(Names(words).as_text(front.title), 2 * WIDTH - 20, 11, bold=True)
    canvas.text((WIDTH, top - 14), title, INK, 11, bold=True)
    for x, layers in zip((0.5 * WIDTH, 1.5 * WIDTH), of_cuts, strict=True):
        cut = layers.cut
        centre = np.array([x, top - 44 - HEIGHT / 2])
        radial = Scale.named(scale, [cut], layers.mask_levels)
        half = is_half(evaluation, cut)
        gain = evaluation.gain_towards(cut.peak)
        grid = PolarGrid(canvas, words, cut.plane, centre, RADIUS, radial, cut.peak, half, gain)
        ring = ring_text(words, evaluation, cut.peak, in_dbi=True)
        _draw(grid, evaluation, layers)
        canvas.text((x, top - 36), cut_name(words, cut), canvas.accent, 8, bold=True)
        canvas.text((x, key.height + 7), scale_note(words, ring, scale))
    key.draw(canvas, WIDTH)
    return canvas


def polar_paper(words: Words, plane: str, half: bool, accent: str) -> Canvas:
    """An empty grid for students to draw in."""
    grid = _empty_grid(words, plane, half, accent, Scale("field"))
    grid.draw(spoke_step=10)
    grid.label(Labels(grid.canvas))
    return grid.canvas


def empty_characteristic(evaluation: Evaluation, cut: Cut, words: Words, scale: Scale) -> Canvas:
    """The grid of `characteristic`, for a curve that the browser draws."""
    accent = evaluation.design.front.style.accent
    grid = _empty_grid(words, cut.plane, is_half(evaluation, cut), accent, scale)
    grid.draw(cut.opening, has_ticks=True)
    labels = Labels(grid.canvas)
    if cut.plane != "horizontal":
        _name_sides(grid, labels, cut)
    grid.label(labels)
    return grid.canvas


def _empty_grid(words: Words, plane: str, half: bool, accent: str, scale: Scale) -> PolarGrid:
    canvas = Canvas(WIDTH, _HALF_HEIGHT if half else HEIGHT, accent)
    centre = np.array([WIDTH / 2, canvas.height - HEIGHT / 2])
    return PolarGrid(canvas, words, plane, centre, RADIUS, scale, 1, half)


def _draw(grid: PolarGrid, evaluation: Evaluation, layers: CutLayers) -> None:
    """Labels are placed in the order of their importance, since the last may find no room."""
    cut = layers.cut
    canvas = grid.canvas
    grid.draw(cut.opening, has_ticks=True)
    width = 0.6 if len(cut.side_lobes) > MOST_MARKED else 1.4
    # Beside a band, a tinted curve would look like a second band.
    trace = Trace.of(evaluation.field, cut)
    curve = grid.curve(trace, canvas.accent, width, filled=not layers.bands)

    labels = Labels(canvas)
    labels.avoid([curve])
    if grid.half:
        labels.avoid([grid.at([-grid.turn, 180 - grid.turn], 0.97)])
    _keep_to_own_room(grid, labels)
    if cut.plane != "horizontal":
        _name_sides(grid, labels, cut)
    drawing = LayerDrawing(layers, grid, labels, evaluation.peak.amplitude)
    drawing.draw(cut.angles)
    # The HTML reads the second curves out too.
    grid.traces += [layers.trace(each).times(evaluation.peak.amplitude) for each in layers.curves]
    if cut.shape == "silent":
        spot = Spot(grid.at(90 - grid.turn, 0.3))
        labels.beside(grid.words("cut.silent"), [spot], INK, 8, backed=True)
    marks = PolarMarks(grid, labels, cut)
    main = evaluation.main_lobe(cut)
    if main:
        marks.main_lobes(main)
    drawing.name_places()
    if main and main.half_power_points:
        marks.half_power(*main.half_power_points)
    marks.side_lobes_and_nulls()
    grid.label(labels, relative=True)


def _keep_to_own_room(grid: PolarGrid, labels: Labels) -> None:
    """The canvas may also hold a title, a key or a second diagram."""
    x, y = grid.centre
    top = y + HEIGHT / 2
    bottom = top - (_HALF_HEIGHT if grid.half else HEIGHT)
    labels.keep_within((x - WIDTH / 2, bottom), (x + WIDTH / 2, top))


def _name_sides(grid: PolarGrid, labels: Labels, cut: Cut) -> None:
    """Says towards which azimuth the right and the left half of a cut lie."""
    right = cut.at - grid.turn
    texts = {1: f"{grid.words.azimuth_is(right)} →", -1: f"← {grid.words.azimuth_is(right + 180)}"}
    foot = 12 if grid.half else RADIUS + 9
    for side, text in texts.items():
        corner = grid.centre + np.array([side * (WIDTH / 2 - 3), -foot])
        labels.beside(text, [Spot(corner, 90 + 90 * side)])
