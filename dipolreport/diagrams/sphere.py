"""The level in every direction, as a map over azimuth and elevation."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.colors import LinearSegmentedColormap, to_hex, to_rgb

from ..analysis.cut import decibels
from ..analysis.evaluation import Evaluation
from ..analysis.sphere import sphere_map
from ..wording.words import Words
from .canvas import GRID, INK, Canvas
from .frame import CORNERS, HEIGHT, WIDTH, Frame
from .polar_grid import Scale

_STEPS = 16


def sphere(evaluation: Evaluation, words: Words) -> Canvas:
    canvas, peak = Canvas(WIDTH, HEIGHT, evaluation.design.front.style.accent), evaluation.peak
    depth = Scale.fitting("db", list(evaluation.main_cuts)).depth
    level = decibels(sphere_map(evaluation.field) / peak.amplitude)
    if words.compass:
        level = np.roll(level[:, ::-1], 90, axis=1)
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
    frame = Frame(canvas, (start, lowest), (start + 360, 90))
    frame.grid(
        {angle: f"{angle % 360}°" for angle in range(start, start + 361, 90)},
        {angle: words.angle(angle, 0) for angle in range(lowest, 91, 45)},
        words("axis.bearing" if words.compass else "axis.azimuth"),
    )
    canvas.dots(frame.at(heading, peak.elevation), 2.2, "white", colour=INK, width=0.7, zorder=4)
    canvas.text((2, 146), words("axis.elevation"), align="left")

    box = np.array([(0, 140), (7, 140), (7, 146), (0, 146)])
    for step in range(_STEPS):
        shade = to_hex(colours((step + 0.5) / _STEPS))
        canvas.shapes([box + np.array([126 + 7 * step, 0])], shade)
    for x, text in ((126, f"−{depth}"), (182, f"−{depth // 2}"), (238, "0\u00a0dB")):
        canvas.text((x, 152), text, size=6)
    return canvas
