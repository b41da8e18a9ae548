"""A user's Markdown as HTML, with its formulas typeset and its figures filled in."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from markdown_it.token import Token
from markupsafe import Markup, escape

from ...diagrams.formula import FormulaError
from ...errors import Fault, SpecError, quoted
from ...spec.markdown.dialect import parsed, parser, walk
from ...spec.markdown.tables import MarkdownTable
from ...spec.prose import QUOTE
from ...spec.prose_model import Prose
from .blocks import Chapter, Text
from .maths import data_url, formula, well_broken
from .prose_tables import ProseCell, table_in_print, table_on_screen

_SAFE_LINK = re.compile(r"https?://|mailto:", re.IGNORECASE)
_DECIMAL_COMMA = re.compile(r"(?<=\d),(?=\d)")
_SIGNS = str.maketrans({"°": r"^{\circ}", "−": "-", "%": r"\%", "\u00a0": r"\,", " ": r"\ "})


def prose_text(chapter: Chapter, prose: Prose, quote: Callable[[str], str]) -> Text:
    """`quote` gives the text for a quoted figure. Raises SpecError for formulas at fault."""
    return _Writer(chapter, prose, quote).text()


class _Writer:
    def __init__(self, chapter: Chapter, prose: Prose, quote: Callable[[str], str]) -> None:
        self._chapter = chapter
        self._prose = prose
        self._quote = quote
        self._faults: list[Fault] = []

    def text(self) -> Text:
        tokens = parsed(self._prose.text)
        in_print = []
        on_screen = []
        for index, token in enumerate(tokens):
            if token.type == "table":
                table: MarkdownTable = token.meta["table"]
                rows = [[self._cell(cell) for cell in row] for row in table.rows]
                in_print.append(table_in_print(rows, table.styles))
                on_screen.append(table_on_screen(rows, table.styles))
            else:
                in_print.append(self._token(tokens, index))
                on_screen.append(in_print[-1])
        if self._faults:
            raise SpecError(self._faults)
        return Text(well_broken("".join(in_print)), screen_html=well_broken("".join(on_screen)))

    def _html(self, tokens: Sequence[Token]) -> str:
        return "".join(self._token(tokens, index) for index in range(len(tokens)))

    def _token(self, tokens: Sequence[Token], index: int) -> str:
        token = tokens[index]
        match token.type:
            case "inline":
                return self._html(token.children or ())
            case "text":
                return escape(self._filled(token.content))
            case "math_inline" | "math_inline_double" | "math_block":
                return self._maths(token)
            case "image":
                return self._picture(token)
            case "link_open":
                target = str(token.attrs["href"])
                return f'<a href="{escape(target)}">' if _SAFE_LINK.match(target) else "<a>"
            case "heading_open":
                return f"<{_heading_tag(token)}>"
            case "heading_close":
                return f"</{_heading_tag(token)}>"
            case _:
                return _as_commonmark(tokens, index)

    def _filled(self, text: str) -> str:
        return QUOTE.sub(lambda found: self._quote(found[1]), text)

    def _cell(self, cell: Token) -> ProseCell:
        leaves = [token for token in walk([cell]) if token.children is None]
        text = "".join(self._filled(token.content) for token in leaves)
        return ProseCell(self._html([cell]), text)

    def _maths(self, token: Token) -> str:
        def in_maths(found: re.Match[str]) -> str:
            return rf"\mathrm{{{self._quote(found[1]).translate(_SIGNS)}}}"

        latex = QUOTE.sub(in_maths, token.content)
        if self._chapter.words.point == ",":
            latex = _DECIMAL_COMMA.sub("{,}", latex)
        try:
            if token.type == "math_inline":
                return formula(latex)
            picture = formula(re.sub(r"\\frac(?![a-z])", r"\\dfrac", latex))
        except FormulaError as error:
            place = self._prose.formulas[token.content]
            if place.text.startswith(token.content[: error.column + 1], place.column - 1):
                place = replace(place, column=place.column + error.column)
            cause = f"the formula {quoted(token.content.strip())} cannot be typeset"
            self._faults.append(Fault(place, cause, error.cause))
            return ""
        number = self._chapter.next_number("equation")
        label = Markup('<span class="number">(%s)</span>') % number if number else ""
        return Markup('<span class="display">%s%s</span>') % (picture, label)

    def _picture(self, token: Token) -> str:
        picture = self._prose.pictures[str(token.attrs["src"])]
        source = data_url(picture.media_type, picture.data)
        alt = token.content or self._chapter.words("label.picture")
        return Markup('<img class="picture" alt="%s" src="%s">') % (alt, source)


def _heading_tag(token: Token) -> str:
    """The document's own title and sections stay above a text's headings."""
    return "h3" if token.tag < "h4" else "h4"


def _as_commonmark(tokens: Sequence[Token], index: int) -> str:
    """A token that is written as markdown-it writes it."""
    markdown = parser()
    renderer = markdown.renderer
    rule = renderer.rules.get(tokens[index].type, renderer.renderToken)  # type: ignore[attr-defined]
    return rule(tokens, index, markdown.options, {})
