"""Paints the elements of a picture with matplotlib."""

from __future__ import annotations

import io
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, assert_never

import matplotlib
import numpy as np
from matplotlib.artist import Artist
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.image import BboxImage
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.text import Text as TextArtist
from matplotlib.transforms import Affine2D, Bbox, Transform, TransformedBbox

from .elements import Arc, Dot, Element, Outline, Polyline, Raster, Shape, Text
from .fonts import label_fonts
from .style import GREY, GRID, TEXT_SIZE
from .svg import tidy

_POINTS_PER_INCH = 72
#: An image is resampled at this resolution, and must lose none of its cells.
_DPI = 144
_SETTINGS: Any = {
    "svg.fonttype": "none",
    "svg.hashsalt": "dipolreport",
    "text.parse_math": False,
    "path.snap": False,
    "font.family": "DejaVu Sans",
    "font.size": TEXT_SIZE,
    "axes.edgecolor": GREY,
    "axes.labelcolor": GREY,
    "axes.linewidth": 0.5,
    "grid.color": GRID,
    "grid.linewidth": 0.4,
    "xtick.bottom": False,
    "ytick.left": False,
    "xtick.major.pad": 0,
    "ytick.major.pad": 0,
    "xtick.color": GREY,
    "ytick.color": GREY,
}


def svg(
    width: float, height: float, elements: list[Element], plots: list[Callable[[Any], None]]
) -> str:
    file = io.StringIO()
    no_metadata = dict.fromkeys(("Date", "Creator", "Format", "Type"))
    with _own_settings():
        figure = _figure(width, height, elements)
        for plot in plots:
            plot(figure)
        FigureCanvasSVG(figure).print_svg(file, metadata=no_metadata)  # type: ignore[no-untyped-call]
    return tidy(file.getvalue())


def png(width: float, height: float, elements: list[Element], dpi: int) -> bytes:
    file = io.BytesIO()
    with _own_settings():
        figure = _figure(width, height, elements)
        figure.set_frameon(True)
        figure.savefig(file, format="png", dpi=dpi, metadata={"Software": None})
    return file.getvalue()


@contextmanager
def _own_settings() -> Iterator[None]:
    """A stray matplotlibrc must not change a picture, nor we the settings of a user's program."""
    # Only a user's text can miss a glyph, and matplotlib would warn of it.
    with matplotlib.rc_context(), warnings.catch_warnings(action="ignore", category=UserWarning):
        matplotlib.rcdefaults()
        matplotlib.rcParams.update(_SETTINGS)
        yield


def _figure(width: float, height: float, elements: list[Element]) -> Figure:
    inches = (width / _POINTS_PER_INCH, height / _POINTS_PER_INCH)
    figure = Figure(figsize=inches, dpi=_DPI, frameon=False)
    points = Affine2D().scale(1 / _POINTS_PER_INCH) + figure.dpi_scale_trans
    for element in elements:
        artist = _artist(element, points)
        artist.set_zorder(element.depth)
        figure.add_artist(artist)
    return figure


def _artist(element: Element, points: Transform) -> Artist:
    match element:
        case Shape():
            return _patch(element, points)
        case Text():
            file = label_fonts(element.bold)[0]
            weight = "bold" if element.bold else "normal"
            font = FontProperties(size=element.size, weight=weight, fname=file)
            x, y = element.place
            text = TextArtist(x, y, element.text, color=element.colour, ha=element.align)
            text.set(fontproperties=font, transform=points)
            return text
        case Raster():
            image = BboxImage(TransformedBbox(Bbox(element.corners), points), interpolation="none")
            image.set_data(element.pixels)
            return image
        case _:
            assert_never(element)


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
        gid=shape.group,
    )


def _path(outline: Outline) -> Path:
    match outline:
        case Polyline(points, closed=True):
            return Path([*points, points[0]], closed=True)
        case Polyline(points, sampled=True):
            return Path(np.asarray(Path(points).cleaned(simplify=True).vertices)[:-1])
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
