"""Reads Markdown in a spec: the formulas, figures and pictures that it holds."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING
from urllib.parse import unquote

from . import limits
from .model import Notice
from .pictures import read_picture
from .prose_model import Prose
from .reader import Reader
from .tree import Mapping, Scalar
from .workload import check_texts

if TYPE_CHECKING:
    from markdown_it.token import Token

QUOTE = re.compile(r"@\{([^{}\n]{0,80})\}")
# A text without any of these has nothing to check, and the parser need not be loaded.
_WORTH_PARSING = re.compile(r"[$|]|@\{|!\[")


def read_prose(reader: Reader, mapping: Mapping, key: str) -> Prose | None:
    node = mapping.get(key)
    prose = Prose(reader.text(mapping, key, limits.PROSE))
    if not (prose.text and isinstance(node, Scalar)):
        return None
    if _WORTH_PARSING.search(prose.text):
        from .markdown.dialect import parsed, walk

        check_texts([node])
        finder = _Finder(reader, node, prose)
        for token in walk(parsed(prose.text)):
            finder.look_at(token)
    return prose


class _Finder:
    """Fills a Prose in from its tokens, with the place of each thing in the file."""

    def __init__(self, reader: Reader, node: Scalar, prose: Prose) -> None:
        self._reader = reader
        self._node = node
        self._prose = prose
        # A short formula stands in many lines, so each is looked for after the one before.
        self._line = 0

    def look_at(self, token: Token) -> None:
        if token.type.startswith("math"):
            self._formula(token.content)
            self._quotes(token.content)
        elif token.type == "text":
            self._quotes(token.content)
        elif token.type == "image":
            self._picture(str(token.attrs["src"]))
        elif token.type == "table":
            for line in token.meta["table"].too_long[:1]:
                self._reader.notices.append(Notice("long_row", {}, self._node.place_of(line)))

    def _formula(self, latex: str) -> None:
        place = self._node.place_of(latex, self._line)
        self._line = place.line
        self._prose.formulas.setdefault(latex, place)
        if len(latex) > limits.FORMULA:
            cause = f"the formula is above the limit of {limits.FORMULA:,} characters"
            self._reader.fault(place, cause)

    def _quotes(self, text: str) -> None:
        for quote in QUOTE.finditer(text):
            if quote[1] not in self._prose.quotes:
                self._prose.quotes[quote[1]] = self._node.place_of(quote[0])

    def _picture(self, source: str) -> None:
        file = unquote(source)
        with self._reader.gathering():
            named = Scalar.at(file, self._node.place_of(file))
            self._prose.pictures[source] = read_picture(self._reader.sources, named)
