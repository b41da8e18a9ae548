"""Draws the wires of a view, with their feed points, their loads and their currents."""

from __future__ import annotations

import math

import numpy as np

from dipolreport.physics.antenna.directions import Array, unit
from dipolreport.report.wording.words import Words

from ..drawing.canvas import Canvas
from ..drawing.elements import SQUARE
from ..drawing.key import KeyEntry
from ..drawing.labels import Labels
from ..drawing.markers import Marker
from ..drawing.style import DASHED, GREY, INK, WHITE, Depth
from .layout import Panel, ring_outlines
from .numbering import END_ON
from .scene import Scene

#: The widest and the thinnest line of a wire, in points.
_WIDEST_WIRE = 2.0
_THINNEST_WIRE = 0.35
_MOST_WITH_FEED_POINTS = 128
#: A feed point is drawn no smaller than on a wire of this width.
_LEAST_FEED_POINT = 1.1
#: Each free end is drawn this much short, so that wires whose ends touch can be told apart.
_END_GAP = 1.1
#: How far the highest current stands out from its wire, in points.
CURRENT_HEIGHT = 13
_CURRENT_OPACITY = 0.2
_LOAD = Marker(2.2 * SQUARE, WHITE, INK)


def key_entries(scene: Scene, words: Words) -> list[KeyEntry]:
    entries = []
    if scene.currents:
        entries.append(KeyEntry(words("shape.feed_point"), _draw_feed_points, 4))
        entries.append(KeyEntry(words("shape.current"), _draw_sample_of_current))
    if not scene.pieces.fed.all():
        entries.append(KeyEntry.line(words("view.parasitic"), GREY, _WIDEST_WIRE))
    if len(scene.loads):
        entries.append(KeyEntry(words("view.load"), _LOAD.draw, 6))
    return entries


def draw_wires(canvas: Canvas, labels: Labels, scene: Scene, panel: Panel) -> None:
    """Fed wires have the accent colour and a ring at their feed point. The others are grey."""
    pieces = scene.pieces
    ends = panel.page(pieces.ends)
    # Wires behind each other are drawn once.
    _, distinct = np.unique(np.c_[np.round(ends.reshape(-1, 4), 1), pieces.fed], True, axis=0)
    weight = float(np.clip(9 / math.sqrt(len(distinct)), _THINNEST_WIRE, _WIDEST_WIRE))
    if scene.narrowest:
        weight = float(np.clip(scene.narrowest * panel.zoom / 2, _THINNEST_WIRE, weight))
    ways = ends[:, 1] - ends[:, 0]
    lengths = np.linalg.norm(ways, axis=1)
    # At a joint, the pieces reach over each other, so that the corner is filled.
    overlap = 0 if scene.antenna.dipole.is_monopole else weight / 3
    gaps = np.where(pieces.is_free, np.minimum(_END_GAP, 0.08 * lengths)[:, None], -overlap)
    ends += (gaps * (1, -1))[..., None] * unit(ways)[:, None]

    for is_fed, colour in ((False, GREY), (True, canvas.accent)):
        own = distinct[pieces.fed[distinct] == is_fed]
        is_dot = (lengths[own] < min(END_ON, 1.5 * weight)) & pieces.is_free[own].all(axis=1)
        canvas.lines(ends[own[~is_dot]], colour, weight, depth=Depth.CURVES)
        canvas.dots(ends[own[is_dot]].mean(axis=1), 1.25 * weight, colour, depth=Depth.MARKS)
    feed_points = panel.page(scene.feed_points)
    spans = np.linalg.norm(np.diff(panel.page(scene.tips), axis=1)[:, 0], axis=1)
    ring = max(weight, _LEAST_FEED_POINT)
    seen = np.unique(feed_points[scene.fed & (spans > 4 * ring)].round(2), axis=0)
    if len(seen) <= _MOST_WITH_FEED_POINTS:
        _draw_feed_points(canvas, seen, ring)
    _LOAD.draw(canvas, panel.page(scene.loads))

    outlines = [panel.page(outline) for outline in ring_outlines(scene)]
    for outline in outlines:
        canvas.curve(outline, GREY, 0.4, DASHED, depth=Depth.GUIDES)
    labels.avoid(outlines)
    labels.avoid(ends[distinct[:: len(distinct) // 150 + 1]], always=True)
    some = feed_points[:: len(feed_points) // 150 + 1]
    labels.avoid(some[:, None] + 2 * SQUARE, always=True)


def draw_currents(canvas: Canvas, labels: Labels, scene: Scene, panel: Panel) -> None:
    """The size of the current, as an area beside each piece, on its outer side."""
    middle = panel.box.mean(axis=0)
    areas = []
    for points, sizes in scene.currents:
        along = panel.page(points)
        way = along[-1] - along[0]
        side = unit(way[::-1] * (1, -1))
        # A piece that points at the middle has its current above it, or else to its right.
        outwards = round(float(side @ (along.mean(axis=0) - middle)), 3) or side @ (0.01, 1)
        if np.linalg.norm(way) > END_ON:
            curve = along + np.outer(CURRENT_HEIGHT * sizes, np.sign(outwards) * side)
            areas.append(np.vstack([along[0], curve, along[-1]]))
    canvas.shapes(areas, canvas.accent, depth=Depth.GUIDES, opacity=_CURRENT_OPACITY)
    labels.avoid(areas)


def _draw_feed_points(canvas: Canvas, centres: Array, weight: float = _WIDEST_WIRE) -> None:
    canvas.dots(centres, 0.9 * weight, WHITE, canvas.accent, 0.4 * weight, Depth.MARKS)


def _draw_sample_of_current(canvas: Canvas, middle: Array) -> None:
    turn = np.linspace(-1, 1, 13)
    area = middle + np.column_stack([8 * turn, 6 * np.cos(turn * np.pi / 2) - 3])
    canvas.shapes([area], canvas.accent, opacity=_CURRENT_OPACITY)
