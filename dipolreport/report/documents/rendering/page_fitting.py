"""Lays a document out again, with other CSS, where its first layout wastes paper.

Most documents need no second layout. It reads where things stand from WeasyPrint's anchors, for
which it gives the elements ids.
"""

from __future__ import annotations

import itertools
import re
from collections.abc import Callable
from typing import Any

#: Gives WeasyPrint's Document for some HTML.
Render = Callable[[str], Any]

# The tighter layout frees up to this share of each page.
_FREED = 0.11
# Of the height between the margins.
_MOST_EMPTY = 0.25
# Each attempt lays out the whole document, so a long one gets few attempts or none.
_MOST_PAGES_AGAIN = 60
# Below this scale, the labels of a diagram are hard to read.
_SMALLEST_SCALE = 0.6
# In CSS pixels: the page's margins, a caption of two lines, the space above a heading (which the
# top of a page drops), and the rule above footnotes.
_MARGIN = 60
_CAPTION = 60
_ABOVE_A_HEADING = 32
_ABOVE_FOOTNOTES = 16
_MEASURED = re.compile(
    r'<(?:(?P<picture>img(?= class="(?:drawing|picture)"))'
    r'|(?P<whole>section(?= class="exercise)|div(?= class="(?:table short|text task)))'
    r'|(?P<footnote>span(?= class="footnote"))'
    r'|(?P<line>(?:p|tr|li|figcaption|pre)(?=[ >])|div(?= class="(?:display|rule))))(?![^>]* id=)'
)
_OURS = "fit:"


def fitted(html: str, render: Render) -> Any:
    """The Document without a nearly empty last page, and without large gaps, where that works."""
    head, start, body = html.partition("<body")
    numbers = itertools.count()
    body = _MEASURED.sub(lambda tag: f'{tag[0]} id="{_OURS}{tag.lastgroup}{next(numbers)}"', body)
    document = render(head + start + body)
    attempts = _MOST_PAGES_AGAIN // len(document.pages)
    if attempts and _just_spills(document):
        attempts -= 1
        tight_head = head.replace("<html ", '<html class="tight" ', 1)
        tight = render(tight_head + start + body)
        if len(tight.pages) < len(document.pages):
            head = tight_head
            document = tight
    number = 0
    while attempts and number < len(document.pages) - 1:
        if rules := _closing(document.pages[number], document.pages[number + 1]):
            attempts -= 1
            closed_head = f"{head}<style>{rules}</style>"
            closed = render(closed_head + start + body)
            if _room(closed.pages[number]) < _room(document.pages[number]):
                head = closed_head
                document = closed
        number += 1
    for page in document.pages:
        for name in _places(page, ""):
            del page.anchors[name]
    return document


def _just_spills(document: Any) -> bool:
    """Whether the pages before the last could take in all up to the element with the id `end`."""
    last = document.pages[-1]
    if len(document.pages) == 1 or "end" not in last.anchors:
        return False
    spilled = last.anchors["end"][1] - _MARGIN
    return spilled < _FREED * last.height * (len(document.pages) - 1)


def _places(page: Any, kind: str) -> dict[str, tuple[float, float]]:
    """The top and the bottom of each element of one kind on the page, by its id."""
    anchors = page.anchors.items()
    return {name: (at[1], at[-1]) for name, at in anchors if name.startswith(_OURS + kind)}


def _room(page: Any) -> float:
    """The height that is left empty at the foot of the page."""
    ends = [end for kind in ("line", "picture") for _, end in _places(page, kind).values()]
    footnotes = [top - _ABOVE_FOOTNOTES for top, _ in _places(page, "footnote").values()]
    foot = min(footnotes, default=page.height - _MARGIN)
    return foot - max(ends, default=foot)


def _closing(page: Any, following: Any) -> str:
    """CSS that lets the start of the following page fill a large gap; else "".

    What is kept whole there may break, and its first row of pictures becomes small enough.
    """
    room = _room(page)
    if room <= _MOST_EMPTY * (page.height - 2 * _MARGIN):
        return ""
    wholes = [
        name for name, (top, _) in _places(following, "whole").items() if top < _MARGIN + room
    ]
    rules = [f'[id="{name}"] {{ break-inside: auto !important }}' for name in wholes]
    pictures = _places(following, "picture")
    top, bottom = min(pictures.values(), default=(0, 0))
    height = room - (top - _MARGIN) - _CAPTION - _ABOVE_A_HEADING
    if _SMALLEST_SCALE * (bottom - top) <= height < bottom - top:
        row = [name for name, (its_top, _) in pictures.items() if its_top < bottom]
        rules += [f'[id="{name}"] {{ max-height: {height:.0f}px !important }}' for name in row]
    return " ".join(rules)
