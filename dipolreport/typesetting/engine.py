"""The one function that typesets, and the only module that knows the engine, mathra."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache
from xml.etree import ElementTree

from .errors import FormulaError
from .formula import EM, Box, Formula, Glyph, outline_box
from .mathtext import as_latex
from .units import with_units_written_out

#: Macros can make much of little, so what a formula comes to is bounded too.
MOST_SHAPES = 4000
_MOST_WIDTH = 2000 * EM
_MOST_HEIGHT = 500 * EM
#: Room round the ink, so that smoothing its edges cuts nothing off.
_MARGIN = 20
_NOTHING = r"\hspace{0em}"
_SVG = "{http://www.w3.org/2000/svg}"
_LOCATED = re.compile(r"column (\d+): (.*)", re.DOTALL)
_NO_GLYPH = re.compile(r"font has no '(.)' character")
_PLACED = re.compile(r"translate\((\S+) (\S+)\) scale\(([\d.]+)\)")
# The engine keeps a point before three digits, which in German may part thousands. This cannot.
_NO_THOUSANDS = re.compile(r"(?<![\d.])0\.(\d{3})(?!\d|\.\d|\s*(?:em|ex|pt|cm|mm|mu)\b)")
_ESCAPED_OR_REFUSED = re.compile(r"\\(?:eq|page|auto|c)?ref\b|\\text\{[^{}]*\}|\\.|%", re.DOTALL)
# After a number, or in a formula of one line, % is more likely a per cent sign than a comment.
_COMMENT = re.compile(r"\\text\{[^{}]*\}|\\.|\d[ ~]?%(?!\n)|%.*(?=\n)")
# Letters, digits, arrows and operators, which the sheets' fonts have.
_NOT_IN_FONTS = re.compile(r"[^ -~¡-žΑ-ωϑϕϱϵЁ-ё‐-‧‰-″←-⇕∀-⋿]")


@lru_cache(maxsize=4096)
def typeset(latex: str, language: str = "en", display: bool = False, macros: str = "") -> Formula:
    """A formula in the style of a line of text or of a `display`, after the user's `macros`.

    The language decides the speech and the decimal sign. Raises FormulaError.
    """
    latex = _COMMENT.sub(_blank_if_a_comment, latex)
    _refuse_misread(latex)
    svg, text, speech = _rendered(latex, language, display, macros)
    shapes, box = _read(svg)
    if box.right - box.left > _MOST_WIDTH or box.top - box.bottom > _MOST_HEIGHT:
        raise FormulaError("it is far larger than a page")
    return Formula(shapes, box, _findable(text), speech)


def check_macros(macros: str) -> None:
    """Raises FormulaError unless the text holds definitions, and nothing that would be drawn."""
    source = _without_comments(macros)
    svg, _, _ = _rendered(source, "en", display=False, macros="")
    if _read(svg)[0]:
        raise FormulaError(r"only \newcommand, \def and \DeclareMathOperator may stand here")


def plain_text(latex: str, macros: str = "", language: str = "en") -> str:
    """The formula as one line of text, such as "ψ = kd cos θ"."""
    return typeset(latex, language, macros=macros).text


def _without_comments(macros: str) -> str:
    """Comments become spaces, which keeps the columns."""
    return re.sub(r"(?<!\\)%.*", lambda comment: " " * len(comment[0]), macros)


def _blank_if_a_comment(found: re.Match[str]) -> str:
    return " " * len(found[0]) if found[0].startswith("%") else found[0]


def _refuse_misread(latex: str) -> None:
    """The engine would print these as they stand, which is not what LaTeX does."""
    for found in _ESCAPED_OR_REFUSED.finditer(latex):
        if found[0] == "%":
            raise FormulaError(r"write \% for this sign", found.start())
        if found[0].endswith("ref"):
            raise FormulaError(f"{found[0]} has nothing to refer to here", found.start())


def _rendered(latex: str, language: str, display: bool, macros: str) -> tuple[str, str, str]:
    """The SVG, the text and the speech."""
    import mathra

    # The engine skips white space at the start uncounted, and takes <math there for MathML.
    preamble = ""
    if macros or latex[:1].isspace() or latex.startswith("<"):
        preamble = _NOTHING + _without_comments(macros) + _NOTHING
    source = with_units_written_out(latex)
    changed = (n for n, pair in enumerate(zip(source, latex, strict=False)) if len(set(pair)) > 1)
    rewritten_from = next(changed, len(latex))
    if language == "de":
        source = _NO_THOUSANDS.sub(r"0,\1", source)
    # Each round rewrites one command, so there are never more rounds than characters.
    for _ in range(len(latex) + 1):
        try:
            result = mathra.render(preamble + source, language, display=display, strict=True)
        except ValueError as refusal:
            error = _explained(str(refusal), source, len(preamble))
        else:
            return result["svg"], result["text"], result["speech"]
        rewritten = as_latex(source, error.column)
        if rewritten is None:
            break
        rewritten_from = min(rewritten_from, error.column)
        source = rewritten
    if error.column > rewritten_from:
        error.column = max(error.column - (len(source) - len(latex)), rewritten_from)
    raise error


def _explained(message: str, source: str, offset: int) -> FormulaError:
    """The engine's message in our terms. Its columns count from 1, and `offset` before ours."""
    if missing := _NO_GLYPH.search(message):
        column = max(source.find(missing[1]), 0)
        return FormulaError("it has a character that the maths font lacks", column)
    located = _LOCATED.match(message)
    if located is None:
        return FormulaError(message)
    column = int(located[1]) - 1 - offset
    cause = re.sub(r"^unsupported command: (\S+)", r"\1 is not a known command", located[2])
    if column < 0:
        return FormulaError(f"in a macro that it uses: {cause}")
    return FormulaError(cause, min(column, len(source)))


