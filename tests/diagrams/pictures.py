"""Reads what a picture shows."""

import itertools
from functools import cache

from PIL import ImageFont

from dipolreport.diagrams.elements import Text
from dipolreport.diagrams.fonts import label_fonts


def labels(canvas):
    return [element for element in canvas.elements if isinstance(element, Text)]


def texts(canvas):
    """With each kind of space as a plain one."""
    return [" ".join(label.text.split()) for label in labels(canvas)]


@cache
def _font(bold):
    return ImageFont.truetype(label_fonts(bold)[0], 1000)


def box(label):
    """Left, bottom, right and top, as FreeType sets the text; as high as a digit."""
    width = _font(label.bold).getlength(label.text) * label.size / 1000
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
