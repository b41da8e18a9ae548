"""Shapes and formulas as matplotlib's paths, in points with y up."""

from __future__ import annotations

import re
from typing import assert_never

import numpy as np
from matplotlib.path import Path

from dipolreport.typesetting.formula import EM

from .elements import Arc, Dot, Maths, Outline, Polyline, Shape

#: matplotlib's threshold for leaving out points. A curve then moves by at most 0.1 of a point.
_UNSEEN = 0.2
#: A line with no more points than this keeps them all, since each is a corner.
_FEW_POINTS = 16
#: In points. Four Bézier curves keep to a circle of this radius within 0.015 of a point.
_SMALL_RADIUS = 55
_COMMAND = re.compile(r"([MLCZ])([^MLCZ]*)")
_CODES = {"M": Path.MOVETO, "L": Path.LINETO, "C": Path.CURVE4, "Z": Path.CLOSEPOLY}
_UNIT_CIRCLE = Path.arc(0, 360, 4)


def shape_path(shape: Shape) -> Path:
    return Path.make_compound_path(*map(_path, shape.outlines))


def _path(outline: Outline) -> Path:
    match outline:
        case Polyline(points, True):
            return Path(np.concatenate([points, points[:1]]), closed=True)
        case Polyline(points):
            path = Path(points)
            path.simplify_threshold = _UNSEEN
            return path.cleaned(remove_nans=True, simplify=len(points) > _FEW_POINTS)
        case Arc(centre, radius, start, end):
            arc = Path.arc(min(start, end), max(start, end), 4 if radius < _SMALL_RADIUS else 6)
            return Path(centre + radius * np.asarray(arc.vertices), arc.codes)
        case Dot(centre, radius):
            return Path(centre + radius * np.asarray(_UNIT_CIRCLE.vertices), _UNIT_CIRCLE.codes)
        case _:
            assert_never(outline)


def maths_path(maths: Maths) -> Path:
    """From the formula's SVG path, which has only the commands M, L, C and Z, and y down."""
    vertices = [np.empty((0, 2))]
    codes = []
    for command, numbers in _COMMAND.findall(maths.formula.path()):
        # Closing takes a vertex too, which is not read.
        points = np.array(numbers.split() or [0, 0], dtype=float).reshape(-1, 2)
        vertices.append(points)
        codes += [_CODES[command]] * len(points)
    return Path(maths.place + np.vstack(vertices) * (1, -1) * maths.size / EM, codes)