def _findable(text: str) -> str:
    """With plain letters for bold and italic ones, as a reader would type them in a search."""
    plain = unicodedata.normalize("NFKC", text.replace("^∘", "°"))
    return _NOT_IN_FONTS.sub("", " ".join(plain.split()))


def _read(svg: str) -> tuple[tuple[Glyph, ...], Box]:
    """The shapes of the engine's SVG, and a box that holds both their ink and their advance."""
    if svg.count("<use") + svg.count("<rect") > MOST_SHAPES:
        raise FormulaError(f"it comes to more than {MOST_SHAPES:,} signs")
    root = ElementTree.fromstring(re.sub(r"<metadata>.*</metadata>", "", svg, flags=re.DOTALL))
    left, top, width, height = map(float, root.attrib["viewBox"].split())
    frame = Box(left, -top - height, left + width, -top)
    outlines = {
        f"#{glyph.attrib['id']}": glyph.attrib["d"]
        for glyph in root.iterfind(f"{_SVG}defs/{_SVG}path")
    }
    shapes = tuple(_shape(element, outlines, frame) for element in root.iterfind(f"{_SVG}g/*"))
    boxes = [frame, *(shape.box for shape in shapes)]
    return shapes, Box(
        round(min(box.left for box in boxes)) - _MARGIN,
        round(min(0, *(box.bottom for box in boxes))) - _MARGIN,
        round(max(box.right for box in boxes)) + _MARGIN,
        round(max(0, *(box.top for box in boxes))) + _MARGIN,
    )


def _shape(element: ElementTree.Element, outlines: dict[str, str], frame: Box) -> Glyph:
    x = float(element.get("x", 0))
    y = float(element.get("y", 0))
    scale = 1.0
    transform = element.get("transform", "")
    if placed := _PLACED.fullmatch(transform):
        x, y, scale = map(float, placed.groups())
    outline = outlines.get(element.get("href", ""))
    if element.tag == f"{_SVG}rect":
        width = element.attrib["width"]
        height = element.attrib["height"]
        outline = f"M0 0 L{width} 0 L{width} {height} L0 {height} Z"
    if outline is None or (transform and not placed) or "stroke" in element.attrib:
        return Glyph(frame, element=_markup(element, outlines))
    ink = outline_box(outline)
    box = Box(
        x + scale * ink.left, y + scale * ink.bottom, x + scale * ink.right, y + scale * ink.top
    )
    return Glyph(box, outline, x, y, scale, element.get("fill", ""))


def _markup(element: ElementTree.Element, outlines: dict[str, str]) -> str:
    """The element as it is, but with each glyph's outline in place of the reference to it."""
    for each in element.iter():
        each.tag = each.tag.removeprefix(_SVG)
        if each.tag == "use":
            moved = f"translate({each.attrib.pop('x', 0)} {each.attrib.pop('y', 0)})"
            each.tag = "path"
            each.set("d", outlines.get(each.attrib.pop("href"), ""))
            each.set("transform", f"{each.get('transform', '')} {moved}")
    return ElementTree.tostring(element, encoding="unicode")
