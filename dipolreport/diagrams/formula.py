"""Typesets a formula with matplotlib's mathtext, as outlines that need no font."""

from __future__ import annotations

import logging
import re
from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np
from matplotlib.font_manager import FontProperties
from matplotlib.ft2font import FT2Font, LoadFlags
from matplotlib.mathtext import MathTextParser
from matplotlib.path import Path

from ..antenna.directions import Array
from ..typesetting.errors import FormulaError as FormulaError
from .style import INK

_EM = 200  # units, fine enough for whole numbers
_MARGIN = 4
_LETTER = r"(\\[a-zA-Z]+(?![a-zA-Z{])|\w)"
_NO_GLYPH = "it has a character that the maths font lacks"
_FONT = FontProperties(size=_EM, family="STIXGeneral", math_fontfamily="stix")
_PARSER = MathTextParser("path")
_COMMANDS = {Path.MOVETO: "M", Path.LINETO: "L", Path.CURVE3: "Q", Path.CURVE4: "C"}
# What LaTeX users type, and mathtext calls otherwise.
_SYNONYMS = {"le": r"\leq", "ge": r"\geq", "tfrac": r"\frac", "lvert": "|", "rvert": "|"}
_SYNONYMS |= {"implies": r"\Rightarrow", "iff": r"\Leftrightarrow", "bm": r"\boldsymbol"}
_SYNONYMS |= dict.fromkeys(("textrm", "mbox", "textnormal"), r"\text")
_SYNONYMS |= dict.fromkeys(("displaystyle", "textstyle", "limits"), "")
_SYNONYMS |= {f"{size}{side}": "" for size in ("big", "Big", "bigg") for side in ("", "l", "r")}


@dataclass(frozen=True)
class Formula:
    """Sizes in em; `depth` is the part of the height that lies below the baseline."""

    svg: str
    width: float
    depth: float


class _MissingGlyph(logging.Filter):
    def filter(self, record: logging.LogRecord) -> bool:
        if record.levelno >= logging.WARNING:
            raise FormulaError(_NO_GLYPH)
        return False


logging.getLogger("matplotlib.mathtext").addFilter(_MissingGlyph())


def _as_mathtext(latex: str) -> str:
    text = re.sub(r"\\([a-zA-Z]+)", lambda m: _SYNONYMS.get(m[1], m[0]), " ".join(latex.split()))
    text = re.sub(r"\^\{\\circ\}|\^\\circ\b", "°", text)
    # LaTeX needs no braces round an argument of one letter.
    text = re.sub(rf"(\\(?:d?frac|sqrt|math[a-z]+))(?![a-z]) ?{_LETTER}", r"\1{\2}", text)
    text = re.sub(rf"(\\d?frac\{{[^{{}}]*\}}) ?{_LETTER}", r"\1{\2}", text)
    # mathtext gives a sign at the very start no room, since it takes it for a unary one.
    return re.sub(r"^([-+]|\\cdot) ", r"\1\\;", text) or r"\,"


@lru_cache(maxsize=4096)
def typeset(latex: str) -> Formula:
    try:
        parsed = _PARSER.parse(f"${_as_mathtext(latex)}$", 72, _FONT)
    except (ValueError, RecursionError):
        raise _explained(latex) from None
    shapes = [_placed(*glyph) for glyph in parsed.glyphs]
    shapes += [_rectangle(x, y, x + width, y + height) for x, y, width, height in parsed.rects]
    # Measured from the outlines, since mathtext's own box cuts some denominators off.
    points = np.vstack([(0, 0), (parsed.width, _EM / 2), *(points for _, points in shapes)])
    left, bottom = np.floor(points.min(axis=0)).astype(int) - _MARGIN
    right, top = np.ceil(points.max(axis=0)).astype(int) + _MARGIN
    outlines = "".join(template % _whole(points) for template, points in shapes)
    svg = '<svg xmlns="http://www.w3.org/2000/svg" '
    svg += f'viewBox="{left} {-top} {right - left} {top - bottom}">'
    return Formula(
        f'{svg}<path fill="{INK}" d="{outlines}"/></svg>', (right - left) / _EM, -bottom / _EM
    )


