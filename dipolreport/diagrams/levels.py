"""The two characteristics through the main direction in dB, over a straight axis."""

from __future__ import annotations

import numpy as np
from matplotlib.ticker import MaxNLocator

from ..analysis.cut import Cut, decibels
from ..analysis.evaluation import Evaluation
from ..antenna.directions import Array
from ..wording.captions import cut_name
from ..wording.words import Words
from .canvas import Canvas
from .plot import CORNERS, HEIGHT, WIDTH, Plot
from .scale import range_db
from .style import DASHED, INK, SOLID


def levels(evaluation: Evaluation, words: Words) -> Canvas:
    canvas, cuts = Canvas(WIDTH, HEIGHT, evaluation.design.front.style.accent), evaluation.main_cuts
    widest = max(evaluation.half_power_width(cut) or 360 for cut in cuts)
    span, depth = 180 if widest > 5 else 15 * widest, range_db(cuts)
    plot = Plot(canvas, CORNERS, (-span, -depth), (span, 0.03 * depth))
    for number, cut in enumerate(cuts):
        x, y = _off_main(evaluation, cut, span)
        clockwise = words.notation.along(cut.plane).sense
        colour, pattern = (canvas.accent, SOLID) if number == 0 else (INK, DASHED)
        width = (1.1, 0.8)[number] * (0.6 if len(cut.side_lobes) > 40 else 1)
        curve = plot.at(clockwise * x, np.where(y > -depth, y, -depth))
        canvas.curve(curve, colour, width, pattern)
        height = 153 - 9 * number
        canvas.lines([[(26, height), (46, height)]], colour, 1, pattern)
        canvas.text((51, height), cut_name(words, cut), INK, align="left")

    ticks = [-180.0, -90.0, 0.0, 90.0, 180.0]
    if span < 180:
        ticks = [t for t in MaxNLocator(6).tick_values(-span, span) if abs(t) <= span]
    steps = range(0, -depth - 1, -10 if depth == 40 else -20)
    up = {float(step): words.fixed(step, 0) for step in steps}
    plot.grid({tick: words.round_angle(tick) for tick in ticks}, up, words("axis.off_main"))
    canvas.text((12, 144), "dB")
    return canvas


def _off_main(evaluation: Evaluation, cut: Cut, span: float) -> tuple[Array, Array]:
    """Angles (K,) within ±span of the main direction, and the levels (K,) there."""
    angles, amplitudes = cut.angles - evaluation.main_angle(cut), cut.amplitudes
    if cut.opening:
        angles, amplitudes = (
            np.r_[angles[0] - 1e-6, angles, angles[-1] + 1e-6],
            np.r_[0, amplitudes, 0],
        )
    x = np.union1d((angles + 180) % 360 - 180, [-span, span])
    x = x[np.abs(x) <= span]
    return x, decibels(np.interp(x, angles, amplitudes, period=360) / evaluation.peak.amplitude)
