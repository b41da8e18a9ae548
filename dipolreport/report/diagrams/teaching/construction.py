"""The graphical construction: from a half circle over the array factor to the polar diagram.

The array factor is drawn against its argument. Under it stands a half circle whose radius is the
greatest phase that the path can add, so a ray at an angle to the line meets the circle right
below its own value of the argument. The height of the curve there is the ray's field.
"""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction

import numpy as np

from dipolreport.analysis.equations.line_factor import PhasedLine
from dipolreport.physics.angles import in_turn
from dipolreport.physics.antenna.array_factor import LinearArrayFactor
from dipolreport.physics.antenna.directions import Array
from dipolreport.report.wording.words import Words

from ..cuts.polar_grid import PolarGrid
from ..cuts.scale import Scale
from ..cuts.trace import Trace
from ..drawing.canvas import Canvas
from ..drawing.elements import towards
from ..drawing.labels import Labels, Spot, around
from ..drawing.plot import multiples
from ..drawing.style import DASHED, DOTTED, GREY, GRID, INK, Depth

#: The angles of the rays a to e from the line, in degrees.
_RAYS = np.array([30, 60, 90, 120, 150])
#: The half circle, and the height of the curve, which is also the polar diagram's radius.
_ORIGIN = np.array([120, 118])
_RADIUS = 96
_TOP = 100
_POLAR_CENTRE = np.array([364, 118])
#: A dipole factor that stays this near to 1 changes nothing that could be seen.
_INVISIBLE = 1e-4


def construction(
    phased: PhasedLine, slope: float, dipole: Trace, words: Words, accent: str
) -> tuple[Canvas, bool]:
    """For a line at `slope` degrees in the plane of the trace of the `dipole` factor.

    Also tells whether that factor changes the result.
    """
    canvas = Canvas(484, 254, accent)
    labels = Labels(canvas)
    factor = LinearArrayFactor(phased.line)
    in_phase = float(np.abs(phased.weights).sum())

    def of_cosine(cosine: Array) -> Array:
        return np.abs(factor.of_phase(np.radians(phased.step + 360 * phased.line.spacing * cosine)))

    def of_angle(degrees: Array) -> Array:
        return of_cosine(np.cos(np.radians(degrees - slope)))

    cosines = np.linspace(-1, 1, 801)
    curve = _ORIGIN + np.column_stack([_RADIUS * cosines, _TOP * of_cosine(cosines) / in_phase])
    circle = _ORIGIN + _RADIUS * towards(-np.linspace(0, 180, 91))
    canvas.lines([circle], INK, 0.8)
    canvas.lines([curve], accent, 1.4, depth=Depth.CURVES)
    labels.avoid([curve, circle])

    words = words.without_compass()
    grid = PolarGrid(canvas, words, dipole.plane, _POLAR_CENTRE, _TOP, Scale("field"), in_phase)
    grid.draw()
    is_constant = np.ptp(dipole.amplitudes) <= _INVISIBLE
    matters = not (is_constant and abs(dipole.amplitudes[0] - 1) <= _INVISIBLE)
    labels.avoid([_polar_curves(grid, words, of_angle, dipole, matters)])

    # The rays run through the upper or the right half of the polar diagram.
    sense = -1 if 45 < in_turn(slope) < 225 else 1
    rays = slope + sense * _RAYS
    heights = _TOP * of_cosine(np.cos(np.radians(_RAYS))) / in_phase
    on_circle = _ORIGIN + _RADIUS * towards(-_RAYS)
    on_curve = np.column_stack([on_circle[:, 0], _ORIGIN[1] + heights])
    on_polar = grid.point(rays, of_angle(rays))
    _guides(grid, rays, on_circle, on_curve)
    canvas.dots([on_circle, on_curve, on_polar], 1.9, INK, depth=Depth.MARKS)

    letter = words.notation.letter_from_line(dipole.plane, slope)
    _axes(canvas, labels, phased, words, letter, in_phase)
    grid.label_angles(labels)
    for number, name in enumerate("abcde"):
        angle = _RAYS[number]
        text = f"{name}: {letter} = {angle}°" if angle == 90 else f"{name}: {angle}°"
        spots = around(on_circle[number], -angle, 3) + around(on_circle[number], -90, 8)
        labels.beside(text, spots, INK)
        labels.beside(name, around(on_curve[number], 90, 2), INK, bold=True)
        labels.beside(name, around(on_polar[number], rays[number], 2), INK, bold=True)
    return canvas, matters


