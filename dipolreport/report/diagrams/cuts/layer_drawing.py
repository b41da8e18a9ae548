"""Draws the layers of a cut, in the same way on a polar and on a rectangular diagram."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from dipolreport.physics.angles import in_turn
from dipolreport.physics.antenna.directions import Array, unit
from dipolreport.report.wording.words import Words

from ..drawing.canvas import Canvas
from ..drawing.elements import SQUARE, angle_of
from ..drawing.key import KeyEntry
from ..drawing.labels import Labels, Spot, around
from ..drawing.lettering import shortened
from ..drawing.markers import Marker, crosses_entry, draw_crosses
from ..drawing.style import GREY, INK, WHITE, Depth
from .cut_layers import CutLayers, Limit, Place
from .level_plot import LevelPlot
from .polar_grid import PolarGrid

_CURVE_WIDTH = 0.75
_BAND_OPACITY = 0.25
_BAND_SAMPLES = 721
#: What lies beyond the scale is drawn at this share of it.
_OVERSHOOT = 1.06
#: The bar that marks a range of directions runs at this share of the scale.
_BAR = 1.028
#: A mask is hatched on its forbidden side. These are in points.
_HATCH_STEP = 3.2
_HATCH_LENGTH = 3
_SHORTEST_MASK = 11
_LONGEST_NAME = 80
#: Marks the level towards a place.
_LEVEL = Marker(1.9 * SQUARE, INK, WHITE, 0.4)


@dataclass(frozen=True, eq=False)
class LayerDrawing:
    """`peak` is the field in A that the layers are relative to."""

    layers: CutLayers
    diagram: PolarGrid | LevelPlot
    labels: Labels
    peak: float

    def draw(self, angles: Array) -> None:
        """All but the names of places. Curves are drawn through the `angles` (K,)."""
        canvas = self.diagram.canvas
        for band in self.layers.bands:
            even = np.linspace(angles[0], angles[-1], _BAND_SAMPLES)
            low, high = band.limits(self.layers.directions(even))
            outline = np.vstack([self._points(even, high), self._points(even, low)[::-1]])
            canvas.curve(outline, canvas.accent, 0, tint=_BAND_OPACITY, depth=Depth.GUIDES)
        for curve in self.layers.curves:
            points = self._points(angles, curve.field(self.layers.directions(angles)))
            canvas.curve(points, INK, _CURVE_WIDTH, curve.dashes, depth=Depth.CURVES)
            self.labels.avoid([points])
        if self.layers.measured:
            self._measured(*self.layers.measured)
        for place in self.layers.places:
            self._place(place)
        for limit in self.layers.limits:
            self._limit(limit)

    def name_places(self) -> None:
        for place in self.layers.places:
            for start, end in self.diagram.shown(place.start, place.end)[:1]:
                name = shortened(place.name, _LONGEST_NAME, bold=True)
                self.labels.over_lines(name, self._spots(start, end), bold=True)

    def _points(self, angles: ArrayLike, fields: ArrayLike) -> Array:
        shares = self.diagram.share(np.multiply(fields, self.peak))
        return self.diagram.at(angles, np.minimum(shares, _OVERSHOOT))

    def _measured(self, angles: Array, fields: Array) -> None:
        points = [np.empty((0, 2))]
        for start, end in self.diagram.shown(0, 360):
            turned = in_turn(angles, start)
            points.append(self._points(turned[turned <= end], fields[turned <= end]))
        draw_crosses(self.diagram.canvas, np.concatenate(points))

    def _outwards(self, angles: ArrayLike) -> Array:
        return unit(self.diagram.at(angles, 1) - self.diagram.at(angles, 0))

    def _place(self, place: Place) -> None:
        """A line across the scale at each end, and between them a bar along its top."""
        diagram = self.diagram
        for start, end in diagram.shown(place.start, place.end):
            ends = [diagram.at([angle, angle], [0, _BAR]) for angle in sorted({start, end})]
            bar = diagram.at(_degrees(start, end), _BAR)
            diagram.canvas.lines(ends, GREY, 0.6)
            if end > start:
                diagram.canvas.curve(bar, GREY, 2.2)
            self.labels.avoid([*ends, bar])
            if place.field is not None:
                self._level(start, place.field)

    def _level(self, angle: float, field: float) -> None:
        centre = self._points(angle, field)
        _LEVEL.draw(self.diagram.canvas, centre)
        self.labels.avoid([centre + _LEVEL.outline])

    def _spots(self, start: float, end: float) -> list[Spot]:
        """Outside the scale if there is room, else ever farther inside."""
        spots = []
        for angle in ((start + end) / 2, (3 * start + end) / 4, (start + 3 * end) / 4):
            outwards = angle_of(self._outwards(angle))
            top = self.diagram.at(angle, 1.04)
            spots += [Spot(top, outwards + turn) for turn in (0, 35, -35)]
            for share in (0.97, 0.85, 0.7, 0.5, 0.3):
                spots += around(self.diagram.at(angle, share), outwards + 180)[:5]
        return spots

    def _limit(self, limit: Limit) -> None:
        canvas = self.diagram.canvas
        side = 1 if limit.bound == "max" else -1
        for start, end in self.diagram.shown(limit.start, limit.end):
            angles = _degrees(start, end)
            line = self._points(angles, limit.field)
            forbidden = side * self._outwards(angles)
            if np.linalg.norm(np.diff(line, axis=0), axis=1).sum() < _SHORTEST_MASK:
                middle = len(angles) // 2
                across = forbidden[middle, ::-1] * (1, -1)
                line = line[middle] + np.outer([-0.5, 0.5], _SHORTEST_MASK * across)
                forbidden = forbidden[[middle, middle]]
            _draw_mask(canvas, line, forbidden)
            self.labels.avoid([line, line + _HATCH_LENGTH * forbidden])
            if limit.worst is not None:
                self._worst(limit, limit.worst, start, end)

    def _worst(self, limit: Limit, fields: Array, start: float, end: float) -> None:
        if len(fields) == 1:
            self._level(start, fields[0])
            return
        # The diagram may show the range a whole turn from where the limit has it.
        turns = math.floor((start - limit.start) / 360)
        own = np.linspace(limit.start, limit.end, len(fields)) + 360 * turns
        angles = np.union1d(own[(start < own) & (own < end)], [start, end])
        points = self._points(angles, np.interp(angles, own, fields))
        self.diagram.canvas.curve(points, GREY, 0.9, depth=Depth.CURVES)
        self.labels.avoid([points])


def _degrees(start: float, end: float) -> Array:
    """Angles from `start` to `end`, close enough for an arc to look round."""
    return np.linspace(start, end, int(end - start) + 3)


def _draw_mask(canvas: Canvas, line: Array, forbidden: Array) -> None:
    """A line (K, 2), hatched on the side to which the unit vectors (K, 2) point."""
    way = np.r_[0, np.cumsum(np.linalg.norm(np.diff(line, axis=0), axis=1))]
    steps = np.linspace(0, way[-1], round(way[-1] / _HATCH_STEP) + 1)
    feet = np.column_stack([np.interp(steps, way, part) for part in line.T])
    sides = np.column_stack([np.interp(steps, way, part) for part in forbidden.T])
    slanted = sides + 0.6 * sides[:, ::-1] * (1, -1)
    canvas.curve(line, INK, 0.9, depth=Depth.CURVES)
    hatches = np.stack([feet, feet + _HATCH_LENGTH * slanted], axis=1)
    canvas.lines(hatches, INK, 0.4, depth=Depth.CURVES)


def key_entries(of_cuts: list[CutLayers], words: Words) -> list[KeyEntry]:
    """One for each kind of layer that one of the cuts has."""
    curves = {curve.name: curve for layers in of_cuts for curve in layers.curves}
    bands = dict.fromkeys(band.name for layers in of_cuts for band in layers.bands)
    limits = [limit for layers in of_cuts for limit in layers.limits]
    worst = [len(limit.worst) for limit in limits if limit.worst is not None]
    places = [place for layers in of_cuts for place in layers.places]

    entries = [KeyEntry.line(name, INK, _CURVE_WIDTH, each.dashes) for name, each in curves.items()]
    entries += [KeyEntry(name, _band_sample) for name in bands]
    if any(layers.measured for layers in of_cuts):
        entries.append(crosses_entry(words("measured.points")))
    if limits:
        entries.append(KeyEntry(words("layer.mask"), _mask_sample, 12))
    if 1 in worst or any(place.field is not None for place in places):
        entries.append(KeyEntry(words("layer.level"), _LEVEL.draw, 4))
    if max(worst, default=0) > 1:
        entries.append(KeyEntry.line(words("layer.worst"), GREY, 0.9))
    return entries


def _band_sample(canvas: Canvas, middle: Array) -> None:
    corners = middle + SQUARE * (8, 2.5)
    canvas.shapes([corners], canvas.accent, opacity=_BAND_OPACITY)


def _mask_sample(canvas: Canvas, middle: Array) -> None:
    _draw_mask(canvas, middle + np.array([(-6, -1.5), (5, -1.5)]), np.array([(0, 1), (0, 1)]))
