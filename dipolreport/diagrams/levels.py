"""The two characteristics through the main direction in dB, over a straight axis."""

from __future__ import annotations

import numpy as np
from matplotlib.ticker import MaxNLocator

from ..analysis.cut import decibels
from ..analysis.evaluation import Evaluation
from ..wording.captions import cut_name
from ..wording.words import Words
from .canvas import DASHED, INK, Canvas
from .dial import Scale


def levels(evaluation: Evaluation, words: Words) -> Canvas:
    canvas = Canvas(250, 158, evaluation.design.front.style.accent)
    axes, cuts = canvas.axes(24, 24, 214, 112), evaluation.main_cuts
    widths = [evaluation.half_power_width(cut) or 360 for cut in cuts]
    span = 180 if max(widths) > 5 else 15 * max(widths)
    for number, cut in enumerate(cuts):
        offsets = cut.angles - evaluation.main_angle(cut)
        if cut.plane == "horizontal" and words.compass:
            offsets = -offsets
        # Once on either side as well, with gaps, since the axis cuts the circle open.
        x = np.concatenate([np.r_[offsets + shift, np.nan] for shift in (-360, 0, 360)])
        y = np.tile(np.r_[decibels(cut.amplitudes / evaluation.peak.amplitude), np.nan], 3)
        colour, pattern = (canvas.accent, "solid") if number == 0 else (INK, DASHED)
        width = (1.1, 0.8)[number] * (0.6 if len(cut.side_lobes) > 40 else 1)
        axes.plot(x, y, color=colour, linestyle=pattern, linewidth=width)
        height = 153 - 9 * number
        canvas.lines([[(24, height), (44, height)]], colour, 1, linestyle=pattern)
        canvas.text((49, height), cut_name(words, cut), INK, align="left")

    depth = Scale.fitting("db", list(cuts)).depth
    ticks = np.array([-180, -90, 0, 90, 180])
    if span < 180:
        ticks = np.asarray(MaxNLocator(6, symmetric=True).tick_values(-span, span))[1:-1]
    axes.set_xticks(ticks, [words.round_angle(tick) for tick in ticks])
    steps = range(0, -depth - 1, -10 if depth == 40 else -20)
    axes.set_yticks(steps, [words.fixed(step, 0) for step in steps])
    axes.set(xlim=(-span, span), ylim=(-depth, 0.03 * depth), axisbelow=True)
    axes.grid()
    canvas.text((131, 5), words("axis.off_main"))
    canvas.text((12, 144), "dB")
    return canvas
