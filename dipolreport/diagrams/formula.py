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
from .canvas import INK

_EM = 200  # units, fine enough for whole numbers
_FONT = FontProperties(size=_EM, family="STIXGeneral", math_fontfamily="stix")
_PARSER = MathTextParser("path")
_COMMANDS = {Path.MOVETO: "M", Path.LINETO: "L", Path.CURVE3: "Q", Path.CURVE4: "C"}
# What LaTeX users type, and mathtext calls otherwise.
_SYNONYMS = {"le": r"\leq", "ge": r"\geq", "tfrac": r"\frac", "lvert": "|", "rvert": "|"}
_SYNONYMS |= {"implies": r"\Rightarrow", "iff": r"\Leftrightarrow", "bm": r"\boldsymbol"}
_SYNONYMS |= dict.fromkeys(("displaystyle", "textstyle", "limits"), "")
_SYNONYMS |= {f"{size}{side}": "" for size in ("big", "Big", "bigg") for side in ("", "l", "r")}


class FormulaError(ValueError):
    """`column` counts from 0 in the formula, where that is known."""

    def __init__(self, cause: str, column: int = 0) -> None:
        super().__init__(cause)
        self.cause, self.column = cause, column


@dataclass(frozen=True)
class Formula:
    """Sizes in em; `depth` is the part of the height that lies below the baseline."""

    svg: str
    width: float
    height: float
    depth: float


class _MissingGlyph(logging.Filter):
    def filter(self, record: logging.LogRecord) -> bool:
        if record.levelno >= logging.WARNING:
            raise FormulaError("it has a character that the maths font lacks")
        return False


logging.getLogger("matplotlib.mathtext").addFilter(_MissingGlyph())


@lru_cache(maxsize=4096)
def typeset(latex: str) -> Formula:
    tidy = re.sub(r"\\([a-zA-Z]+)", lambda m: _SYNONYMS.get(m[1], m[0]), " ".join(latex.split()))
    # mathtext gives a sign at the very start no room, since it takes it for a unary one.
    tidy = rf"{tidy[0]}\;{tidy[1:]}" if tidy[:2] in ("+ ", "- ") else tidy
    tidy = re.sub(r"^\\cdot ", r"\\cdot\\;", re.sub(r"\^\{\\circ\}|\^\\circ\b", "°", tidy))
    try:
        parsed = _PARSER.parse(f"${tidy or ' '}$", 72, _FONT)
    except FormulaError:
        raise
    except (ValueError, RecursionError):
        raise _explained(latex) from None
    outlines = []
    for face, size, character, index, x, y in parsed.glyphs:
        template, points = _outline(face, index)
        placed = points * size / _EM + (x, y)
        if character == ord("|"):
            # mathtext makes a bar taller by enlarging it, which would make it fat as well.
            placed[:, 0] = placed[:, 0].mean() + 0.7 * (points[:, 0] - points[:, 0].mean())
        outlines.append(template % _whole(placed))
    for x, y, width, height in parsed.rects:
        corners = np.array([(x, y), (x + width, y), (x + width, y + height), (x, y + height)])
        outlines.append("M%d %dL%d %d %d %d %d %dZ" % _whole(corners))  # noqa: UP031
    margin = _EM // 20
    width, height = int(parsed.width) + margin, int(parsed.height) + 2 * margin
    depth = int(parsed.depth) + margin
    box = f"{-margin // 2} {depth - height} {width} {height}"
    svg = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{box}">'
    svg += f'<path fill="{INK}" d="{"".join(outlines)}"/></svg>'
    return Formula(svg, width / _EM, height / _EM, depth / _EM)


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
        else:
            template += _COMMANDS[code] + " ".join(["%d"] * len(values))
            points.append(values)
    return template, np.concatenate(points).reshape(-1, 2)


def _explained(latex: str) -> FormulaError:
    """Judged from the formula itself, since mathtext's own messages name its grammar."""
    if found := re.search(r"\\begin\b|\\\\|(?<!\\)&", latex):
        return FormulaError(
            "it has rows or an environment; write one formula a line", found.start()
        )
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
        if command[1] not in (*_SYNONYMS, "left", "right", "middle"):
            try:
                _PARSER.parse(f"${command[0]}{{1}}{{1}}$", 72, _FONT)
            except ValueError:
                return FormulaError(f"{command[0]} is not a known command", command.start())
    if len(re.findall(r"\\left\b", latex)) != len(re.findall(r"\\right\b", latex)):
        return FormulaError(r"each \left needs a \right")
    return FormulaError("an argument is missing, or there is a double sub- or superscript")
