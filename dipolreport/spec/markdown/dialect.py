"""The one parser of a spec's Markdown."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache

from markdown_it import MarkdownIt
from markdown_it.token import Token
from mdit_py_plugins.dollarmath import dollarmath_plugin

from .tables import tables_plugin


@cache
def parser() -> MarkdownIt:
    """CommonMark with tables and $maths$. HTML stays text, and so does "$5 or $6"."""
    markdown = MarkdownIt("commonmark", {"html": False})
    markdown.use(tables_plugin)
    markdown.use(
        dollarmath_plugin,
        allow_labels=False,
        allow_space=False,
        allow_digits=False,
        double_inline=True,
    )
    return markdown


@lru_cache(maxsize=256)
def parsed(text: str) -> list[Token]:
    """The tokens of a text. They are shared, so nobody may change them."""
    return parser().parse(text)


def walk(tokens: Sequence[Token]) -> Iterator[Token]:
    """Each token and all that it holds, in reading order."""
    for token in tokens:
        yield token
        yield from walk(token.children or ())
