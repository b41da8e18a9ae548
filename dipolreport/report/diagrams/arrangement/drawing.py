"""The drawing itself: wires, ground and wall in each view, with the view's axes and name."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from dipolreport.physics.antenna.antenna import Antenna
from dipolreport.physics.antenna.directions import Array
from dipolreport.physics.antenna.surroundings import Plane
from dipolreport.report.wording.words import Words

from ..drawing.canvas import Canvas
from ..drawing.elements import angle_of
from ..drawing.key import Key
from ..drawing.labels import Labels, half_size
from ..drawing.lettering import text_width
from ..drawing.style import GREY, INK, SHADE, Depth
from . import numbering
from .dimensions import LengthText, dimensions
from .layout import FOOT, WIDTH, Panel, lay_out
from .measuring import CENTRE_LINE, draw_dimensions, draw_radii, draw_tilt
from .scene import SAME, Current, Scene
from .views import View, choose_views, shows_tilt
from .wires import CURRENT_HEIGHT, draw_currents, draw_wires, key_entries

#: How far a ground or wall reaches beyond the antenna, and how its back is hatched, in points.
_PLANE_OVERHANG = 12
_HATCH = 4
_AXIS_LENGTH = 11


def arrangement(
    antenna: Antenna,
    words: Words,
    accent: str,
    currents: bool = True,
    length: LengthText | None = None,
    along_wires: Sequence[Current] = (),
) -> Canvas:
    """One view to scale, or two at right angles where one cannot show it all.

    Without `currents`, nothing in it depends on amplitudes or phases. The dimensions are in
    wavelengths, unless `length` writes them otherwise. `along_wires` are solved currents to show.
    """
    length = length or words.wavelengths
    scene = Scene(antenna, along_wires)
    views = choose_views(scene)
    current_texts = numbering.current_texts(scene, words) if currents else []
    clearances = [numbering.clearance(scene, views[0], current_texts)]
    if along_wires:
        clearances[0] = np.maximum(clearances[0], CURRENT_HEIGHT)
    numbers_twice = len(views) == 2 and numbering.is_worth_numbering(scene, views[1])
    clearances.append(np.full(2, 10.0 if numbers_twice else 3.0))
    key = Key(key_entries(scene, words), WIDTH)
    measures = dimensions(scene, views, length)
    panels, height = lay_out(scene, views, measures, clearances[: len(views)], key.height)
    canvas = Canvas(WIDTH, height, accent)
    key.draw(canvas, WIDTH / 2)

    ring_panel = next((panel for panel in panels if panel.view.is_plan), panels[0])
    tilt_panel = next((panel for panel in panels if shows_tilt(scene, panel.view)), None)
    for panel in panels:
        labels = Labels(canvas)
        (left, bottom), (right, top) = panel.corners
        labels.keep_within((left, bottom), (right, top))
        _draw_foot(canvas, labels, scene, panel, words)
        for plane in antenna.planes:
            _draw_plane(canvas, labels, scene, panel, plane)
        draw_wires(canvas, labels, scene, panel)
        if panel is panels[0]:
            draw_currents(canvas, labels, scene, panel)
        if panel.view.is_plan and views[0].is_oblique:
            _draw_trace(canvas, labels, scene, panel, views[0])
        draw_dimensions(canvas, labels, scene, panel)
        if panel is tilt_panel:
            draw_tilt(canvas, labels, scene, panel, words)
        if panel is ring_panel:
            draw_radii(canvas, labels, scene, panel, length)
        if panel is panels[0]:
            numbering.number(canvas, labels, scene, panel, current_texts)
        elif numbers_twice:
            numbering.number(canvas, labels, scene, panel, [])
    return canvas


def _draw_trace(canvas: Canvas, labels: Labels, scene: Scene, plan: Panel, elevation: View) -> None:
    """In the plan, the line along which an oblique elevation is drawn."""
    way = elevation.matrix[:2, 0]
    points = plan.page(scene.centres)
    middle = points.mean(axis=0)
    along = (points - middle) @ way
    line = middle + np.outer([along.min() - 6, along.max() + 6], way)
    canvas.lines([line], GREY, 0.35, CENTRE_LINE, Depth.GUIDES)
    labels.avoid([line])


def _draw_plane(canvas: Canvas, labels: Labels, scene: Scene, panel: Panel, plane: Plane) -> None:
    """From its edge a hatched line. A wall that is seen flat is a grey area."""
    box = panel.box + np.array([[-1], [1]]) * np.maximum(_PLANE_OVERHANG, panel.clearance + 4)
    box = np.clip(box, panel.corners[0] + (_HATCH, FOOT), panel.corners[1] - _HATCH)
    edges = [each for each in scene.antenna.planes if panel.view.sees_edge_of(each)]
    for edge in edges:
        normal = edge.normal @ panel.view.matrix
        axis = int(np.argmax(np.abs(normal)))
        behind = 0 if normal[axis] > 0 else 1
        foot = -scene.drawn_distance(edge) * np.array(edge.normal)
        box[behind, axis] = panel.page(foot)[axis]
    (left, bottom), (right, top) = box
    corners = np.array([(left, bottom), (right, bottom), (right, top), (left, top)])
    if plane not in edges:
        if plane is scene.antenna.reflector:
            canvas.shapes([corners], SHADE, depth=Depth.GROUND)
        return

    normal = plane.normal @ panel.view.matrix
    start, end = corners[corners @ normal < (corners @ normal).min() + SAME][:2]
    feet = np.linspace(start, end, int(np.linalg.norm(end - start) / _HATCH) + 1)
    slant = -_HATCH * (normal + normal[::-1] * (1, -1))
    canvas.lines(np.stack([feet, feet + 0.8 * slant], axis=1), GREY, 0.35, depth=Depth.GUIDES)
    canvas.lines([[start, end]], INK, 0.8)
    labels.avoid([[start, end], [start - _HATCH * normal, end - _HATCH * normal]])
    if plane.distance:
        origin = panel.page(np.zeros(3))
        canvas.lines(origin + 2.5 * np.array([[(-1, 0), (1, 0)], [(0, -1), (0, 1)]]), INK, 0.35)


def _draw_foot(canvas: Canvas, labels: Labels, scene: Scene, panel: Panel, words: Words) -> None:
    """The axes that run to the right and upwards in the view, and its name."""
    view = panel.view
    name = words(f"view.{_kind(scene, view)}")
    if panel.is_enlarged:
        name = words("view.enlarged", view=name)
    across = _axis_name(view.matrix[:, 0], words)
    up = _axis_name(view.matrix[:, 1], words)

    (left, bottom), (right, _) = panel.corners
    before_name = _AXIS_LENGTH + 2 + text_width(across) + 10
    if before_name + text_width(name, bold=True) > right - left - 4:
        name = words("view.enlarged_short") if panel.is_enlarged else ""
    width = before_name + text_width(name, bold=True)
    x = np.clip(panel.box[:, 0].mean() - width / 2, left + 3, right - width - 1)
    corner = np.array([x, bottom + 5])
    tips = corner + _AXIS_LENGTH * np.eye(2)
    canvas.arrows([(corner, tip) for tip in tips], GREY, 0.5, 3.5)
    canvas.text(tips[0] + (2, 0), across, align="left")
    canvas.text(tips[1] + (3, -1.5), up, align="left")
    if name:
        canvas.text(corner + np.array([width, 0]), name, GREY, bold=True, align="right")
    height = _AXIS_LENGTH + half_size(up)[1]
    labels.reserve(corner + np.array([width / 2, height / 2 - 2]), (width / 2 + 2, height / 2 + 2))


def _kind(scene: Scene, view: View) -> str:
    """A sheet does not call a view an elevation, since that is the name of its vertical angle."""
    if view.is_plan:
        return "plan"
    wall = scene.antenna.reflector
    if wall is None or view.sees_edge_of(wall):
        return "side"
    return "front" if view.to_viewer @ wall.normal > 0 else "rear"


def _axis_name(way: Array, words: Words) -> str:
    """As "x", or for a level direction between the axes its azimuth."""
    for axis, part in zip("xyz", way.tolist(), strict=True):
        if part > 1 - SAME:
            return words.axis_label(axis)
    return words.azimuth_is(angle_of(way))
