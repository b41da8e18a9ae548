"""Paints a picture as a PNG file, with matplotlib."""

from __future__ import annotations

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import assert_never

import matplotlib
import numpy as np
from matplotlib.artist import Artist
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.image import BboxImage
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.text import Text as TextArtist
from matplotlib.transforms import Affine2D, Bbox, Transform, TransformedBbox

from .elements import Arc, Dot, Element, Maths, Outline, Polyline, Raster, Shape, Text
from .lettering import font_for

_POINTS_PER_INCH = 72


def png(width: float, height: float, elements: list[Element], dpi: int) -> bytes:
    """The picture of a size in points, on white."""
    file = io.BytesIO()
    with _default_settings():
        figure = Figure(figsize=(width / _POINTS_PER_INCH, height / _POINTS_PER_INCH), dpi=dpi)
        points = Affine2D().scale(1 / _POINTS_PER_INCH) + figure.dpi_scale_trans
        for element in elements:
            artist = _artist(element, points)
            artist.set_zorder(element.depth)
            figure.add_artist(artist)
        figure.savefig(file, format="png", metadata={"Software": None})
    return file.getvalue()


@contextmanager
def _default_settings() -> Iterator[None]:
    """A stray matplotlibrc must not change a picture, nor we the settings of a user's program."""
    # Only a user's text can miss a glyph, and matplotlib would warn of it.
    with matplotlib.rc_context(), warnings.catch_warnings(action="ignore", category=UserWarning):
        matplotlib.rcdefaults()
        yield


def _artist(element: Element, points: Transform) -> Artist:
    match element:
        case Shape():
            return _patch(element, points)
        case Text():
            return _text(element, points)
        case Maths(place, formula, colour, size):
            return _text(Text(place, formula.text, colour, size, False, "left"), points)
        case Raster():
            image = BboxImage(TransformedBbox(Bbox(element.corners), points))
            image.set_data(element.pixels)
            return image
        case _:
            assert_never(element)


def _text(text: Text, points: Transform) -> TextArtist:
    x, y = text.place
    return TextArtist(
        x,
        y,
        text.text,
        color=text.colour,
        horizontalalignment=text.align,
        fontproperties=FontProperties(size=text.size, fname=font_for(text.text, text.bold)),
        rotation=90 if text.upwards else 0,
        rotation_mode="anchor",
        parse_math=False,
        transform=points,
    )


def _patch(shape: Shape, points: Transform) -> PathPatch:
    return PathPatch(
        Path.make_compound_path(*map(_path, shape.outlines)),
        edgecolor=shape.colour or "none",
        linewidth=shape.width,
        linestyle=(0, shape.dashes) if shape.dashes else "solid",
        facecolor=to_rgba(shape.fill, shape.fill_opacity) if shape.fill else "none",
        alpha=shape.line_opacity if shape.line_opacity < 1 else None,
        joinstyle="round",
        transform=points,
        snap=False,
    )


def _path(outline: Outline) -> Path:
    match outline:
        case Polyline(points, closed=True):
            return Path([*points, points[0]], closed=True)
        case Polyline(points):
            return Path(points)
        case Arc(centre, radius, start, end):
            arc = Path.arc(start, end, n=6)
            return Path(centre + np.asarray(arc.vertices) * radius, arc.codes)
        case Dot(centre, radius):
            circle = Path.arc(0, 360, n=4)
            return Path(centre + np.asarray(circle.vertices) * radius, circle.codes)
        case _:
            assert_never(outline)