def _rectangle(left: float, bottom: float, right: float, top: float) -> tuple[str, Array]:
    corners = [(left, bottom), (right, bottom), (right, top), (left, top)]
    return "M%d %dL%d %d %d %d %d %dZ", np.array(corners)


def _placed(
    face: FT2Font, size: float, character: int, index: int, x: float, y: float
) -> tuple[str, Array]:
    template, points = _outline(face, index)
    points = points * size / _EM + (x, y)
    if character != ord("|"):
        return template, points
    # mathtext's bars are too short, or else fat, since it makes them taller by enlarging them.
    (left, bottom), (right, top) = points.min(axis=0), points.max(axis=0)
    is_fitted = size not in (_EM, 0.7 * _EM)
    baseline, em = (0, _EM) if is_fitted else (y, size)
    if abs(bottom - baseline) < 0.3 * em:
        bottom, top = min(bottom, baseline - 0.2 * em), max(top, baseline + 0.72 * em)
    middle, half = (left + right) / 2, 0.022 * _EM
    return _rectangle(middle - half, bottom, middle + half, top)


def _whole(points: Array) -> tuple[int, ...]:
    return tuple(np.rint(points * (1, -1)).astype(int).ravel().tolist())


@cache
def _outline(face: FT2Font, index: int) -> tuple[str, Array]:
    """A glyph's path with a %d for each coordinate, and its points (K, 2) at the full size."""
    face.clear()
    face.set_size(_EM, 72)
    face.load_glyph(index, flags=LoadFlags.NO_HINTING)  # type: ignore[arg-type]
    template, points = "", [np.empty(0)]
    for values, code in Path(*face.get_path()).iter_segments(simplify=False):
        if code == Path.CLOSEPOLY:
            template += "Z"
            continue
        if code == Path.CURVE3 and _is_straight(points[-1][-2:], values[:2], values[2:]):
            code, values = Path.LINETO, values[2:]
        template += _COMMANDS[code] + " ".join(["%d"] * len(values))
        points.append(values)
    return template, np.concatenate(points).reshape(-1, 2)


def _is_straight(start: Array, control: Array, end: Array) -> bool:
    """Whether a curve bends by less than it is rounded anyway. A line is far quicker to draw."""
    (a, b), (c, d) = control - start, end - start
    return bool(abs(a * d - b * c) <= np.hypot(c, d))


def _parses(latex: str) -> bool:
    try:
        _PARSER.parse(f"${latex}$", 72, _FONT)
    except ValueError:
        return False
    return True


def _explained(latex: str) -> FormulaError:
    """Judged from the formula itself, since mathtext's own messages name its grammar."""
    if found := re.search(r"\\begin\b|\\\\|(?<!\\)&", latex):
        return FormulaError(
            "it has rows or an environment; write one formula a line", found.start()
        )
    for found in re.finditer(r"[^ -~\s]", latex):
        if not _parses(found[0]):
            return FormulaError(_NO_GLYPH, found.start())
    if found := re.search(r"(?<!\\)[%$#]", latex):
        return FormulaError(f"write \\{found[0]} for this sign", found.start())
    opened = []
    for brace in re.finditer(r"\\.|[{}]", latex):
        if brace[0] == "{":
            opened.append(brace.start())
        elif brace[0] == "}" and not opened:
            return FormulaError("this } closes nothing", brace.start())
        elif brace[0] == "}":
            opened.pop()
    if opened:
        return FormulaError("this { is not closed", opened[-1])
    for command in re.finditer(r"\\([a-zA-Z]+)", latex):
        is_known = command[1] in (*_SYNONYMS, "left", "right", "middle")
        if not (is_known or _parses(command[0] + "{1}{1}")):
            return FormulaError(f"{command[0]} is not a known command", command.start())
    if len(re.findall(r"\\left\b", latex)) != len(re.findall(r"\\right\b", latex)):
        return FormulaError(r"each \left needs a \right")
    return FormulaError(
        "look for a missing argument, a double sub- or superscript, or deep nesting"
    )
