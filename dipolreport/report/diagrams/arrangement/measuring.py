"""Draws the dimensions of a view, the radius of a ring and the angle of a tilt."""

from __future__ import annotations

from itertools import pairwise

import numpy as np

from dipolreport.physics.antenna.directions import Array, unit
from dipolreport.report.wording.words import Words

from ..drawing.canvas import Canvas
from ..drawing.elements import angle_of, towards
from ..drawing.labels import Labels, Spot, around
from ..drawing.lettering import text_width
from ..drawing.style import GREY, INK, WHITE, Dashes, Depth
from .dimensions import DimensionLine, LengthText
from .layout import TIER, TILT_ROOM, Panel, gap_before, ring_outlines
from .scene import SAME, Scene

CENTRE_LINE: Dashes = (14, 3, 2, 3)
_ARROW_HEAD = 4
#: Two arrowheads need this many points between their tips. In less room they point inwards.
_ROOM_FOR_HEADS = 11
#: Dimensions whose sides differ by less than about 5° stand in tiers.
_SAME_SIDE = 0.996

#: A text, the spots for it, and whether it runs upwards.
Pending = tuple[str, list[Spot], bool]


def draw_dimensions(canvas: Canvas, labels: Labels, scene: Scene, panel: Panel) -> None:
    """All lines are drawn before the texts, which can then keep clear of them."""
    everything = panel.page(np.vstack([scene.points, *ring_outlines(scene)]))
    pending: list[Pending] = []
    for number, dimension in enumerate(panel.dimensions):
        side = dimension.side
        inner = sum(other.side @ side > _SAME_SIDE for other in panel.dimensions[:number])
        beyond = gap_before(scene, panel.view, side, panel.clearance) + TIER * inner
        pending += _draw(canvas, labels, panel, dimension, (everything @ side).max() + beyond)
    for text, spots, is_upright in pending:
        if not (is_upright and labels.beside(text, spots, INK, upwards=True)):
            labels.over_lines(text, spots)


def _draw(
    canvas: Canvas, labels: Labels, panel: Panel, dimension: DimensionLine, offset: float
) -> list[Pending]:
    """With its line where a point times the dimension's side gives the `offset`."""
    side = dimension.side
    points = panel.origin + panel.zoom * dimension.points
    ends = points + np.outer(offset - points @ side, side)
    texts = dimension.texts
    gaps = np.linalg.norm(np.diff(ends, axis=0), axis=1)
    if any(text_width(text) + 4 > gap for text, gap in zip(texts, gaps, strict=True)):
        points = points[[0, -1]]
        ends = ends[[0, -1]]
        texts = [dimension.whole]
    extensions = [
        [start + 3 * side, end + 1.5 * side] for start, end in zip(points, ends, strict=True)
    ]
    canvas.lines(extensions, GREY, 0.3, depth=Depth.GUIDES)
    labels.avoid([ends, *extensions])

    along = side[::-1] * (1, -1)
    along *= 1 if along @ (ends[-1] - ends[0]) > 0 else -1
    pending = []
    for (start, end), text in zip(pairwise(ends), texts, strict=True):
        middle = (start + end) / 2
        if np.linalg.norm(end - start) < _ROOM_FOR_HEADS:
            canvas.arrows(
                [(start - 7 * along, start), (end + 7 * along, end)], INK, 0.4, _ARROW_HEAD
            )
            canvas.lines([[start, end]], INK, 0.4)
        else:
            canvas.arrows([(middle, start), (middle, end)], INK, 0.4, _ARROW_HEAD)
        pending.append((text, _spots(middle, along, side), abs(side[0]) > 1 - SAME))
    if dimension.broken:
        _draw_break(canvas, ends[-1] - 0.2 * (ends[-1] - ends[0]), along, side)
    return pending


def _spots(middle: Array, along: Array, side: Array) -> list[Spot]:
    """Outside the line: at its middle, or else shifted along it or away from it."""
    shifts = (0, 6, -6, 12, -12, 20, -20, 30, -30)
    return [
        Spot(middle + shift * along + lift * side, angle_of(side))
        for lift in (0, 3, 7, 12)
        for shift in shifts
    ]


def _draw_break(canvas: Canvas, place: Array, along: Array, side: Array) -> None:
    """Two strokes across a line that is longer than it is drawn."""
    stroke = np.outer([-1, 1], 2.6 * side + 1.2 * along)
    first = place - 1.1 * along + stroke
    second = place + 1.1 * along + stroke
    canvas.shapes([[*first, *second[::-1]]], WHITE, depth=Depth.CURVES)
    canvas.lines([first, second], INK, 0.4, depth=Depth.CURVES)


def draw_radii(
    canvas: Canvas, labels: Labels, scene: Scene, panel: Panel, length: LengthText
) -> None:
    """For each ring, an arrow from its centre to a gap between its members."""
    for rings in scene.rings:
        members = rings.members[0]
        centre = members.mean(axis=0)
        first = members[0] - centre
        # The gap nearest to the lower right of a plan.
        step = 360 / len(members)
        cos, sin = towards(step * (round(315 / step - 0.5) + 0.5))
        start, tip = panel.page(
            np.array([centre, centre + cos * first + sin * np.cross(rings.pole, first)])
        )
        canvas.arrows([(start, tip)], INK, 0.4, _ARROW_HEAD)
        canvas.dots(start, 0.8, INK)
        labels.avoid([[start, tip]])
        outwards = angle_of(tip - start)
        spots = around(start, 90)[:1] + around((start + tip) / 2, outwards + 90)
        spots += [spot for gap in (2, 8, 16, 26) for spot in around(tip, outwards, gap)]
        labels.over_lines(f"R = {length(rings.radius)}", spots)


def draw_tilt(canvas: Canvas, labels: Labels, scene: Scene, panel: Panel, words: Words) -> None:
    """The plumb line and the antenna's own upright through the origin, and the angle between."""
    tilt = scene.antenna.tilt
    if tilt is None:
        return
    origin = panel.page(np.zeros(3))
    leaning = unit(tilt.frame[2] @ panel.view.matrix)
    reach = panel.box[1, 1] - origin[1] + TILT_ROOM / 2
    lines = [[origin, origin + reach * way] for way in (towards(90), leaning)]
    arc = origin + (reach - 2) * towards(np.linspace(90, angle_of(leaning), 12))
    canvas.lines(lines, GREY, 0.35, CENTRE_LINE, Depth.GUIDES)
    canvas.lines([arc], INK, 0.4)
    labels.avoid([arc, *lines])
    away = 180 if leaning[0] > 0 else 0
    spots = [spot for gap in (1, 7) for spot in around(arc[0], away, gap) + around(arc[6], 90, gap)]
    labels.over_lines(words("view.tilt", angle=words.round_angle(tilt.down)), spots)
