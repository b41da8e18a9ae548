"""Writes a picture as SVG.

The time that a PDF takes goes by the number of nodes, points and letters in its pictures. So
shapes of one style are one node, curves lose the points that cannot be seen, and numbers have
two decimals. Nothing has an id or a style sheet, since a page may hold several pictures.
"""

from __future__ import annotations

import base64
import io
import math
from html import escape
from typing import assert_never

import numpy as np

from ..antenna.directions import Array
from .elements import Arc, Dot, Element, Maths, Outline, Polyline, Raster, Shape, Text, towards
from .fonts import SVG_FAMILIES
from .simplification import simplified
from .style import TEXT_SIZE

_ANCHORS = {"left": "start", "center": "middle", "right": "end"}
#: A curve may leave its samples by this many points, which is a tenth of a thin line's width.
_TOLERANCE = 0.07
_JPEG_QUALITY = 88
_FORMULA_UNITS_PER_EM = 1000


def svg(width: float, height: float, elements: list[Element]) -> str:
    """The picture of a size in points, with y turned to run downwards."""
    ordered = sorted(elements, key=lambda element: element.depth)
    body = "".join(_node(element, height) for element in ordered)
    attributes = {
        "xmlns": "http://www.w3.org/2000/svg",
        "width": f"{_number(width)}pt",
        "height": f"{_number(height)}pt",
        "viewBox": f"0 0 {_number(width)} {_number(height)}",
        "font-family": SVG_FAMILIES,
        "font-size": _number(TEXT_SIZE),
        "stroke-linejoin": "round",
    }
    return _tag("svg", attributes, body)


def _number(value: float) -> str:
    return f"{value:z.2f}".rstrip("0").rstrip(".")


def _tag(name: str, attributes: dict[str, str], content: str = "") -> str:
    """The values are our own, and hold nothing that would need to be escaped."""
    start = name + "".join(f' {key}="{value}"' for key, value in attributes.items())
    return f"<{start}>{content}</{name}>" if content else f"<{start}/>"


def _node(element: Element, height: float) -> str:
    match element:
        case Shape():
            return _shape(element, height)
        case Text():
            return _text(element, height)
        case Maths():
            return _maths(element, height)
        case Raster():
            return _raster(element, height)
        case _:
            assert_never(element)


def _shape(shape: Shape, height: float) -> str:
    attributes = {"class": shape.group} if shape.group else {}
    attributes["d"] = "".join(_path(outline, height) for outline in shape.outlines)
    attributes["fill"] = shape.fill or "none"
    if shape.fill and shape.fill_opacity < 1:
        attributes["fill-opacity"] = _number(shape.fill_opacity)
    if shape.colour:
        attributes["stroke"] = shape.colour
        attributes["stroke-width"] = _number(shape.width)
    if shape.line_opacity < 1:
        attributes["stroke-opacity"] = _number(shape.line_opacity)
    if shape.dashes:
        lengths = (_number(length * shape.width) for length in shape.dashes)
        attributes["stroke-dasharray"] = " ".join(lengths)
    return _tag("path", attributes)


def _path(outline: Outline, height: float) -> str:
    match outline:
        case Polyline(points, closed, sampled):
            if sampled:
                points = simplified(points, _TOLERANCE)
            line = "M" + _places(points, height)
            return line + "Z" if closed else line
        case Arc():
            return _arc(outline, height)
        case Dot(centre, radius):
            return _arc(Arc(centre, radius), height) + "Z"
        case _:
            assert_never(outline)


def _places(points: Array, height: float) -> str:
    return " ".join(f"{_number(x)} {_number(height - y)}" for x, y in points.tolist())


def _arc(arc: Arc, height: float) -> str:
    """As cubic Bézier curves of at most 90°, whose handles are 4/3 tan(angle / 4) radii long.

    SVG's own arcs are given by their ends, and rounding those would move the centre.
    """
    span = arc.end - arc.start
    count = max(1, math.ceil(abs(span) / 90))
    radials = arc.radius * towards(arc.start + span * np.arange(count + 1) / count)
    knots = arc.centre + radials
    handles = 4 / 3 * math.tan(math.radians(span / count) / 4) * radials[:, ::-1] * (-1, 1)
    curves = np.hstack([(knots + handles)[:-1], (knots - handles)[1:], knots[1:]])
    return f"M{_places(knots[:1], height)}C{_places(curves.reshape(-1, 2), height)}"


def _text(text: Text, height: float) -> str:
    x = _number(text.place[0])
    y = _number(height - text.place[1])
    attributes = {"x": x, "y": y, "fill": text.colour}
    if text.size != TEXT_SIZE:
        attributes["font-size"] = _number(text.size)
    if text.bold:
        attributes["font-weight"] = "bold"
    if text.align != "left":
        attributes["text-anchor"] = _ANCHORS[text.align]
    if text.upwards:
        attributes["transform"] = f"rotate(-90 {x} {y})"
    return _tag("text", attributes, escape(text.text, quote=False))


def _maths(maths: Maths, height: float) -> str:
    scale = f"{maths.size / _FORMULA_UNITS_PER_EM:.5f}"
    matrix = f"matrix({scale} 0 0 {scale} {_places(maths.place[None], height)})"
    return _tag("path", {"d": maths.formula.path(), "fill": maths.colour, "transform": matrix})


def _raster(raster: Raster, height: float) -> str:
    """A smooth picture becomes a JPEG, which a PDF takes as it is, without packing it anew."""
    from PIL import Image

    file = io.BytesIO()
    image = Image.fromarray(raster.pixels)
    if raster.smooth:
        image.save(file, "jpeg", quality=_JPEG_QUALITY)
    else:
        image.save(file, "png")
    kind = "jpeg" if raster.smooth else "png"
    (left, bottom), (right, top) = raster.corners
    attributes = {
        "x": _number(left),
        "y": _number(height - top),
        "width": _number(right - left),
        "height": _number(top - bottom),
        "preserveAspectRatio": "none",
        "href": f"data:image/{kind};base64,{base64.b64encode(file.getvalue()).decode()}",
    }
    return _tag("image", attributes)
