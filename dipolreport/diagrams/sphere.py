"""The level in every direction, as a map over azimuth and elevation."""

from __future__ import annotations

import numpy as np
from matplotlib.colors import LinearSegmentedColormap, to_hex, to_rgb

from ..analysis.cut import decibels
from ..analysis.evaluation import Evaluation
from ..analysis.sphere import sphere_map
from ..wording.words import Words
from .canvas import GREY, GRID, INK, Canvas
from .dial import Scale

_LEFT, _BOTTOM, _WIDTH, _HEIGHT = 26, 24, 212, 112
_STEPS = 8


def sphere(evaluation: Evaluation, words: Words) -> Canvas:
    canvas, peak = Canvas(250, 158, evaluation.design.front.style.accent), evaluation.peak
    depth = Scale.fitting("db", list(evaluation.main_cuts)).depth
    level = decibels(sphere_map(evaluation.field) / peak.amplitude)
    if words.compass:
        level = np.roll(level[:, ::-1], 90, axis=1)
    lowest = 0 if evaluation.antenna.ground else -90
    # Lightness falls steadily with the level, so the map survives grey print.
    accent = np.array(to_rgb(canvas.accent))
    stops = [(0, (1, 1, 1)), (0.45, 0.78 + 0.22 * accent), (0.9, accent), (1, 0.35 * accent)]
    colours = LinearSegmentedColormap.from_list("level", stops).with_extremes(bad=GRID)

    axes = canvas.axes(_LEFT, _BOTTOM, _WIDTH, _HEIGHT)
    pixels = colours(1 + level[: 90 - lowest] / depth, bytes=True)
    axes.imshow(pixels, extent=(0, 360, lowest, 90), aspect="auto", interpolation="none")
    across, up = range(0, 361, 90), range(lowest, 91, 45)
    axes.set_xticks(across, [f"{angle}°" for angle in across])
    axes.set_yticks(up, [words.angle(angle, 0) for angle in up])
    axes.grid(color=GREY, alpha=0.35)
    place = words.azimuth(peak.azimuth) / 360, (peak.elevation - lowest) / (90 - lowest)
    centre = np.array([_LEFT, _BOTTOM]) + np.multiply(place, (_WIDTH, _HEIGHT))
    canvas.dots(centre, 2.2, "white", colour=INK, width=0.7, zorder=4)
    canvas.text((132, 5), words("axis.bearing" if words.compass else "axis.azimuth"))
    canvas.text((2, 146), words("axis.elevation"), align="left")

    box = np.array([(0, 140), (14, 140), (14, 146), (0, 146)])
    for step in range(_STEPS):
        shade = to_hex(colours((step + 0.5) / _STEPS))
        canvas.shapes([box + np.array([126 + 14 * step, 0])], shade)
    for x, text in ((126, f"−{depth}"), (182, f"−{depth // 2}"), (238, "0\u00a0dB")):
        canvas.text((x, 152), text, size=6)
    return canvas
