"""The graphical construction: from a half circle over the group factor to the polar diagram."""

from __future__ import annotations

from fractions import Fraction

import numpy as np

from ..antenna.array_factor import LinearArrayFactor
from ..antenna.directions import Array
from ..equations.line_factor import FedLine
from ..wording.words import Words
from .canvas import DASHED, DOTTED, GREY, GRID, INK, Canvas, towards
from .labels import Labels, around
from .polar_grid import PolarGrid, Scale, Trace

_RAYS = np.array([30, 60, 90, 120, 150])
_RADIUS, _TOP = 96, 100
_ORIGIN, _POLE = np.array([120, 118]), np.array([364, 118])


def _of_pi(share: float) -> str:
    ratio = Fraction(share).limit_denominator(64)
    top = {0: "0", 1: "π", -1: "−π"}.get(ratio.numerator, f"{ratio.numerator}π".replace("-", "−"))
    return top if ratio.denominator == 1 else f"{top}/{ratio.denominator}"


def _ticks(low: float, high: float) -> Array:
    """Multiples of π between two of them, at most five or so."""
    step = 2.0 ** max(-6, np.ceil(np.log2((high - low) / 4) - 1e-9))
    return step * np.arange(np.ceil(low / step - 1e-9), np.floor(high / step + 1e-9) + 1)


def construction(
    fed: FedLine, slope: float, dipole: Trace, words: Words, accent: str
) -> tuple[Canvas, bool]:
    """For a line at `slope` degrees in the plane of the trace of the `dipole` factor.

    Also tells whether that factor changes the result.
    """
    canvas, factor = Canvas(484, 254, accent), LinearArrayFactor(fed.line)
    labels = Labels(canvas)

    def group(cosine: Array) -> Array:
        return np.abs(factor.of_phase(np.radians(fed.step + 360 * fed.line.spacing * cosine)))

    full = float(np.abs(fed.weights).sum())
    cosines = np.linspace(-1, 1, 801)
    curve = _ORIGIN + np.column_stack([_RADIUS * cosines, _TOP * group(cosines) / full])
    circle = _ORIGIN + _RADIUS * towards(-np.linspace(0, 180, 91))
    canvas.lines([circle], INK, 0.8)
    canvas.lines([curve], accent, 1.4, zorder=2)
    labels.avoid([curve, circle])

    def polar(degrees: Array) -> Array:
        return group(np.cos(np.radians(degrees - slope)))

    def both(degrees: Array) -> Array:
        return polar(degrees) * dipole.at(degrees)

    dial, angles = PolarGrid(canvas, _POLE, _TOP, Scale("field"), full), np.linspace(0, 360, 1441)
    dial.grid(words)
    matters = bool(np.ptp(dipole.amplitudes) > 1e-4 or abs(dipole.amplitudes[0] - 1) > 1e-4)
    if matters:
        dial.curve(Trace("G · F", dipole.plane, angles, both(angles), both), INK, 1, filled=True)
    trace = Trace("G", dipole.plane, angles, polar(angles), polar)
    labels.avoid([dial.curve(trace, accent, 1.4, filled=not matters)])

    rays = slope + (-1 if 45 < slope % 360 < 225 else 1) * _RAYS
    heights = _TOP * group(np.cos(np.radians(_RAYS))) / full
    on_circle, on_dial = _ORIGIN + _RADIUS * towards(-_RAYS), dial.point(rays, polar(rays))
    on_curve = np.column_stack([on_circle[:, 0], _ORIGIN[1] + heights])
    canvas.lines([[_ORIGIN, point] for point in on_circle], GREY, 0.5, zorder=0.4)
    canvas.lines([[_POLE, dial.at(ray)] for ray in rays], GREY, 0.5)
    canvas.lines(zip(on_circle, on_curve, strict=True), GREY, 0.5, linestyle=DASHED, zorder=0.4)
    carried = [
        [start, *(_POLE + height * towards(np.linspace(90, (ray + 90) % 360 - 90, 30)))]
        for start, height, ray in zip(on_curve, heights, rays, strict=True)
    ]
    canvas.lines(carried, GREY, 0.5, linestyle=DOTTED)
    canvas.dots([on_circle, on_curve, on_dial], 1.9, INK, zorder=3)

    letter = _angle_letter(slope, dipole.plane)
    _scales(canvas, labels, fed, words, letter, full)
    dial.label_angles(labels, Words(words.language), dipole.plane)
    for name, ray, turn, *points in zip(
        "abcde", _RAYS, rays, on_circle, on_curve, on_dial, strict=True
    ):
        text = f"{name}: {letter} = {ray}°" if ray == 90 else f"{name}: {ray}°"
        labels.beside(text, around(points[0], -ray, 3) + around(points[0], -90, 8), INK)
        labels.beside(name, around(points[1], 90, 2), INK, bold=True)
        labels.beside(name, around(points[2], turn, 2), INK, bold=True)
    return canvas, matters


def _angle_letter(slope: float, plane: str) -> str:
    """Of the angle between the line and the ray."""
    usual = {("horizontal", 0): "ψ", ("vertical", 0): "φ", ("vertical", 90): "φ*"}
    return usual.get((plane, round(slope)), "θ")


def _scales(
    canvas: Canvas, labels: Labels, fed: FedLine, words: Words, letter: str, full: float
) -> None:
    """The argument under the curve, and over it the same shifted by the feed's phase."""
    is_pair = fed.line.count == 2
    radius, shift = (
        value / (2 if is_pair else 1) for value in (2 * fed.line.spacing, fed.step / 180)
    )
    path = f"{'' if is_pair else '2'}π d/λ · cos {letter}"
    scales = [(0.0, 0, -1, path)]
    if shift:
        scales.append((shift, _TOP + 12, 1, f"δₚ{'/2' * is_pair} + {path}"))
    for offset, height, side, name in scales:
        base = _ORIGIN + np.array([0, height])
        ends = base + np.outer([-1, 1], [_RADIUS + 6, 0])
        ticks = _ticks(offset - radius, offset + radius)
        places = base + np.outer((ticks - offset) / radius, [_RADIUS, 0])
        canvas.arrows([(ends[0], ends[1] + np.array([6, 0]))], INK, 0.6)
        canvas.lines([[place, place + np.array([0, 3 * side])] for place in places], INK, 0.5)
        for tick, place in zip(ticks, places, strict=True):
            spots = [(place + np.array([x, 2 * side]), 90.0 * side) for x in (0, 9, -9, 13, -13)]
            labels.beside(_of_pi(tick), spots, INK, backed=True)
        if side > 0:
            canvas.text(ends[1] + np.array([10, 6]), name, INK, align="left")
        else:
            labels.beside(
                name, [(_ORIGIN + np.array([x, -26]), np.nan) for x in (0, 20)], INK, backed=True
            )
    top = _ORIGIN + np.array([0, _TOP])
    canvas.lines([[_ORIGIN, top], top + np.outer([-1, 1], [_RADIUS, 0])], GRID, 0.5, zorder=0.2)
    canvas.text(top - np.array([_RADIUS + 3, 0]), words.short(full, 3), align="right")
