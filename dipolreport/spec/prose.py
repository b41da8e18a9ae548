"""Markdown in a spec: its dialect, and the formulas, figures and pictures that it holds."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING
from urllib.parse import unquote

from . import limits
from .model import Prose
from .pictures import read_picture
from .reader import Reader
from .tree import Mapping, Scalar

if TYPE_CHECKING:
    from markdown_it import MarkdownIt
    from markdown_it.rules_core import StateCore

_INLINE_MATHS = re.compile(r"(?<![\\\d])\$(?!\s)[^$]+(?<!\s)\$(?!\d)")
QUOTE = re.compile(r"@\{([^{}\n]{0,80})\}")


def _keep_bars_in_maths(state: StateCore) -> None:
    """In a table's row, the bars of $|E|$ would end the cell."""

    def in_row(row: re.Match[str]) -> str:
        return _INLINE_MATHS.sub(lambda maths: re.sub(r"(?<!\\)\|", r"\\|", maths[0]), row[0])

    state.src = re.sub(r"^ *\|.*\| *$", in_row, state.src, flags=re.MULTILINE)


def dialect() -> MarkdownIt:
    """CommonMark with tables and $maths$. HTML stays text, and so does "$5 or $6"."""
    from markdown_it import MarkdownIt
    from mdit_py_plugins.dollarmath import dollarmath_plugin

    parser = MarkdownIt("commonmark", {"html": False}).enable("table")
    parser.core.ruler.after("normalize", "bars", _keep_bars_in_maths)
    return parser.use(
        dollarmath_plugin,
        allow_labels=False,
        allow_space=False,
        allow_digits=False,
        double_inline=True,
    )


def read_prose(reader: Reader, mapping: Mapping, key: str) -> Prose | None:
    node = mapping.get(key)
    prose = Prose(reader.text(mapping, key, limits.PROSE))
    if not (prose.text and isinstance(node, Scalar)):
        return None
    if not re.search(r"\$|@\{|!\[", prose.text):
        return prose
    line = 0
    for block in dialect().parse(prose.text):
        for token in block.children or [block]:
            is_maths = token.type.startswith("math")
            if is_maths:
                place = node.place_of(token.content, line)
                prose.formulas.setdefault(token.content, place)
                line = place.line
            if is_maths or token.type == "text":
                for quote in QUOTE.finditer(token.content):
                    prose.quotes.setdefault(quote[1], node.place_of(quote[0]))
            if token.type == "image":
                source = str(token.attrs["src"])
                named = Scalar.at(unquote(source), node.place_of(unquote(source)))
                with reader.gathering():
                    prose.pictures[source] = read_picture(reader.sources, named)
    for formula, place in prose.formulas.items():
        if len(formula) > limits.FORMULA:
            reader.fault(place, f"the formula is above the limit of {limits.FORMULA:,} characters")
    return prose
