"""The values that the live figures of the HTML read out. The script only looks them up."""

from __future__ import annotations

import base64
import json
from typing import Any

import numpy as np

from dipolreport.analysis.cut import decibels
from dipolreport.report.diagrams.cuts.polar_grid import PolarGrid
from dipolreport.report.diagrams.cuts.trace import Trace
from dipolreport.report.diagrams.drawing.canvas import Canvas


def readings(canvas: Canvas) -> str:
    """JSON: each polar diagram's place in the SVG, and its curves in even steps from 0° to 360°."""
    diagrams = [
        {
            "x": round(float(grid.centre[0]), 2),
            "y": round(float(canvas.height - grid.centre[1]), 2),
            "r": round(grid.radius, 2),
            "turn": grid.turn,
            "dbi": None if grid.outer_ring_dbi is None else round(grid.outer_ring_dbi, 2),
            "notation": grid.words.for_script(),
            "curves": [_curve(grid, trace) for trace in grid.traces],
        }
        for grid in canvas.polar_grids
    ]
    return json.dumps(diagrams, separators=(",", ":"), ensure_ascii=False)


def solid_mesh(canvas: Canvas) -> str:
    """JSON for the script to turn a pattern in three dimensions; empty for any other picture.

    The radii are bytes, row by row from the zenith down, each row from 0° to 360° in azimuth.
    """
    surface = canvas.surface
    if surface is None:
        return ""
    mesh = {
        "rows": len(surface.radii),
        "radii": base64.b64encode(np.rint(255 * surface.radii).astype(np.uint8).tobytes()).decode(),
        "azimuth": surface.view_azimuth,
        "elevation": surface.view_elevation,
        "ground": surface.has_ground,
        "axes": surface.axes,
        "accent": list(bytes.fromhex(canvas.accent.removeprefix("#"))),
        "hint": surface.hint,
    }
    return json.dumps(mesh, separators=(",", ":"), ensure_ascii=False)


def _curve(grid: PolarGrid, trace: Trace) -> dict[str, Any]:
    """Against the outer ring: the field in thousandths, and the level in tenths of a dB."""
    count = _steps(trace)
    ratio = trace.at(360 * np.arange(count) / count) / (grid.outer_ring or np.inf)
    return {
        "name": trace.name,
        "plane": trace.plane,
        "field": np.rint(1000 * ratio).astype(int).tolist(),
        "level": np.rint(10 * decibels(ratio)).astype(int).tolist(),
    }


def _steps(trace: Trace) -> int:
    """Whole, half or tenth degrees: the finer a curve had to be drawn, the finer it is read."""
    if len(trace.angles) < 500:
        return 360
    if len(trace.angles) < 1500:
        return 720
    return 3600
