"""The two characteristics through the main direction in dB, over a straight axis."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from dipolreport.analysis.evaluation import Evaluation
from dipolreport.physics.angles import apart, signed
from dipolreport.physics.antenna.sectors import AngleRange
from dipolreport.report.wording.captions import cut_angle, cut_name
from dipolreport.report.wording.words import Words

from ..drawing.canvas import Canvas
from ..drawing.key import Key
from ..drawing.labels import Labels
from ..drawing.lettering import shortened
from ..drawing.plot import CORNERS, HEIGHT, NARROW, WIDTH, corners_for
from ..drawing.style import DASHED, INK, SOLID
from .cut_layers import CutLayers
from .layer_drawing import LayerDrawing, key_entries
from .layers import Layer
from .level_plot import LevelPlot
from .scale import range_db
from .trace import Trace

#: A beam that is narrower than this, in degrees, is shown only to so many widths on either side.
_NARROW_BEAM = 5
_WIDTHS_SHOWN = 15
_PANEL_WIDTH = 245


def levels(evaluation: Evaluation, words: Words, layers: Sequence[Layer] = ()) -> Canvas:
    """Both cuts in one plot.

    With layers, which would tangle there, each cut gets a plot of its own. A cut that is the same
    all round is then left out, unless it has directions.
    """
    of_cuts = [CutLayers.of(evaluation, cut, words, layers) for cut in evaluation.main_cuts]
    if all(each.is_empty for each in of_cuts):
        return plain_levels(evaluation, words, WIDTH)
    telling = [each for each in of_cuts if each.cut.shape == "directional" or each.places]
    return _apart(evaluation, words, telling or of_cuts)


def _reach(width: float | None) -> float:
    """How far a plot goes to either side of a beam of that half-power width, in degrees."""
    return _WIDTHS_SHOWN * width if width and width <= _NARROW_BEAM else 180


def plain_levels(evaluation: Evaluation, words: Words, width: float) -> Canvas:
    """Both cuts with no layers, against the angle from the main direction."""
    canvas = Canvas(width, HEIGHT, evaluation.design.front.style.accent)
    corners = corners_for(width)
    cuts = evaluation.main_cuts
    reach = max(_reach(evaluation.half_power_width(cut)) for cut in cuts)
    peak = evaluation.peak.amplitude
    styles = ((canvas.accent, 1.1, SOLID), (INK, 0.8, DASHED))
    for number, (cut, (colour, weight, dashes)) in enumerate(zip(cuts, styles, strict=True)):
        main = evaluation.main_angle(cut)
        span = (main - reach, main + reach)
        plot = LevelPlot(canvas, words, cut.plane, corners, span, peak, range_db(cuts))
        plot.curve(cut, colour, weight, dashes)
        y = 153 - 9 * number
        canvas.lines([[(26, y), (46, y)]], colour, 1, dashes)
        name = cut_name(words, cut)
        if width < NARROW:
            name = words(f"plane.{cut.plane}_short")
            if cut.plane != "cross":
                name += f", {cut_angle(words, cut)}"
        canvas.text((51, y), shortened(name, width - 52), INK, align="left")
    # The angles of a cross cut count from the main direction too.
    LevelPlot(canvas, words, "cross", corners, (-reach, reach), peak, range_db(cuts)).grid()
    return canvas


def _apart(evaluation: Evaluation, words: Words, of_cuts: list[CutLayers]) -> Canvas:
    """Side by side, each against its own angle."""
    width = WIDTH + _PANEL_WIDTH * (len(of_cuts) - 1)
    key = Key(key_entries(of_cuts, words), width - 4)
    canvas = Canvas(width, HEIGHT + key.height, evaluation.design.front.style.accent)
    peak = evaluation.peak.amplitude
    masks = [level for layers in of_cuts for level in layers.mask_levels]
    depth = range_db(evaluation.main_cuts, masks)
    for number, layers in enumerate(of_cuts):
        cut = layers.cut
        corners = CORNERS + np.array([_PANEL_WIDTH * number, key.height])
        (left, bottom), (right, top) = corners
        span = _span(evaluation, layers)
        plot = LevelPlot(canvas, words, cut.plane, corners, span, peak, depth)
        plot.grid()
        canvas.text(((left + right) / 2, top + 17), cut_name(words, cut), INK)

        labels = Labels(canvas)
        labels.keep_within((left, bottom), (right, top + 13))
        labels.avoid([plot.curve(cut, canvas.accent, 1.1), [(left, top), (right, top)]])
        drawing = LayerDrawing(layers, plot, labels, peak)
        drawing.draw(plot.samples(cut)[0])
        drawing.name_places()
    key.draw(canvas, width / 2)
    return canvas


def _span(evaluation: Evaluation, layers: CutLayers) -> AngleRange:
    """The angles that a plot shows: round the main lobe, and far enough for all places."""
    cut = layers.cut
    main = signed(evaluation.main_angle(cut))
    ends = [angle for place in layers.places for angle in (place.start, place.end)]
    farthest = max((apart(angle, main) for angle in ends), default=0)
    reach = max(_reach(evaluation.half_power_width(cut)), 1.2 * farthest)
    if cut.plane == "horizontal":
        return (main - reach, main + reach) if reach < 180 else _whole_turn(layers, main)
    has_ground = evaluation.antenna.ground is not None
    if cut.plane == "cross":
        reach = min(reach, 90 if has_ground else 180)
        return -reach, reach
    lowest = 0 if has_ground else -90
    is_front = all(lowest <= angle <= 90 for angle in [main, *ends])
    highest = 90 if is_front and _rear_says_nothing(evaluation, layers) else 180 - lowest
    if main < -90:
        main += 360
    if reach >= 180:
        return lowest, highest
    return max(lowest, main - reach), min(highest, main + reach)


def _whole_turn(layers: CutLayers, main: float) -> AngleRange:
    """All of a horizontal cut that is open, cut behind the main lobe or else beside the places."""
    cut = layers.cut
    if cut.shape != "silent" and cut.opening and not layers.places_beyond(cut.opening):
        return cut.opening
    behind = 90 * round(main / 90) - 180
    for start in (behind, behind + 90, behind - 90):
        if not layers.places_beyond((start + 1, start + 359)):
            return start, start + 360
    return behind, behind + 360


def _rear_says_nothing(evaluation: Evaluation, layers: CutLayers) -> bool:
    """Whether the rear half of a vertical cut is hidden, or mirrors the front in every curve."""
    cut = layers.cut
    if cut.opening and signed(cut.opening[1]) == 90:
        return True
    trace = Trace.of(evaluation.field, cut)
    traces = [trace.times(1 / evaluation.peak.amplitude)]
    traces += [layers.trace(curve) for curve in layers.curves]
    return all(each.is_mirrored(90) for each in traces)
