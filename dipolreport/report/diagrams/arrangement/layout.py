"""Fits the views onto the canvas, on one scale, with room for their dimensions and labels."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from dipolreport.physics.antenna.directions import Array, direction

from .dimensions import DimensionLine
from .scene import SAME, Scene
from .views import View, shows_tilt

WIDTH = 240
_MOST_HEIGHT = 186
#: Under each view stand its axes and its name.
FOOT = 22
_NARROWEST_PANEL = 84
#: A drawing is no larger than this either way, in points.
_LARGEST = np.array([215, 160])
#: An ideal dipole has no detail that a longer line would show.
_LONGEST_IDEAL_DIPOLE = 112
#: A plan that would be less than half this size is enlarged to it.
_SMALLEST_PLAN = 44
#: The room that a dimension takes, and that for the hatching of a ground or wall.
TIER = 14
_HATCHING = 7
#: The same for the text beside a slanted dimension, and for the angle of a tilt.
_SLANTED_TEXT = 36
TILT_ROOM = 16
#: Views stand side by side, unless they are larger by this factor above each other.
_CLEARLY_LARGER = 1.05
#: No drawing is smaller than this share of the largest.
_LAST_RESORT = 0.3
#: Left, below, right and above.
_SIDES = np.array([(-1, 0), (0, -1), (1, 0), (0, 1)])


@dataclass(frozen=True, eq=False)
class Panel:
    """A view on the canvas. `corners` (2, 2) bound its room, and `box` (2, 2) the antenna in it.

    `clearance` is the room (2,) that labels have beside the box, and above and below it.
    """

    view: View
    dimensions: list[DimensionLine]
    corners: Array
    box: Array
    origin: Array
    zoom: float
    clearance: Array
    is_enlarged: bool

    def page(self, points: Array) -> Array:
        """The places (..., 2) on the canvas of points (..., 3) in space."""
        return self.origin + self.zoom * (points @ self.view.matrix)


@dataclass(frozen=True, eq=False)
class _Needs:
    """What a view holds, between `low` and `high` in λ, and its `margins` (2, 2) in points."""

    low: Array
    high: Array
    margins: Array

    def size(self, zoom: float) -> Array:
        size = zoom * (self.high - self.low) + self.margins.sum(axis=0) + (0, FOOT)
        return np.maximum(size, (_NARROWEST_PANEL, 0))


def ring_outlines(scene: Scene) -> list[Array]:
    """Points (K, 3) round each ring, or round the first few copies of one."""
    outlines = []
    for rings in scene.rings:
        for members in rings.members[:: len(rings.members) // 32 + 1]:
            centre = members.mean(axis=0)
            first = members[0] - centre
            turn = direction(np.arange(0, 361, 5), 0)[:, :2]
            outlines.append(centre + turn @ np.array([first, np.cross(rings.pole, first)]))
    return outlines


def lay_out(
    scene: Scene,
    views: list[View],
    dimensions: list[list[DimensionLine]],
    clearances: list[Array],
    bottom: float,
) -> tuple[list[Panel], float]:
    """The panels above the ordinate `bottom`, and their top.

    They stand side by side or above each other, whichever draws them larger.
    """
    needs = [_needs(scene, *each) for each in zip(views, dimensions, clearances, strict=True)]
    extent = np.max([each.high - each.low for each in needs], axis=0)
    limit = float((_LARGEST / np.maximum(extent, SAME * scene.size)).min())
    if scene.antenna.dipole.span and not scene.antenna.has_real_wires:
        limit = min(limit, _LONGEST_IDEAL_DIPOLE / scene.antenna.dipole.span)
    fitting = [_greatest_zoom(needs, views, limit, axis) for axis in (0, 1)]
    beside, above = fitting
    axis = 1 if above > _CLEARLY_LARGER * beside or not beside else 0
    # If nothing fits, the views stand above each other, and the canvas grows.
    zoom = fitting[axis] or _LAST_RESORT * limit

    zooms = [_own_zoom(each, view, zoom) for each, view in zip(needs, views, strict=True)]
    sizes = np.array([each.size(own) for each, own in zip(needs, zooms, strict=True)])
    height = float(np.ceil(sizes[:, 1].sum() if axis else sizes[:, 1].max()))
    rooms = _rooms(sizes, views, height, axis)
    origins = [_origin(*each) for each in zip(needs, zooms, rooms, strict=True)]
    if _share_an_axis(views, axis) and zooms[0] == zooms[1]:
        _align(origins, needs, zoom, rooms, 1 - axis)

    panels = []
    for number, view in enumerate(views):
        own = zooms[number]
        origin = origins[number] + (0, bottom)
        box = origin + own * np.array([needs[number].low, needs[number].high])
        room = rooms[number] + (0, bottom)
        clearance = clearances[number]
        panels.append(
            Panel(view, dimensions[number], room, box, origin, own, clearance, own > zoom)
        )
    return panels, bottom + height


def gap_before(scene: Scene, view: View, side: Array, clearance: Array) -> float:
    """The room between the antenna and its first dimension on a side, in points."""
    if any(side @ (plane.normal @ view.matrix) < SAME - 1 for plane in scene.antenna.planes):
        return _HATCHING + 4
    return float(np.abs(side) @ clearance) + 4


def _needs(scene: Scene, view: View, dimensions: list[DimensionLine], clearance: Array) -> _Needs:
    edges = [plane for plane in scene.antenna.planes if view.sees_edge_of(plane)]
    feet = [-scene.drawn_distance(plane) * np.array([plane.normal]) for plane in edges]
    antenna = np.vstack([scene.points, *ring_outlines(scene)]) @ view.matrix
    points = [antenna, *(foot @ view.matrix for foot in feet)]
    points += [dimension.points for dimension in dimensions]
    margins = np.array([gap_before(scene, view, side, clearance) for side in _SIDES])
    for dimension in dimensions:
        side = dimension.side
        reach = np.maximum(_SIDES @ side, 0)
        if reach.max() > 1 - SAME:
            margins += TIER * reach
            continue
        # A slanted one runs past a corner of the antenna, and its level text takes more room.
        to_its_line = (antenna @ side).max() - dimension.points @ side
        points.append(dimension.points + np.outer(to_its_line, side))
        margins = np.maximum(margins, reach * gap_before(scene, view, side, clearance))
        margins += reach * (_SLANTED_TEXT, TIER, _SLANTED_TEXT, TIER)
    everything = np.vstack(points)
    if scene.antenna.tilt and shows_tilt(scene, view):
        # The two legs of its angle start at the origin, and the upright one reaches the top.
        leaning = scene.antenna.tilt.frame[2] @ view.matrix
        everything = np.vstack([everything, everything[:, 1].max() * leaning])
        margins = np.maximum(margins, TILT_ROOM / 2 + 1)
        margins[-1] += TILT_ROOM
    return _Needs(everything.min(axis=0), everything.max(axis=0), margins.reshape(2, 2))


def _own_zoom(needs: _Needs, view: View, zoom: float) -> float:
    extent = float((needs.high - needs.low).max())
    if view.is_plan and SAME < extent < _SMALLEST_PLAN / 2 / zoom:
        return _SMALLEST_PLAN / extent
    return zoom


def _greatest_zoom(needs: list[_Needs], views: list[View], limit: float, axis: int) -> float:
    """At which the panels fit in a row (axis 0) or a column (axis 1); 0 if they never do."""
    for zoom in (limit * np.geomspace(1, _LAST_RESORT, 40)).tolist():
        zooms = [_own_zoom(each, view, zoom) for each, view in zip(needs, views, strict=True)]
        sizes = np.array([each.size(own) for each, own in zip(needs, zooms, strict=True)])
        whole = sizes.max(axis=0)
        whole[axis] = sizes[:, axis].sum()
        if whole[0] <= WIDTH and whole[1] <= _MOST_HEIGHT:
            return zoom
    return 0.0


def _rooms(sizes: Array, views: list[View], height: float, axis: int) -> list[Array]:
    """The corners of each panel. As on any technical drawing, a plan goes under its elevation."""
    whole = np.array([(0.0, 0.0), (WIDTH, height)])
    if len(views) == 1:
        return [whole]
    first = 1 if axis and not views[0].is_plan else 0
    spare = whole[1, axis] - sizes[:, axis].sum()
    rooms = [whole.copy(), whole.copy()]
    border = sizes[first, axis] + spare / 2
    rooms[first][1, axis] = border
    rooms[1 - first][0, axis] = border
    return rooms


def _origin(needs: _Needs, zoom: float, room: Array) -> Array:
    """Puts the view with its margins into the middle of its room, above the foot."""
    low = room[0] + needs.margins[0] + (0, FOOT)
    high = room[1] - needs.margins[1]
    return (low + high) / 2 - zoom * (needs.low + needs.high) / 2


def _share_an_axis(views: list[View], axis: int) -> bool:
    """Whether two views in a row have the same upward direction, or in a column the same right."""
    if len(views) == 1:
        return False
    return bool(np.allclose(views[0].matrix[:, 1 - axis], views[1].matrix[:, 1 - axis]))


def _align(
    origins: list[Array], needs: list[_Needs], zoom: float, rooms: list[Array], axis: int
) -> None:
    """Gives both origins one place along an axis, if both views then stay in their rooms."""
    foot = FOOT if axis else 0
    least = max(foot + each.margins[0, axis] - zoom * each.low[axis] for each in needs)
    most = min(rooms[0][1, axis] - each.margins[1, axis] - zoom * each.high[axis] for each in needs)
    if least <= most:
        for origin in origins:
            origin[axis] = (least + most) / 2
