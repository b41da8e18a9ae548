"""The Smith chart: an impedance over the band, drawn as its reflection coefficient.

An impedance z, as a multiple of the reference, lies at Γ = (z − 1) / (z + 1). Lines of constant
resistance or reactance are then circles. P. H. Smith, Electronics 12 (1939).
"""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import ArrayLike

from dipolreport.analysis.band import BANDWIDTH_SWR
from dipolreport.physics.antenna.directions import Array
from dipolreport.report.wording.figure_text import impedance_in_ohms
from dipolreport.report.wording.words import Words

from ..drawing.canvas import Canvas
from ..drawing.elements import SQUARE, Arc
from ..drawing.markers import Marker, draw_crosses
from ..drawing.plot import WIDTH
from ..drawing.style import DASHED, GREY, GRID, INK, WHITE, Depth
from .band import HEIGHT

# In points.
_RADIUS = 55.0
_CENTRE = np.array([86.0, HEIGHT / 2])
_LEGEND_X = 174.0
_SMALL = 6.0
#: The resistances and reactances of the grid, as multiples of the reference.
_GRID = (0.2, 0.5, 1.0, 2.0, 5.0)
#: The others lie where the curve of a matched antenna runs.
_LABELLED_RESISTANCES = (0.2, 5.0)


def smith_chart(
    points: list[tuple[float, complex]],
    own: float | None,
    reference: float,
    words: Words,
    accent: str,
    measured: Array | None = None,
) -> Canvas:
    """The `points` are rising frequencies with their impedances. That at `own` is marked too.

    `measured` (M,) are reflections.
    """
    canvas = Canvas(WIDTH, HEIGHT, accent)
    _grid(canvas, reference, words)
    limit = (BANDWIDTH_SWR - 1) / (BANDWIDTH_SWR + 1)
    canvas.lines([Arc(_CENTRE, limit * _RADIUS)], INK, 0.6, DASHED, Depth.GUIDES)
    impedances = np.array([impedance for _, impedance in points], dtype=complex)
    if points:
        canvas.lines([place_of(impedances / reference)], accent, 1.2, depth=Depth.CURVES)

    # The three marks differ in shape, since they must in grey print too.
    ring = Marker(2, WHITE, accent, 0.9)
    square = Marker(1.8 * SQUARE, WHITE, accent, 0.9)
    inner = [(point, Marker(1.9, INK)) for point in points[1:-1] if point[0] == own][:1]
    marked = [(points[0], ring), *inner, (points[-1], square)] if points else []
    height = _CENTRE[1] + 12 * len(marked)
    for (hertz, impedance), marker in marked:
        marker.draw(canvas, place_of(impedance / reference))
        marker.draw(canvas, np.array([_LEGEND_X, height]))
        frequency = words.si(hertz, "Hz", 6)
        canvas.text((_LEGEND_X + 8, height), frequency, INK, align="left")
        canvas.text(
            (_LEGEND_X + 8, height - 8.5), impedance_in_ohms(words, impedance), align="left"
        )
        height -= 23
    canvas.lines([[(_LEGEND_X - 5, height), (_LEGEND_X + 5, height)]], INK, 0.6, DASHED)
    name = words("build.swr_is", swr=words.short(BANDWIDTH_SWR))
    canvas.text((_LEGEND_X + 8, height), name, INK, align="left")
    if measured is not None and len(measured):
        within_rim = measured / np.maximum(np.abs(measured), 1)
        draw_crosses(
            canvas, _CENTRE + _RADIUS * np.column_stack([within_rim.real, within_rim.imag])
        )
        draw_crosses(canvas, np.array([(_LEGEND_X, height - 11)]))
        canvas.text((_LEGEND_X + 8, height - 11), words("measured.points"), INK, align="left")
    return canvas


def place_of(impedances: ArrayLike) -> Array:
    """On the canvas (..., 2), for impedances as multiples of the reference."""
    normalised = np.asarray(impedances, dtype=complex)
    reflection = (normalised - 1) / (normalised + 1)
    return _CENTRE + _RADIUS * np.stack([reflection.real, reflection.imag], axis=-1)


def _grid(canvas: Canvas, reference: float, words: Words) -> None:
    right = _CENTRE + np.array([_RADIUS, 0])
    lines: list[Array | Arc] = [np.array([place_of(0), right])]
    for value in _GRID:
        radius = _RADIUS / (1 + value)
        lines.append(Arc(right - (radius, 0), radius))
        # A circle of reactance touches the axis at the right, and meets the rim at a right angle.
        radius = _RADIUS / value
        sweep = 2 * math.degrees(math.atan(value))
        lines.append(Arc(right + np.array([0, radius]), radius, 270 - sweep, 270))
        lines.append(Arc(right - (0, radius), radius, 90, 90 + sweep))
        in_ohms = words.short(value * reference, 3)
        if value in _LABELLED_RESISTANCES:
            canvas.text(place_of(value) + np.array([0, -4.5]), in_ohms, size=_SMALL)
        for sign, prefix in ((1, "j"), (-1, "−j")):
            outwards = (place_of(sign * 1j * value) - _CENTRE) / _RADIUS
            place = _CENTRE + outwards * (_RADIUS + np.array([11, 5.5]))
            canvas.text(place, prefix + in_ohms, size=_SMALL)
    canvas.lines(lines, GRID, 0.5, depth=Depth.GRID)
    canvas.lines([Arc(_CENTRE, _RADIUS)], GREY, 0.6, depth=Depth.RIM)
