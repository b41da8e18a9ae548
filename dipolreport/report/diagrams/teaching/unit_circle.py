"""Schelkunoff's unit circle: the zeros of a line's array factor, and the visible region.

With z = e^(jψ), where ψ is the phase between neighbours at the far point, the array factor is the
polynomial Σ wₙ zⁿ. As the ray turns from along the line to against it, ψ runs from β + kd down to
β − kd, and each zero that z meets on the way is a null. Schelkunoff, Bell System Technical
Journal 22 (1943).
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from dipolreport.analysis.equations.line_factor import PhasedLine
from dipolreport.physics.angles import in_turn
from dipolreport.physics.antenna.array_factor import line_shape
from dipolreport.physics.antenna.directions import Array
from dipolreport.report.wording.words import Words

from ..drawing.canvas import Canvas
from ..drawing.elements import SQUARE, Arc, towards
from ..drawing.key import Key, KeyEntry
from ..drawing.labels import Labels, Spot, around
from ..drawing.markers import Marker
from ..drawing.style import GREY, INK, WHITE

#: A longer line has too many zeros to tell apart.
MOST_MEMBERS = 64
_WIDTH = 240
_HEIGHT = 190
_RADIUS = 60
#: Zeros are drawn no farther from the centre than this, in points.
_REACH = 84
_CORNERS = list(SQUARE * (88, 78))
#: The visible region is drawn this far outside the circle, and each turn this much farther.
_ARC_GAP = 7
_TURN_GAP = 5
_NEARLY_A_TURN = 0.95
_MOST_TURNS_APART = 3
#: A remainder this small against the weights is 0: it is the rounding of their sum.
_NO_REMAINDER = 1e-11
#: Rounding splits a zero of order m by about 1e-16^(1/m), so zeros this close are one.
_SAME_ZERO = 2e-3
#: A zero this near to the circle, or in degrees to the visible region, gives a null.
_ON_THE_CIRCLE = 1e-4
_ON_THE_ARC = 1e-3
_NULL = Marker(2.3, INK)
_OTHER_ZERO = Marker(2.1, WHITE, INK, 0.7)


@dataclass(frozen=True)
class Zero:
    place: complex
    order: int


def zeros_of(weights: Array) -> list[Zero]:
    """The zeros of Σ wₙ zⁿ for the weights (N,), but for those at 0.

    Rounding scatters a zero of a high order widely. So the binomial line's (1 + z)^(N−1) is known
    by its weights, and of other lines the zeros at ±1 are divided out first.
    """
    if line_shape(weights) == "binomial":
        return [Zero(-1, len(weights) - 1)]
    polynomial = np.trim_zeros(np.asarray(weights[::-1], dtype=complex))
    zeros = []
    for root in (-1, 1):
        order = 0
        while abs(np.polyval(polynomial, root)) < _NO_REMAINDER * np.abs(polynomial).sum():
            polynomial = np.polydiv(polynomial, [1, -root])[0]
            order += 1
        if order:
            zeros.append(Zero(root, order))
    roots = np.roots(polynomial)
    while len(roots):
        is_same = np.abs(roots - roots[0]) < _SAME_ZERO
        zeros.append(Zero(complex(roots[is_same].mean()), int(is_same.sum())))
        roots = roots[~is_same]
    return zeros


def visible_region(line: PhasedLine) -> tuple[float, float]:
    """The lowest and the highest ψ in degrees."""
    reach = 360 * line.line.spacing
    return line.step - reach, line.step + reach


def gives_null(zero: Zero, line: PhasedLine) -> bool:
    low, high = visible_region(line)
    beyond_low = in_turn(math.degrees(np.angle(zero.place)) - low + _ON_THE_ARC)
    return abs(abs(zero.place) - 1) < _ON_THE_CIRCLE and beyond_low <= high - low + 2 * _ON_THE_ARC


def unit_circle(line: PhasedLine, words: Words, accent: str) -> Canvas:
    """For a line of at most `MOST_MEMBERS`."""
    zeros = zeros_of(line.weights)
    nulls = [zero for zero in zeros if gives_null(zero, line)]
    entries = [KeyEntry.line(words("circle.visible"), accent, 1.6)]
    if nulls:
        entries.append(KeyEntry(words("circle.null"), _NULL.draw, 6))
    if len(nulls) < len(zeros):
        entries.append(KeyEntry(words("circle.other"), _OTHER_ZERO.draw, 6))
    key = Key(entries, _WIDTH - 4)
    canvas = Canvas(_WIDTH, _HEIGHT + key.height, accent)
    key.draw(canvas, _WIDTH / 2)
    labels = Labels(canvas)
    labels.keep_within((0, key.height), (_WIDTH, canvas.height))

    centre = np.array([_WIDTH / 2, key.height + _HEIGHT / 2])
    farthest = max((abs(zero.place) for zero in zeros), default=1.0)
    radius = float(np.clip(_REACH / farthest, 0.6 * _RADIUS, _RADIUS))
    axes = [(centre - (_REACH + 8) * way, centre + (_REACH + 8) * way) for way in np.eye(2)]
    canvas.arrows(axes, GREY, 0.45, 4)
    canvas.lines([Arc(centre, radius)], INK, 0.7)
    labels.avoid([*axes, centre + radius * towards(np.arange(0, 361, 5))])

    arc = _draw_visible_region(canvas, labels, centre, radius, line)
    _draw_zeros(canvas, labels, words, centre, radius, zeros, nulls)
    _label_ends(labels, words, centre, arc, line)
    labels.beside("Re z", around(axes[0][1], 0))
    labels.beside("Im z", around(axes[1][1], 0, 2) + around(axes[1][1] - (0, 5), 0, 2))
    labels.beside("1", [Spot(centre + np.array([radius - gap, -1]), 225) for gap in (1, 4)])
    return canvas


def _draw_visible_region(
    canvas: Canvas, labels: Labels, centre: Array, radius: float, line: PhasedLine
) -> Array:
    """An arrow from the highest ψ to the lowest: a spiral, if it makes a whole turn or more."""
    low, high = visible_region(line)
    # Only so many turns can be told apart, so further whole turns are left out.
    high -= 360 * max(0, math.ceil((high - low) / 360 - _MOST_TURNS_APART))
    turns = (high - low) / 360
    phases = np.linspace(high, low, int(turns * 180) + 8)
    growth = _TURN_GAP * turns if turns > _NEARLY_A_TURN else 0.0
    radii = radius + _ARC_GAP + np.linspace(0, growth, len(phases))
    points = centre + radii[:, None] * towards(phases)
    canvas.curve(points, canvas.accent, 1.6)
    canvas.dots(points[0], 1.8, canvas.accent)
    head = points[-1] + np.array([(1.5, 0), (-5, 2.6), (-5, -2.6)]) @ towards([low - 90, low])
    canvas.shapes([head], canvas.accent)
    labels.avoid([points, head])
    return points


def _label_ends(labels: Labels, words: Words, centre: Array, arc: Array, line: PhasedLine) -> None:
    """With the phase there, and the angle between ray and line that gives it."""
    letters = words.notation.letter
    ray = letters.line_angle
    if words.notation.elevation_first and line.line.along[2] == 1:
        ray = letters.zenith_angle
    low, high = visible_region(line)
    for end, phase, angle in ((arc[0], high, 0), (arc[-1], low, 180)):
        lines = [f"{ray} = {angle}°", f"{letters.phase} = {words.round_angle(phase)}"]
        spots = [spot for gap in (3, 9, 16, 24) for spot in around(end, phase, gap)[:5]]
        # Failing those, it goes into a corner of the picture, the nearest first.
        corners = sorted(_CORNERS, key=lambda corner: -float(corner @ towards(phase)))
        labels.stacked(lines, spots + [Spot(centre + corner) for corner in corners])


def _draw_zeros(
    canvas: Canvas,
    labels: Labels,
    words: Words,
    centre: Array,
    radius: float,
    zeros: list[Zero],
    nulls: list[Zero],
) -> None:
    """One that lies beyond the picture stands at its edge, with its magnitude."""
    remarks = []
    for zero in zeros:
        angle = math.degrees(np.angle(zero.place))
        distance = radius * abs(zero.place)
        place = centre + min(distance, _REACH) * towards(angle)
        marker = _NULL if zero in nulls else _OTHER_ZERO
        marker.draw(canvas, place)
        labels.reserve(place, (2.6, 2.6))
        if zero.order > 1:
            remarks.append((f"{zero.order}×", place, angle))
        if distance > _REACH + 1:
            remarks.append((f"|z| = {words.short(abs(zero.place), 3)}", place, angle))
    for text, place, angle in remarks:
        labels.beside(text, around(place, angle + 180, 3), INK, bold=True)
