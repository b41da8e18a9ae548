"""The values that the live figures of the HTML read out. The script only looks them up."""

from __future__ import annotations

import json
from typing import Any

import numpy as np

from ...analysis.cut import decibels
from ...diagrams.canvas import Canvas
from ...diagrams.polar_grid import PolarGrid, Trace


def readings(canvas: Canvas) -> str:
    """JSON: each dial's place in the SVG, and its curves in even steps from 0° to 360°."""
    dials = [
        {
            "x": round(float(dial.centre[0]), 2),
            "y": round(float(canvas.height - dial.centre[1]), 2),
            "r": round(dial.radius, 2),
            "curves": [_curve(dial, trace) for trace in dial.traces],
        }
        for dial in canvas.dials
    ]
    return json.dumps(dials, separators=(",", ":"), ensure_ascii=False)


def _curve(dial: PolarGrid, trace: Trace) -> dict[str, Any]:
    """Against the outer ring: the field in thousandths, and the level in tenths of a dB."""
    count = 360 if len(trace.angles) < 500 else 720 if len(trace.angles) < 1500 else 3600
    ratio = trace.at(360 * np.arange(count) / count) / (dial.full or np.inf)
    return {
        "name": trace.name,
        "plane": trace.plane,
        "field": np.rint(1000 * ratio).astype(int).tolist(),
        "level": np.rint(10 * decibels(ratio)).astype(int).tolist(),
    }
