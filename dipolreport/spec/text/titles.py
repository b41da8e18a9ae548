"""A title or a caption of one line: plain text, in which $maths$ may stand."""

from __future__ import annotations

import re

from ..files.tree import Mapping, Scalar
from ..model import Notice
from ..prose_model import Prose
from ..reader import Reader

#: As in Markdown, "$5 or $6" is no maths.
INLINE_MATHS = re.compile(r"(?<![\\\d])\$(?!\s)([^$]+)(?<!\s)\$(?!\d)|\\\((.+?)\\\)")
_COMMAND = re.compile(r"\\[a-zA-Z]+|\\[()\[\]]")
_QUOTE = re.compile(r"@\{[^{}]*\}")


def parts_of(title: str) -> list[tuple[bool, str]]:
    """The pieces of a title in their order, each with whether it is maths."""
    parts = []
    start = 0
    for found in INLINE_MATHS.finditer(title):
        parts.append((False, title[start : found.start()]))
        parts.append((True, found[1] or found[2]))
        start = found.end()
    parts.append((False, title[start:]))
    return [(is_maths, text) for is_maths, text in parts if text]


def raw_latex_in(title: str) -> str | None:
    """The first command that stands outside its maths, and so would be printed as it is."""
    for is_maths, text in parts_of(title):
        if not is_maths and (command := _COMMAND.search(text)):
            return command[0]
    return None


def read_titles(reader: Reader, mapping: Mapping, *keys: str) -> tuple[Prose, ...]:
    """Those of the keys' texts that hold maths, for it to be checked. Warns of LaTeX outside it."""
    titles = []
    for key in keys:
        node = mapping.get(key)
        if not isinstance(node, Scalar):
            continue
        title = Prose(str(node), source=node, is_title=True)
        for is_maths, text in parts_of(node):
            if is_maths:
                title.formulas[text] = node.place_of(text)
        quote = _QUOTE.search(node)
        if raw := raw_latex_in(node) or (quote and quote[0]):
            notice = Notice("raw_in_title", {"text": raw}, node.place_of(raw))
            if notice not in reader.notices:
                reader.notices.append(notice)
        if title.formulas:
            titles.append(title)
    return tuple(titles)
