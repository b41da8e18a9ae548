"""Formulas as pictures in a line of HTML."""

from __future__ import annotations

import base64
import re

from markupsafe import Markup, escape

from ...diagrams.formula import typeset
from ...equations.latex import EquationLine
from ...wording.words import Words, catalogue

_IMAGE = Markup('<img class="maths" alt="%s" style="width:%.3fem;vertical-align:%.3fem" src="%s">')
# Pieces this short are set as one picture: they will fit, and each picture takes its time.
_JOINED_UP_TO = 36
_TOUCHING = re.compile(r'<img class="maths"[^>]*>[^ \n<]+')
_SPACE_BEFORE_A_BOX = re.compile(r"[ \n](?=<(?:a|code|em|img|span|strong)\b)")
_UNSEEN = re.compile(r"\\(?:left|right|d?frac|mathrm|,)|[\s{}^_]")


def data_url(media_type: str, data: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(data).decode()}"


def formula(latex: str) -> Markup:
    """Its text alternative is the LaTeX."""
    drawn = typeset(latex)
    source = data_url("image/svg+xml", drawn.svg.encode())
    return _IMAGE % (" ".join(latex.split()), drawn.width, -drawn.depth, source)


def _letters(latex: str) -> int:
    """About how many it shows."""
    return len(re.sub(r"\\(?!cos|sin)[a-zA-Z]+|\\", "x", _UNSEEN.sub("", latex)))


def line_html(words: Words, line: EquationLine) -> Markup:
    """A generated equation, which may break between its pieces."""
    joined: list[str] = []
    for piece in line:
        if joined and _letters(joined[-1] + piece) <= _JOINED_UP_TO:
            joined[-1] += f" {piece}"
        else:
            joined.append(piece)
    return Markup(" ").join(formula(words.maths(piece)) for piece in joined)


def lines_html(words: Words, lines: list[EquationLine]) -> Markup:
    return Markup().join(
        Markup('<div class="line">%s</div>') % line_html(words, x) for x in lines if x
    )


def worded(words: Words, key: str, /, **facts: object) -> Markup:
    """A sentence of the catalogue with its $maths$ typeset. The facts stay text."""
    parts = re.split(r"\$(.+?)\$", catalogue(words.language)[key])
    html = "".join(
        formula(part) if number % 2 else escape(part).format(**facts)
        for number, part in enumerate(parts)
    )
    return well_broken(html)


def well_broken(html: str) -> Markup:
    """Keeps a formula with the signs that touch it, and sets a space before a box apart: where
    only that space does not fit, WeasyPrint would break the line after its first word."""
    html = _TOUCHING.sub(r'<span class="unbroken">\g<0></span>', html)
    return Markup(_SPACE_BEFORE_A_BOX.sub("<span> </span>", html))
