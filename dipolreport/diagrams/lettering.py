"""Measures text as it will be set."""

from __future__ import annotations

from functools import cache
from pathlib import Path

from .fonts import label_fonts
from .style import TEXT_SIZE

#: No picture has room for more, and measuring a longer text would only take time.
_MOST_CHARACTERS = 200


@cache
def _advances(font: Path) -> dict[int, float]:
    """The width in em of each character that the font has, by its code."""
    from fontTools.ttLib import TTFont  # type: ignore[import-untyped, unused-ignore]

    with TTFont(font, lazy=True) as face:
        # Numbers in place of the glyphs' names save reading those.
        face.setGlyphOrder([str(number) for number in range(face["maxp"].numGlyphs)])
        em = face["head"].unitsPerEm
        metrics = face["hmtx"].metrics
        return {code: metrics[glyph][0] / em for code, glyph in face.getBestCmap().items()}


@cache
def _advance(character: str, bold: bool) -> float:
    """In em. A character that no font has is taken to be one em wide."""
    for font in label_fonts(bold):
        if ord(character) in _advances(font):
            return _advances(font)[ord(character)]
    return 1.0


def font_for(text: str, bold: bool) -> Path:
    """The font that has the most of the text's characters, for a painter that takes only one."""
    return max(label_fonts(bold), key=lambda font: sum(ord(c) in _advances(font) for c in text))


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
