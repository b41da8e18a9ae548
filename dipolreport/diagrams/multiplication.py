"""Dipole × group × super-group = total, as polar diagrams in a row."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from ..analysis.cut import Cut
from ..analysis.evaluation import Evaluation
from ..antenna.directions import Array
from ..equations.pattern import PatternFactor
from ..wording.words import Words
from .canvas import INK, Canvas
from .labels import Labels, shortened
from .polar import is_half
from .polar_grid import PolarGrid, Scale, Trace


def factor_trace(factor: PatternFactor, cut: Cut, everywhere: bool = False) -> Trace:
    """In the open part of the cut, unless it is wanted `everywhere`."""
    at = partial(_along, factor, replace(cut, opening=None) if everywhere else cut)
    return Trace("", cut.plane, cut.angles, at(cut.angles), at)


def _along(factor: PatternFactor, cut: Cut, degrees: Array) -> Array:
    t, fixed = np.radians(degrees), np.full(len(degrees), np.radians(cut.at))
    values = factor.amplitudes(*((t, fixed) if cut.plane == "horizontal" else (fixed, t)))
    start, end = cut.opening or (0, 360)
    return np.where((degrees - start) % 360 <= end - start + 1e-9, values, 0)


def multiplication(
    evaluation: Evaluation, factors: list[PatternFactor], cut: Cut, words: Words, scale: str
) -> Canvas:
    """Each diagram fills its own dial; the figure under it is its largest value."""
    cell = min(150.0, 488 / (len(factors) + 1))
    radius, half = cell / 2 - 25 * min(1, cell / 120), is_half(evaluation, cut)
    height = (1 if half else 2) * radius + (44 if half else 54)
    canvas = Canvas(cell * (len(factors) + 1), height, evaluation.design.front.style.accent)
    named = [(words(f"factor.{f.role}"), factor_trace(f, cut)) for f in factors]
    named.append((words("teach.total"), Trace.of(evaluation.field, cut)))
    for number, (name, trace) in enumerate(named):
        centre, is_total = (
            np.array([(number + 0.5) * cell, height - radius - 28]),
            trace is named[-1][1],
        )
        full = float(trace.amplitudes.max())
        full = full if full > 1e-5 else 0.0
        dial = PolarGrid(canvas, centre, radius, Scale(scale), full, half)
        dial.shade(cut.opening)
        dial.grid(words)
        dial.curve(trace, canvas.accent if is_total else INK, 1.2, filled=True)
        dial.label_angles(Labels(canvas), words, cut.plane, (0, 90))
        canvas.text((centre[0], height - 6), shortened(name, cell - 2, 7, True), INK, 7, True)
        canvas.text((centre[0], 5), words("teach.at_most", value=words.short(full, 3)))
        if number:
            sign = (number * cell + 3 * (cell <= 140), centre[1] + 14)
            canvas.text(sign, "=" if is_total else "×", INK, 13)
    return canvas
