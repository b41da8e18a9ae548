"""Ways through a tree of tokens."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from markdown_it.token import Token


def walk(tokens: Sequence[Token]) -> Iterator[Token]:
    """Each token and all that it holds, in reading order."""
    for token in tokens:
        yield token
        yield from walk(token.children or ())