def _polar_curves(
    grid: PolarGrid, words: Words, factor: Callable[[Array], Array], dipole: Trace, matters: bool
) -> Array:
    """Draws the array `factor`, and where it `matters` the product. Gives the factor's points."""

    def product(degrees: Array) -> Array:
        return factor(degrees) * dipole.at(degrees)

    angles = np.linspace(0, 360, 1441)
    name = words.notation.letter.array_factor
    if matters:
        total = Trace(f"{name} · F", dipole.plane, angles, product(angles), product)
        grid.curve(total, INK, 1, filled=True)
    trace = Trace(name, dipole.plane, angles, factor(angles), factor)
    return grid.curve(trace, grid.canvas.accent, 1.4, filled=not matters)


def _guides(grid: PolarGrid, rays: Array, on_circle: Array, on_curve: Array) -> None:
    """For each ray: out to the half circle, up to the curve, and across to the polar diagram."""
    canvas = grid.canvas
    canvas.lines([[_ORIGIN, point] for point in on_circle], GREY, 0.5, depth=Depth.GUIDES)
    canvas.lines([[grid.centre, grid.at(ray)] for ray in rays], GREY, 0.5)
    canvas.lines(zip(on_circle, on_curve, strict=True), GREY, 0.5, DASHED, Depth.GUIDES)
    carried = []
    for start, ray in zip(on_curve, rays, strict=True):
        swing = np.linspace(90, in_turn(ray, -90), 30)
        carried.append([start, *(grid.centre + (start[1] - _ORIGIN[1]) * towards(swing))])
    canvas.lines(carried, GREY, 0.5, DOTTED)


def _axes(
    canvas: Canvas, labels: Labels, phased: PhasedLine, words: Words, letter: str, in_phase: float
) -> None:
    """The path's phase under the curve, and over it the same shifted by the feed's phase."""
    reach = 2 * phased.line.spacing
    shift = phased.step / 180
    if phased.line.count == 2:
        # A pair's factor is written as the cosine of half the phase.
        reach /= 2
        shift /= 2
    path_phase, whole_phase = _axis_names(words, letter, is_pair=phased.line.count == 2)

    _axis(canvas, labels, _ORIGIN, 0.0, reach, side=-1)
    spots = [Spot(_ORIGIN + np.array([x, -26])) for x in (0, 20)]
    labels.beside(path_phase, spots, INK, backed=True)
    if shift:
        middle = _ORIGIN + np.array([0, _TOP + 12])
        _axis(canvas, labels, middle, shift, reach, side=1)
        place = middle + np.array([_RADIUS + 16, 6])
        canvas.text(place, whole_phase, INK, align="left")

    top = _ORIGIN + np.array([0, _TOP])
    ceiling = top + np.outer([-1, 1], [_RADIUS, 0])
    canvas.lines([[_ORIGIN, top], ceiling], GRID, 0.5, depth=Depth.GRID)
    canvas.text(top - np.array([_RADIUS + 3, 0]), words.short(in_phase, 3), align="right")


def _axis_names(words: Words, letter: str, is_pair: bool) -> tuple[str, str]:
    """The path's phase and the whole phase, as the equations write them."""
    letters = words.notation.letter
    half = "/2" if is_pair else ""
    if words.notation.wave_number:
        path = f"(kd/2) cos {letter}" if is_pair else f"kd cos {letter}"
        return path, f"{letters.phase}{half} = {path} + {letters.phase_step}{half}"
    path = f"π d/λ · cos {letter}" if is_pair else f"2π d/λ · cos {letter}"
    return path, f"{letters.phase_step}{half} + {path}"


def _axis(
    canvas: Canvas, labels: Labels, middle: Array, phase: float, reach: float, side: int
) -> None:
    """From `phase` − `reach` to `phase` + `reach`, in π; labelled above it if `side` is 1."""
    # About five ticks, in steps of a power of two.
    step = 2.0 ** max(-6, np.ceil(np.log2(reach / 2).round(9)))
    ticks = np.array(multiples(step, phase - reach, phase + reach))
    places = middle + np.outer((ticks - phase) / reach, [_RADIUS, 0])
    start, end = middle + np.array([[-_RADIUS - 6, 0], [_RADIUS + 12, 0]])
    canvas.arrows([(start, end)], INK, 0.6)
    canvas.lines([[place, place + np.array([0, 3 * side])] for place in places], INK, 0.5)
    for tick, place in zip(ticks, places, strict=True):
        spots = [Spot(place + np.array([x, 2 * side]), 90.0 * side) for x in (0, 9, -9, 13, -13)]
        labels.beside(_multiple_of_pi(tick), spots, INK, backed=True)


def _multiple_of_pi(share: float) -> str:
    """As 0, π or −3π/4."""
    ratio = Fraction(share).limit_denominator(64)
    plain = {0: "0", 1: "π", -1: "−π"}
    top = plain.get(ratio.numerator, f"{ratio.numerator}π".replace("-", "−"))
    return top if ratio.denominator == 1 else f"{top}/{ratio.denominator}"
