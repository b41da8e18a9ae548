"""Tables: each becomes one token, so that it can be laid out as a whole."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from markdown_it import MarkdownIt
from markdown_it.rules_block.table import escapedSplit
from markdown_it.rules_core import StateCore
from markdown_it.token import Token

from ..text.titles import INLINE_MATHS

_ROW = re.compile(r"^ *\|.*\| *$", re.MULTILINE)
_BARE_BAR = re.compile(r"(?<!\\)\|")


@dataclass
class MarkdownTable:
    """The first of the `rows` is the head. Each cell is an inline token.

    `styles` align the columns. `too_long` are the lines with more cells than the head has.
    """

    rows: list[list[Token]] = field(default_factory=list)
    styles: list[str] = field(default_factory=list)
    too_long: list[str] = field(default_factory=list)


def tables_plugin(markdown: MarkdownIt) -> None:
    """Gives tokens of the type "table", with a MarkdownTable as meta["table"]."""
    markdown.enable("table")
    markdown.core.ruler.after("normalize", "bars", _keep_bars_in_maths)
    markdown.core.ruler.push("fold_tables", _fold_tables)


def _keep_bars_in_maths(state: StateCore) -> None:
    """In a table's row, the bars of $|E|$ would end the cell."""

    def in_maths(maths: re.Match[str]) -> str:
        return _BARE_BAR.sub(r"\\|", maths[0])

    state.src = _ROW.sub(lambda row: INLINE_MATHS.sub(in_maths, row[0]), state.src)


def _fold_tables(state: StateCore) -> None:
    lines = state.src.split("\n")
    kept = []
    table = None
    for token in state.tokens:
        if token.type == "table_open":
            table = MarkdownTable()
        elif table is None:
            kept.append(token)
        elif token.type == "table_close":
            cells = [cell for row in table.rows for cell in row]
            kept.append(Token("table", "table", 0, children=cells, meta={"table": table}))
            table = None
        else:
            _add(table, token, lines)
    state.tokens = kept


def _add(table: MarkdownTable, token: Token, lines: list[str]) -> None:
    if token.type == "tr_open":
        line = lines[token.map[0]] if token.map else ""
        if table.rows and _filled_cells(line) > len(table.styles):
            table.too_long.append(line)
        table.rows.append([])
    elif token.type == "th_open":
        table.styles.append(str(token.attrs.get("style", "")))
    elif token.type == "inline":
        table.rows[-1].append(token)


def _filled_cells(line: str) -> int:
    """The number of cells up to the last that is not empty."""
    return len(escapedSplit(line.lstrip("> \t").removeprefix("|").rstrip("| \t")))
