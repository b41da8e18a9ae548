"""The level in every direction, as a map over azimuth and elevation."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.colors import LinearSegmentedColormap, to_hex, to_rgb

from ..analysis.cut import decibels
from ..analysis.evaluation import Evaluation
from ..analysis.sphere import sphere_map
from ..wording.words import Words
from .canvas import Canvas
from .plot import CORNERS, HEIGHT, WIDTH, Plot
from .scale import range_db
from .style import GRID, INK, WHITE, Depth

_STEPS = 16


def sphere(evaluation: Evaluation, words: Words) -> Canvas:
    canvas, peak = Canvas(WIDTH, HEIGHT, evaluation.design.front.style.accent), evaluation.peak
    depth = range_db(evaluation.main_cuts)
    level = decibels(sphere_map(evaluation.field) / peak.amplitude)
    azimuth = words.notation.azimuth
    level = np.roll(level[:, :: azimuth.sense], round(azimuth.shown(0)), axis=1)
    # The map is cut open behind the main lobe.
    heading = words.azimuth(peak.azimuth)
    start = 90 * round(heading / 90) - 180
    level = np.roll(level, -start, axis=1)
    lowest = 0 if evaluation.antenna.ground else -90
    # Lightness falls steadily with the level, so the map survives grey print.
    accent = np.array(to_rgb(canvas.accent))
    stops: Any = [(0, (1, 1, 1)), (0.5, 0.8 + 0.2 * accent), (0.95, accent), (1, 0.6 * accent)]
    colours = LinearSegmentedColormap.from_list("level", stops).with_extremes(bad=GRID)

    canvas.image(CORNERS, colours(1 + level[: 90 - lowest] / depth, bytes=True))
    plot = Plot(canvas, CORNERS, (start, lowest), (start + 360, 90))
    plot.grid(
        {angle: f"{angle % 360}°" for angle in range(start, start + 361, 90)},
        {angle: words.elevation_text(angle, 0) for angle in range(lowest, 91, 45)},
        words("notation.azimuth_axis"),
    )
    canvas.dots(plot.at(heading, peak.elevation), 2.2, WHITE, INK, 0.7, Depth.MARKS)
    canvas.text((2, 146), words("notation.elevation_axis"), align="left")

    box = np.array([(0, 140), (7, 140), (7, 146), (0, 146)])
    for step in range(_STEPS):
        shade = to_hex(colours((step + 0.5) / _STEPS))
        canvas.shapes([box + np.array([126 + 7 * step, 0])], shade)
    for x, text in ((126, f"−{depth}"), (182, f"−{depth // 2}"), (238, "0\u00a0dB")):
        canvas.text((x, 152), text, size=6)
    return canvas
