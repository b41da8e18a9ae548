"""One figure against frequency, with the limits that are required of it."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from dipolreport.physics.antenna.directions import Array
from dipolreport.report.wording.words import Words, si_prefix

from ..drawing.canvas import Canvas
from ..drawing.key import Key
from ..drawing.markers import crosses_entry, draw_crosses
from ..drawing.plot import WIDTH, Plot, round_step, round_ticks
from ..drawing.style import DASHED, DOTTED, GREY, INK, Depth

HEIGHT = 132
_CORNERS = np.array([(30.0, 24.0), (234.0, 126.0)])
#: With more points than this, their dots would hide the curve.
_MOST_DOTS = 41
_MASK_OPACITY = 0.1
_KEY_X = 212


@dataclass(frozen=True, eq=False)
class BandCurve:
    """`values` (K,) at `frequencies` (K,) in hertz, and the bounds that `require` sets for them.

    The axis spans at least `least_span`, so that a flat curve looks flat. It never goes beyond
    `floor` and `ceiling`, and the curve leaves the plot there.
    """

    frequencies: Array
    values: Array
    least_span: float
    floor: float = -math.inf
    ceiling: float = math.inf
    least: float | None = None
    most: float | None = None
    #: A level that the axis includes, and that is marked by a dashed line.
    guide: float | None = None
    #: Measured points (M, 2): a frequency and a value. With them, `values` may be empty.
    measured: Array = field(default_factory=lambda: np.empty((0, 2)))


def band_plot(curve: BandCurve, design_frequency: float, words: Words, accent: str) -> Canvas:
    canvas = Canvas(WIDTH, HEIGHT, accent)
    prefix, hertz = si_prefix(curve.frequencies[0])
    frequencies = curve.frequencies / hertz
    left = float(frequencies[0])
    right = float(frequencies[-1])
    bottom, top = _axis_range(curve)
    plot = Plot(canvas, _CORNERS, (left, bottom), (right, top))
    across = {tick: words.short(tick, 9) for tick in round_ticks(left, right)}
    up = {tick: words.short(tick, 5) for tick in round_ticks(bottom, top, 6)}
    plot.grid(across, up, words("band.axis", unit=f"{prefix}Hz"))

    for bound, edge in ((curve.least, bottom), (curve.most, top)):
        if bound is not None:
            _mask(plot, bound, edge)
    if curve.guide is not None and curve.guide not in (curve.least, curve.most):
        canvas.lines([plot.at([left, right], curve.guide)], GREY, 0.6, DASHED, Depth.GUIDES)
    if left < design_frequency / hertz < right:
        line = plot.at(design_frequency / hertz, [bottom, top])
        canvas.lines([line], INK, 0.6, DOTTED, Depth.GUIDES)

    if len(curve.measured):
        at, levels = curve.measured.T
        is_shown = (bottom <= levels) & (levels <= top)
        draw_crosses(canvas, plot.at(at[is_shown] / hertz, levels[is_shown]))
        Key([crosses_entry(words("measured.points"))], WIDTH).draw(canvas, _KEY_X, 1)
    if not len(curve.values):
        return canvas

    # An infinite value is drawn as one far outside, so that the curve runs towards it.
    far = 100 * (top - bottom)
    values = np.clip(curve.values, bottom - far, top + far)
    pieces = _pieces_within(np.column_stack([frequencies, values]), bottom, top)
    canvas.lines([plot.at(*piece.T) for piece in pieces], accent, 1.2, depth=Depth.CURVES)
    is_inside = (bottom <= values) & (values <= top)
    if len(values) <= _MOST_DOTS and not len(curve.measured):
        dots = plot.at(frequencies[is_inside], values[is_inside])
        canvas.dots(dots, 1.2, accent, depth=Depth.MARKS)
    if not (is_inside.any() or len(curve.measured)):
        key = "band.all_above" if values.max() > top else "band.all_below"
        canvas.text(_CORNERS.mean(axis=0), words(key), INK)
    return canvas


def _axis_range(curve: BandCurve) -> tuple[float, float]:
    """Round ends that take in the curve, the guide and the required bounds."""
    marks = [mark for mark in (curve.least, curve.most, curve.guide) if mark is not None]
    values = np.concatenate([curve.values, curve.measured[:, 1]])
    shown = [*np.clip(values, curve.floor, curve.ceiling).tolist(), *marks]
    low = min(shown)
    high = max(shown)
    # A bound must not lie on the frame, where its mask could not be seen.
    margin = max(0.04 * (high - low), (curve.least_span - (high - low)) / 2)
    low = max(low - margin, min(curve.floor, low))
    high = max(high + margin, low + curve.least_span)
    step = round_step(high - low)
    bottom = max(math.floor(low / step) * step, min(curve.floor, low))
    return bottom, math.ceil(high / step) * step


def _mask(plot: Plot, bound: float, edge: float) -> None:
    """Shades what the requirement forbids: from its bound to the `edge` of the plot."""
    left = plot.low[0]
    right = plot.high[0]
    area = plot.at([left, right, right, left], [bound, bound, edge, edge])
    plot.canvas.shapes([area], INK, depth=Depth.GROUND, opacity=_MASK_OPACITY)
    plot.canvas.lines([plot.at([left, right], bound)], INK, 0.8, depth=Depth.GUIDES)


def _pieces_within(points: Array, bottom: float, top: float) -> Iterator[Array]:
    """The parts (2, 2) of the segments between `points` (K, 2) that lie between two heights."""
    for start, end in itertools.pairwise(points):
        rise = end[1] - start[1]
        if rise == 0:
            shares = np.array([0.0, 1.0 if bottom <= start[1] <= top else 0.0])
        else:
            shares = np.clip((np.array([bottom, top]) - start[1]) / rise, 0, 1)
        if shares[0] != shares[1]:
            yield start + shares[:, None] * (end - start)
