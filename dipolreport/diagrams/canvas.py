"""A matplotlib figure measured in points, with y up."""

from __future__ import annotations

import io
import warnings
from collections.abc import Iterable
from functools import cache
from typing import TYPE_CHECKING, Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.image import BboxImage
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.text import Text
from matplotlib.transforms import Affine2D, Bbox, TransformedBbox
from numpy.typing import ArrayLike

from ..antenna.directions import Array, cos_sin
from ..errors import printable
from .fonts import font_file
from .svg import tidy

if TYPE_CHECKING:
    from .polar_grid import PolarGrid

INK, GREY, GRID, SHADE = "#1c2228", "#5f6975", "#d0d5db", "#e9ebee"
DASHED, DOTTED = (0, (4, 2)), (0, (1, 2))
#: Curves that differ in grey print too.
PATTERNS = ("solid", DASHED, DOTTED, (0, (6, 1.5, 1, 1.5)), (0, (2, 1)), (0, (9, 2)))
TEXT_SIZE = 6.8
_CIRCLE = Path.arc(0, 360, n=4)

# A stray matplotlibrc must not change a sheet.
matplotlib.rcdefaults()
matplotlib.rcParams.update(
    {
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
)


@cache
def font(size: float, bold: bool) -> FontProperties:
    file = font_file("DejaVuSans-Bold" if bold else "DejaVuSans")
    return FontProperties(size=size, weight="bold" if bold else "normal", fname=file)


def towards(degrees: ArrayLike) -> Array:
    """Unit vectors (..., 2) on the page."""
    return np.stack(cos_sin(degrees), axis=-1)


def simplified(points: Array) -> Path:
    """The line through points (K, 2), without those that make no visible difference."""
    return Path(np.asarray(Path(points).cleaned(simplify=True).vertices)[:-1])


class Canvas:
    def __init__(self, width: float, height: float, accent: str) -> None:
        self.width, self.height, self.accent = width, height, accent
        # An image is resampled at this resolution, and must lose none of its cells.
        self.figure = Figure(figsize=(width / 72, height / 72), dpi=144, frameon=False)
        self.dials: list[PolarGrid] = []
        self._points = Affine2D().scale(1 / 72) + self.figure.dpi_scale_trans

    def draw(
        self,
        paths: Iterable[Path],
        colour: str = "none",
        width: float = 0.5,
        fill: Any = "none",
        **style: Any,
    ) -> None:
        """Paths of one style become one node of the SVG."""
        path = Path.make_compound_path(*paths)
        if len(path.vertices):  # type: ignore[arg-type]
            style = {"joinstyle": "round", "transform": self._points} | style
            self.figure.add_artist(PathPatch(path, ec=colour, lw=width, fc=fill, **style))

    def lines(self, lines: Iterable[ArrayLike], colour: str, width: float, **style: Any) -> None:
        self.draw((Path(np.asarray(line, dtype=float)) for line in lines), colour, width, **style)

    def shapes(self, outlines: Iterable[ArrayLike], fill: Any, **style: Any) -> None:
        corners = (np.asarray(outline, dtype=float) for outline in outlines)
        self.draw((Path([*c, c[0]], closed=True) for c in corners), fill=fill, **style)

    def dots(self, centres: ArrayLike, radius: float, fill: str, **style: Any) -> None:
        places = np.reshape(centres, (-1, 2))
        outline = radius * np.asarray(_CIRCLE.vertices)
        self.draw((Path(centre + outline, _CIRCLE.codes) for centre in places), fill=fill, **style)

    def arrows(
        self, ends: Iterable[tuple[Array, Array]], colour: str, width: float, head: float = 5
    ) -> None:
        shafts, heads = [], []
        for start, tip in ends:
            length = float(np.linalg.norm(tip - start))
            if length > 0.5:
                back = (start - tip) / length * min(head, 0.6 * length)
                side = 0.32 * np.array([-back[1], back[0]])
                shafts.append([start, tip + 0.8 * back])
                heads.append([tip, tip + back + side, tip + back - side])
        self.lines(shafts, colour, width)
        self.shapes(heads, colour)

    def text(
        self,
        place: ArrayLike,
        text: str,
        colour: str = GREY,
        size: float = TEXT_SIZE,
        bold: bool = False,
        align: Any = "center",
    ) -> None:
        """`place` is at half the height of a digit."""
        x, y = np.asarray(place, dtype=float)
        label = Text(x, y - 0.36 * size, printable(text), color=colour, ha=align, zorder=5)
        label.set(fontproperties=font(size, bold), transform=self._points)
        self.figure.add_artist(label)

    def image(self, corners: Array, pixels: Array) -> None:
        """RGBA `pixels` (rows, columns, 4) from the top down, between two corners (2, 2)."""
        image = BboxImage(TransformedBbox(Bbox(corners), self._points), interpolation="none")
        image.set_data(pixels)
        self.figure.add_artist(image)

    def axes(self, left: float, bottom: float, width: float, height: float) -> Axes:
        across, up = self.width, self.height
        return self.figure.add_axes((left / across, bottom / up, width / across, height / up))

    def svg(self) -> str:
        file = io.StringIO()
        nothing = dict.fromkeys(("Date", "Creator", "Format", "Type"))
        # Only the measuring of a user's text can miss a glyph; drawing it is up to the viewer.
        with warnings.catch_warnings(action="ignore", category=UserWarning):
            FigureCanvasSVG(self.figure).print_svg(file, metadata=nothing)  # type: ignore[no-untyped-call]
        return tidy(file.getvalue())

    def png(self, dpi: int) -> bytes:
        file = io.BytesIO()
        self.figure.set_frameon(True)
        with warnings.catch_warnings(action="ignore", category=UserWarning):
            self.figure.savefig(file, format="png", dpi=dpi, metadata={"Software": None})
        return file.getvalue()
