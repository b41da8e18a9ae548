"""Dipole × group × super-group = total, as polar diagrams in a row."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from dipolreport.analysis.cut import Cut
from dipolreport.analysis.equations.pattern import PatternFactor
from dipolreport.analysis.evaluation import Evaluation
from dipolreport.physics.angles import in_turn
from dipolreport.physics.antenna.directions import Array
from dipolreport.report.wording.factors import factor_name
from dipolreport.report.wording.words import Words

from ..cuts.polar import is_half
from ..cuts.polar_grid import PolarGrid
from ..cuts.scale import Scale
from ..cuts.trace import Trace
from ..drawing.canvas import Canvas
from ..drawing.labels import Labels
from ..drawing.lettering import shortened
from ..drawing.style import INK

_PAGE_WIDTH = 488
_WIDEST_CELL = 150.0
#: A factor below this is zero: it is sampled a hair off its angles, and so is never exactly 0.
_VANISHING = 1e-5
#: The edge of a cut's opening belongs to it, whatever the rounding, in degrees.
_ON_THE_EDGE = 1e-9


def factor_trace(factor: PatternFactor, cut: Cut, everywhere: bool = False) -> Trace:
    """A factor along the open part of the cut, unless it is wanted `everywhere`."""
    if everywhere:
        cut = replace(cut, opening=None)
    at = partial(_along, factor, cut)
    return Trace("", cut.plane, cut.angles, at(cut.angles), at)


def _along(factor: PatternFactor, cut: Cut, degrees: Array) -> Array:
    running = np.radians(degrees)
    fixed = np.full(len(degrees), np.radians(cut.at))
    if cut.plane == "horizontal":
        values = factor.amplitudes(running, fixed)
    else:
        values = factor.amplitudes(fixed, running)
    start, end = cut.opening or (0, 360)
    is_open = in_turn(degrees - start) <= end - start + _ON_THE_EDGE
    return np.where(is_open, values, 0)


def multiplication(
    evaluation: Evaluation, factors: list[PatternFactor], cut: Cut, words: Words, scale: str
) -> Canvas:
    """Each curve fills its own grid; the figure under it is its largest value."""
    named = [
        (factor_name(words, evaluation.antenna, factor), factor_trace(factor, cut))
        for factor in factors
    ]
    named.append((words("teach.total"), Trace.of(evaluation.field, cut)))
    cell = min(_WIDEST_CELL, _PAGE_WIDTH / len(named))
    radius = cell / 2 - 25 * min(1, cell / 120)
    half = is_half(evaluation, cut)
    height = radius + 44 if half else 2 * radius + 54
    canvas = Canvas(cell * len(named), height, evaluation.design.front.style.accent)
    y = height - radius - 28

    for number, (name, trace) in enumerate(named):
        is_total = number == len(factors)
        x = (number + 0.5) * cell
        largest = float(trace.amplitudes.max())
        if largest <= _VANISHING:
            largest = 0.0
        centre = np.array([x, y])
        grid = PolarGrid(
            canvas, words, cut.plane, centre, radius, Scale.named(scale), largest, half
        )
        grid.draw(cut.opening)
        grid.curve(trace, canvas.accent if is_total else INK, 1.2, filled=True)
        grid.label_angles(Labels(canvas), (0, 90))
        canvas.text((x, height - 6), shortened(name, cell - 2, 7, bold=True), INK, 7, bold=True)
        canvas.text((x, 5), words("teach.at_most", value=words.short(largest, 3)))
        if number:
            # In a narrow row the sign gives way to the label of 0°.
            shift = 3 if cell <= 140 else 0
            canvas.text((number * cell + shift, y + 14), "=" if is_total else "×", INK, 13)
    return canvas
