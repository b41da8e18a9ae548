"""A title or a caption of one line: plain text, in which $maths$ may stand."""

from __future__ import annotations

import re

from .model import Notice
from .prose_model import Prose
from .reader import Reader
from .tree import Mapping, Scalar

#: As in Markdown, "$5 or $6" is no maths.
INLINE_MATHS = re.compile(r"(?<![\\\d])\$(?!\s)([^$]+)(?<!\s)\$(?!\d)|\\\((.+?)\\\)")
_COMMAND = re.compile(r"\\[a-zA-Z]+|\\[()\[\]]|@\{[^{}]*\}")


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
            elif raw := _COMMAND.search(text):
                notice = Notice("raw_in_title", {"command": raw[0]}, node.place_of(raw[0]))
                if notice not in reader.notices:
                    reader.notices.append(notice)
        if title.formulas:
            titles.append(title)
    return tuple(titles)
