"""Reads what a picture shows."""

import itertools
from functools import cache

import numpy as np
from PIL import ImageFont

from dipolreport.report.diagrams.drawing.elements import Lettering, Polyline, Shape
from dipolreport.report.diagrams.fonts import label_fonts


def labels(canvas):
    return [element for element in canvas.elements if isinstance(element, Lettering)]


def texts(canvas):
    """With each kind of space as a plain one."""
    return [" ".join(label.text.split()) for label in labels(canvas)]


@cache
def _advance(character, bold):
    """In em, by FreeType, from the first font that draws more than its sign for a missing glyph."""
    for font in (ImageFont.truetype(file, 1000) for file in label_fonts(bold)):
        if font.getbbox(character) != font.getbbox("\U0010ffff"):
            break
    return font.getlength(character) / 1000


def box(label):
    """Left, bottom, right and top; as high as a digit."""
    width = label.size * sum(_advance(character, label.bold) for character in label.text)
    x, y = label.place
    if label.upwards:
        return x - 0.72 * label.size, y - width / 2, x, y + width / 2
    left = x - width * {"left": 0, "center": 0.5, "right": 1}[label.align]
    return left, y, left + width, y + 0.72 * label.size


def assert_labels_are_clear(canvas):
    boxes = [(label.text, box(label)) for label in labels(canvas)]
    for text, (left, bottom, right, top) in boxes:
        assert left >= 0 and bottom >= 0, text
        assert right <= canvas.width and top <= canvas.height, text
    for (one, a), (other, b) in itertools.combinations(boxes, 2):
        assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1], (one, other)


def shapes(canvas, **style):
    """Those that have the given attributes."""
    found = [element for element in canvas.elements if isinstance(element, Shape)]
    return [shape for shape in found if all(getattr(shape, k) == v for k, v in style.items())]


def lines(canvas, **style):
    """The points of each straight or sampled line among those shapes."""
    outlines = [outline for shape in shapes(canvas, **style) for outline in shape.outlines]
    return [outline.points for outline in outlines if isinstance(outline, Polyline)]


def in_polar(canvas, points):
    """The angles on the page and the shares of the radius, in the canvas's first polar diagram."""
    grid = canvas.polar_grids[0]
    x, y = (points - grid.centre).T
    return np.degrees(np.arctan2(y, x)) % 360, np.hypot(x, y) / grid.radius
