"""Lays a user's table out so that all of it is on the paper, however wide or long it is."""

from __future__ import annotations

import textwrap
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import zip_longest

from markupsafe import escape

# In em of the text's font, with a little to spare for a house style's margins.
_PAGE_WIDTH = 45.0
_CELL_PADDING = 0.9
# A longer word is broken, so that any column fits beside the first.
_WIDEST_WORD = 20.0
_ROWS_KEPT_TOGETHER = 8

# WeasyPrint takes 2 ms and 20 kB for a cell. A larger table is printed as lines of text.
_MOST_CELLS_LAID_OUT = 2_000
_LETTERS_IN_A_LINE = 84
_LETTERS_IN_A_COLUMN = 40
_BETWEEN_COLUMNS = "  "


@dataclass(frozen=True)
class ProseCell:
    """`text` is the same as `html`, without markup."""

    html: str
    text: str


Rows = Sequence[Sequence[ProseCell]]


def table_on_screen(rows: Rows, styles: list[str]) -> str:
    """The first row is the head, and `styles` align the columns. A wide table scrolls."""
    return f'<div class="table">{_table(rows, styles, range(len(styles)))}</div>\n'


def table_in_print(rows: Rows, styles: list[str]) -> str:
    """A wide table comes in parts, each of which repeats the first column."""
    if len(rows) * len(styles) > _MOST_CELLS_LAID_OUT:
        return _listing(rows, styles)
    parts = _column_parts(_least_widths(rows), _PAGE_WIDTH)
    style = "table short" if len(rows) <= _ROWS_KEPT_TOGETHER else "table"
    return "".join(f'<div class="{style}">{_table(rows, styles, part)}</div>\n' for part in parts)


def _column_parts(widths: Sequence[float], room: float) -> list[list[int]]:
    """The numbers of the columns in each part."""
    parts = [[0]]
    for column in range(1, len(widths)):
        is_full = sum(widths[each] for each in parts[-1]) + widths[column] > room
        if is_full and len(parts[-1]) > 1:
            parts.append([0])
        parts[-1].append(column)
    return parts


def _letter_width(letter: str) -> float:
    """In em, and rather too much than too little."""
    if unicodedata.east_asian_width(letter) in "WF" or letter in "MWmw@%":
        return 1.0
    if letter in ".,:;'|()il":
        return 0.33
    return 0.75 if letter.isupper() else 0.56


def _widest_word(cell: ProseCell) -> float:
    words = cell.text.split(" ")
    return max(sum(map(_letter_width, word)) for word in words)


def _least_widths(rows: Rows) -> list[float]:
    """What each column needs if its cells wrap wherever they can."""
    return [
        min(max(map(_widest_word, set(column))), _WIDEST_WORD) + _CELL_PADDING
        for column in zip(*rows, strict=True)
    ]


def _table(rows: Rows, styles: list[str], columns: Sequence[int]) -> str:
    def row_html(row: Sequence[ProseCell], tag: str) -> str:
        cells = "".join(_cell(row[column], tag, styles[column]) for column in columns)
        return f"<tr>\n{cells}</tr>\n"

    head, *body = rows
    html = f"<table>\n<thead>\n{row_html(head, 'th')}</thead>\n"
    if body:
        html += "<tbody>\n" + "".join(row_html(row, "td") for row in body) + "</tbody>\n"
    return html + "</table>\n"


def _cell(cell: ProseCell, tag: str, alignment: str) -> str:
    styles = [alignment] if alignment else []
    if _widest_word(cell) > _WIDEST_WORD:
        styles.append("overflow-wrap:anywhere")
    attribute = f' style="{";".join(styles)}"' if styles else ""
    return f"<{tag}{attribute}>{cell.html}</{tag}>\n"


def _listing(rows: Rows, styles: list[str]) -> str:
    widths = [
        min(max(1, *(len(cell.text) for cell in column)), _LETTERS_IN_A_COLUMN)
        for column in zip(*rows, strict=True)
    ]
    spaced = [width + len(_BETWEEN_COLUMNS) for width in widths]
    html = ""
    for part in _column_parts(spaced, _LETTERS_IN_A_LINE):
        layout = [(widths[column], "right" in styles[column]) for column in part]
        head, *body = (_listed_row([row[column].text for column in part], layout) for row in rows)
        html += f"<pre><b>{escape(head)}</b></pre>\n"
        html += "".join(f'<pre style="margin:0">{escape(line)}\n</pre>\n' for line in body)
    return html


def _listed_row(texts: list[str], layout: list[tuple[int, bool]]) -> str:
    """`layout` gives each column's width, and whether it is flush right. Long texts wrap."""
    wrapped = [
        textwrap.wrap(text, width) if len(text) > width else [text]
        for text, (width, _) in zip(texts, layout, strict=True)
    ]
    lines = []
    for pieces in zip_longest(*wrapped, fillvalue=""):
        cells = []
        for piece, (width, is_flush_right) in zip(pieces, layout, strict=True):
            cells.append(piece.rjust(width) if is_flush_right else piece.ljust(width))
        lines.append(_BETWEEN_COLUMNS.join(cells).rstrip())
    return "\n".join(lines)
