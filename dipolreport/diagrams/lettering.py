"""Measures text as it will be set."""

from __future__ import annotations

from functools import cache

from matplotlib.font_manager import get_font
from matplotlib.ft2font import LoadFlags

from .fonts import label_fonts
from .style import TEXT_SIZE

#: No picture has room for more, and measuring a longer text would only take time.
_MOST_CHARACTERS = 200


@cache
def _advance(character: str, bold: bool) -> float:
    """In em. A character that the font lacks is taken to be one em wide."""
    face = get_font(label_fonts(bold)[0])
    face.set_size(100, 72)
    index = face.get_char_index(ord(character))
    if not index:
        return 1.0
    return face.load_glyph(index, LoadFlags.NO_HINTING).horiAdvance / 6400


def text_width(text: str, size: float = TEXT_SIZE, bold: bool = False) -> float:
    """In points."""
    return size * sum(_advance(character, bold) for character in text)


def shortened(text: str, width: float, size: float = TEXT_SIZE, bold: bool = False) -> str:
    """The text, or as much of it as fits into `width` points together with an ellipsis."""
    if text_width(text, size, bold) <= width:
        return text
    text = text[:_MOST_CHARACTERS]
    while text and text_width(text + "…", size, bold) > width:
        text = text[:-1]
    return text + "…"
